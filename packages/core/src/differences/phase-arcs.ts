import { MISSED_EPOCH_INTERVALS } from '../analysis/arcs.js';
import { median } from '../numerics/statistics.js';
import type { CommonEpochs } from './common-epochs.js';
import type { SignalPair } from './signal-pairs.js';
import { explainedM, type SingleDifference } from './single-differences.js';

/** Well above the noise of a triple difference, and below half a cycle, the smallest slip. */
const SLIP_CYCLES = 0.35;

/** An unbroken run of one satellite's single differences, with one ambiguity. */
export interface PhaseArc {
  difference: SingleDifference;
  first: number;
  count: number;
  /** What is taken off its phase; NaN for an arc that was too short to estimate. */
  ambiguityM: number;
}

export interface Slip {
  epoch: number;
  satellite: string;
  cause: 'loss-of-lock' | 'triple-difference';
  /** NaN when no other satellite was there to measure it against. */
  cycles: number;
}

/** The satellites of one signal pair. They share the difference of the receivers' clocks, whatever it is. */
export interface SignalGroup {
  pair: SignalPair;
  /** For each common epoch, the arcs that are in it. */
  arcsAt: PhaseArc[][];
  arcs: PhaseArc[];
  slips: Slip[];
}

/**
 * Cuts the single differences into arcs. From one epoch to the next they all change by the same clock step, so the
 * change of each less the median change is a triple difference, and one that stands out is a slip.
 */
export function groupIntoArcs(
  pair: SignalPair,
  differences: readonly SingleDifference[],
  common: CommonEpochs,
  shiftM: ArrayLike<number>,
): SignalGroup {
  const group: SignalGroup = { pair, arcsAt: [], arcs: [], slips: [] };
  common.times.forEach((time, epoch) => {
    const follows = time - common.times[epoch - 1] <= MISSED_EPOCH_INTERVALS * common.intervalS;
    const continuing = (follows ? group.arcsAt[epoch - 1] : []).filter(
      ({ difference }) => !Number.isNaN(difference.phaseM[epoch]),
    );
    const changeM = ({ difference }: PhaseArc): number =>
      difference.phaseM[epoch] -
      difference.phaseM[epoch - 1] -
      explainedM(difference, epoch, shiftM) +
      explainedM(difference, epoch - 1, shiftM);
    const locked = continuing.filter(({ difference }) => !difference.lostLock[epoch]);
    const clockStepM = locked.length > 0 ? median(locked.map(changeM)) : NaN;

    const present = continuing.filter((arc) => {
      const { satellite, lostLock, wavelengthM } = arc.difference;
      const cycles = (changeM(arc) - clockStepM) / wavelengthM;
      if (!lostLock[epoch] && Math.abs(cycles) <= SLIP_CYCLES) return true;
      group.slips.push({ epoch, satellite, cause: lostLock[epoch] ? 'loss-of-lock' : 'triple-difference', cycles });
      return false;
    });
    for (const arc of present) arc.count++;
    for (const difference of differences) {
      if (Number.isNaN(difference.phaseM[epoch]) || present.some((arc) => arc.difference === difference)) continue;
      const arc = { difference, first: epoch, count: 1, ambiguityM: NaN };
      present.push(arc);
      group.arcs.push(arc);
    }
    group.arcsAt.push(present);
  });
  return group;
}
