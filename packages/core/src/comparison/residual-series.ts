import type { SatelliteResiduals } from '../analysis/residual-source.js';
import { joinArcsOf } from '../analysis/residuals.js';
import { pick } from '../numerics/grouping.js';
import { nearestIndex } from '../observations/epoch-matching.js';
import { modernCode } from '../observations/observables.js';

/** The residuals of one code of one satellite, all arcs in a row. */
export interface ResidualSeries {
  times: Float64Array;
  residualsM: Float64Array;
  cn0DbHz: Float64Array;
}

/** By RINEX 3 code, so that recordings of different versions meet. */
export function seriesByCode(data: SatelliteResiduals | undefined): Map<string, ResidualSeries> {
  const entries = (data?.signals ?? []).map((residuals) => {
    const { system, code } = residuals.pairing;
    const { rows, times, residualsM } = joinArcsOf(residuals);
    return [modernCode(system, code), { times, residualsM, cn0DbHz: pick(residuals.cn0DbHz, rows) }] as const;
  });
  return new Map(entries.filter(([, { times }]) => times.length > 0));
}

/**
 * Calls `visit` for each sample of `first` that `second` has one for, `shiftS` later. It takes the nearest, as
 * interpolating would smooth the noise and so flatter a correlation.
 */
export function forEachPair(
  first: ResidualSeries,
  second: ResidualSeries,
  shiftS: number,
  toleranceS: number,
  visit: (first: number, second: number) => void,
): void {
  for (let index = 0; index < first.times.length; index++) {
    const match = nearestIndex(second.times, first.times[index] + shiftS, toleranceS);
    if (match >= 0) visit(index, match);
  }
}
