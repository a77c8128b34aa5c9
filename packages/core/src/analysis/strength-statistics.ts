import { STRENGTH_FAMILIES } from '../fitting/families.js';
import { fitFamilies, type Fit } from '../fitting/fit.js';
import { foldOf, Scatter } from '../fitting/scatter.js';
import { Groups } from '../numerics/grouping.js';
import { roundOrNull, roundTo } from '../numerics/scalars.js';
import { Moments } from '../numerics/statistics.js';
import { asCn0, type SatelliteData } from './residuals.js';
import { bandIndex, elevationRange } from './signal-statistics.js';

const ELEVATION_BIN_DEG = 1;

export interface StrengthLevel {
  samples: number;
  meanCn0DbHz: number;
  sigmaDb: number | null;
}

const levelOf = (cn0: Moments): StrengthLevel => ({
  samples: cn0.count,
  meanCn0DbHz: roundTo(cn0.mean(), 2),
  sigmaDb: roundOrNull(cn0.sigma(), 2),
});

/** The C/N0 of one signal of one system, against elevation. It needs no phase, so any log has it. */
export class StrengthStatistics {
  private readonly all = new Moments();
  private readonly byBand = new Groups<number, Moments>(() => new Moments());
  private readonly scatter = new Scatter(ELEVATION_BIN_DEG);

  constructor(private readonly elevationBandDeg: number) {}

  add(times: ArrayLike<number>, { track, elevationDeg, isAbove }: SatelliteData, strengths: Float64Array): void {
    const number = Number(track.satellite.slice(1));
    for (let row = 0; row < strengths.length; row++) {
      const cn0 = asCn0(strengths[row]);
      if (!isAbove[row] || Number.isNaN(cn0)) continue;
      this.all.add(cn0);
      if (Number.isNaN(elevationDeg[row])) continue;
      this.byBand.of(bandIndex(elevationDeg[row], this.elevationBandDeg)).add(cn0);
      this.scatter.add(elevationDeg[row], cn0, foldOf(number, times[track.epochs[row]]));
    }
  }

  /** Undefined without a single value in dB-Hz. */
  level(): StrengthLevel | undefined {
    return this.all.count > 0 ? levelOf(this.all) : undefined;
  }

  bands(): (ReturnType<typeof elevationRange> & StrengthLevel)[] {
    return this.byBand
      .sorted()
      .map(([band, cn0]) => ({ ...elevationRange(band, this.elevationBandDeg), ...levelOf(cn0) }));
  }

  fits(): Fit[] {
    return fitFamilies(this.scatter, STRENGTH_FAMILIES);
  }
}
