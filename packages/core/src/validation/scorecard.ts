import { roundOrNull } from '../numerics/scalars.js';
import type { EpochResult } from '../prediction/results.js';
import { isTracked } from '../prediction/satellite-result.js';
import type { Reception } from '../receiver/reception.js';
import type { Compared } from './comparison-rows.js';
import { Disagreements } from './disagreements.js';
import { PositionScore, type PositionFigures } from './position-score.js';
import { scoreCn0, scoreRanges, type Cn0Figures, type RangeFigures, type TrackedSample } from './signal-scores.js';
import { TrackingScore, type ReliabilityBin, type TrackingFigures } from './tracking-score.js';

type Figure = number | null;

export interface Scores {
  samples: number;
  tracking: Record<'model' | 'openSky' | 'viewshed', TrackingFigures>;
  reliability: ReliabilityBin[];
  cn0: Cn0Figures[];
  range: RangeFigures[];
  position: PositionFigures[];
}

export type SatelliteComparison = {
  time: string;
  satellite: string;
  lineOfSight: boolean;
  reception: Reception;
  tracked: boolean;
} & Record<
  | 'azimuthDeg'
  | 'elevationDeg'
  | 'trackingProbability'
  | 'predictedCn0DbHz'
  | 'openSkyCn0DbHz'
  | 'predictedRangeErrorM',
  number
> &
  Record<
    'observedCn0DbHz' | 'cn0DifferenceDb' | 'observedRangeErrorM' | 'predictedRangeBiasM' | 'rangeDifferenceM',
    Figure
  >;

export type EpochComparison = Pick<EpochResult, 'time' | 'lat' | 'lon' | 'ellipsoidalHeightM'> &
  Record<'satellites' | 'observedTracked' | 'predictedTracked' | 'inSight' | 'agreeing', number> &
  Record<
    'predictedHorizontalErrorM' | 'predictedInformedErrorM' | 'elevationWeightedErrorM' | 'predictionWeightedErrorM',
    Figure
  >;

/** Scores the predictions of one building model against a recording, beside open sky and a plain viewshed. */
export class Scorecard {
  readonly disagreements = new Disagreements();
  readonly tracked: TrackedSample[] = [];
  private readonly tracking = {
    model: new TrackingScore(),
    openSky: new TrackingScore(),
    viewshed: new TrackingScore(),
  };
  private readonly position = new PositionScore();
  private samples = 0;

  add(epoch: EpochResult, rows: readonly Compared[]): EpochComparison {
    for (const row of rows) this.addRow(row);
    this.disagreements.add(epoch, rows);
    const errorsM = this.position.add(epoch, rows);
    const count = (holds: (row: Compared) => boolean): number => rows.filter(holds).length;
    return {
      time: epoch.time,
      lat: epoch.lat,
      lon: epoch.lon,
      ellipsoidalHeightM: epoch.ellipsoidalHeightM,
      satellites: rows.length,
      observedTracked: count((row) => row.isTracked),
      predictedTracked: count(({ predicted }) => isTracked(predicted)),
      inSight: count(({ predicted }) => predicted.lineOfSight),
      agreeing: count((row) => isTracked(row.predicted) === row.isTracked),
      predictedHorizontalErrorM: epoch.horizontalErrorM,
      predictedInformedErrorM: epoch.informedHorizontalErrorM,
      elevationWeightedErrorM: roundOrNull(errorsM?.elevation ?? NaN, 2),
      predictionWeightedErrorM: roundOrNull(errorsM?.prediction ?? NaN, 2),
    };
  }

  scores(): Scores {
    const { model, openSky, viewshed } = this.tracking;
    return {
      samples: this.samples,
      tracking: { model: model.figures(), openSky: openSky.figures(), viewshed: viewshed.figures() },
      reliability: model.reliability(),
      cn0: scoreCn0(this.tracked),
      range: scoreRanges(this.tracked),
      position: this.position.figures(),
    };
  }

  private addRow({ predicted, isTracked: wasTracked, cn0DbHz, rangeErrorM }: Compared): void {
    this.samples++;
    this.tracking.model.add(predicted.trackingProbability, wasTracked);
    this.tracking.openSky.add(1, wasTracked);
    this.tracking.viewshed.add(Number(predicted.lineOfSight), wasTracked);
    if (!wasTracked) return;
    this.tracked.push({
      reception: predicted.reception,
      lineOfSight: predicted.lineOfSight,
      elevationDeg: predicted.elevationDeg,
      observedCn0DbHz: cn0DbHz,
      predictedCn0DbHz: predicted.cn0DbHz,
      openSkyCn0DbHz: predicted.openSkyCn0DbHz,
      observedErrorM: rangeErrorM,
      predictedBiasM: predicted.rangeBiasM ?? NaN,
      predictedErrorM: predicted.rangeErrorM,
    });
  }
}

/** Differences are predicted less observed. */
export const satelliteComparison = (
  time: string,
  { predicted, isTracked: tracked, cn0DbHz, rangeErrorM }: Compared,
): SatelliteComparison => ({
  time,
  satellite: predicted.id,
  azimuthDeg: predicted.azimuthDeg,
  elevationDeg: predicted.elevationDeg,
  lineOfSight: predicted.lineOfSight,
  reception: predicted.reception,
  tracked,
  trackingProbability: predicted.trackingProbability,
  observedCn0DbHz: roundOrNull(cn0DbHz, 2),
  predictedCn0DbHz: predicted.cn0DbHz,
  cn0DifferenceDb: roundOrNull(predicted.cn0DbHz - cn0DbHz, 2),
  openSkyCn0DbHz: predicted.openSkyCn0DbHz,
  observedRangeErrorM: roundOrNull(rangeErrorM, 2),
  predictedRangeBiasM: predicted.rangeBiasM,
  rangeDifferenceM: roundOrNull((predicted.rangeBiasM ?? NaN) - rangeErrorM, 2),
  predictedRangeErrorM: predicted.rangeErrorM,
});
