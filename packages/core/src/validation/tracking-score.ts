import { roundOrNull } from '../numerics/scalars.js';
import { Moments } from '../numerics/statistics.js';

const RELIABILITY_BINS = 10;

export interface TrackingFigures {
  /** The first word is the prediction, the second what happened. */
  trackedAndTracked: number;
  trackedButNot: number;
  notButTracked: number;
  notAndNot: number;
  accuracy: number | null;
  /** The mean square of probability less outcome: 0 is perfect, 0.25 is a coin. */
  brierScore: number | null;
}

export interface ReliabilityBin {
  probabilityFrom: number;
  probabilityTo: number;
  samples: number;
  meanProbability: number | null;
  trackedShare: number | null;
}

/** How well probabilities foretell whether a satellite is tracked. */
export class TrackingScore {
  private readonly counts = { trackedAndTracked: 0, trackedButNot: 0, notButTracked: 0, notAndNot: 0 };
  private readonly errors = new Moments();
  private readonly bins = Array.from({ length: RELIABILITY_BINS }, () => ({
    predicted: new Moments(),
    observed: new Moments(),
  }));

  add(probability: number, isTracked: boolean): void {
    if (probability >= 0.5) this.counts[isTracked ? 'trackedAndTracked' : 'trackedButNot']++;
    else this.counts[isTracked ? 'notButTracked' : 'notAndNot']++;
    this.errors.add(probability - Number(isTracked));
    const bin = this.bins[Math.min(RELIABILITY_BINS - 1, Math.floor(probability * RELIABILITY_BINS))];
    bin.predicted.add(probability);
    bin.observed.add(Number(isTracked));
  }

  figures(): TrackingFigures {
    const { counts, errors } = this;
    return {
      ...counts,
      accuracy: roundOrNull((counts.trackedAndTracked + counts.notAndNot) / errors.count, 4),
      brierScore: roundOrNull(errors.rms() ** 2, 4),
    };
  }

  reliability(): ReliabilityBin[] {
    return this.bins.map(({ predicted, observed }, index) => ({
      probabilityFrom: index / RELIABILITY_BINS,
      probabilityTo: (index + 1) / RELIABILITY_BINS,
      samples: predicted.count,
      meanProbability: roundOrNull(predicted.mean(), 4),
      trackedShare: roundOrNull(observed.mean(), 4),
    }));
  }
}
