import type { SatelliteResiduals } from '../analysis/residual-source.js';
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
  const entries = (data?.signals ?? []).map(({ pairing, arcs, cn0DbHz }) => {
    const size = arcs.reduce((sum, { rows }) => sum + rows.length, 0);
    const series = {
      times: new Float64Array(size),
      residualsM: new Float64Array(size),
      cn0DbHz: new Float64Array(size),
    };
    let at = 0;
    for (const { rows, times, residualsM } of arcs) {
      series.times.set(times, at);
      series.residualsM.set(residualsM, at);
      for (const row of rows) series.cn0DbHz[at++] = cn0DbHz[row];
    }
    return [modernCode(pairing.system, pairing.code), series] as const;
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
