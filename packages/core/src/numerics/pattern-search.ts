import { clamp } from './scalars.js';

const MAX_ROUNDS = 400;

export interface SearchOptions {
  /** The least and most of each parameter. */
  ranges: readonly (readonly [number, number])[];
  /** As shares of each range: the first step, and the one below which the search ends. */
  firstStep: number;
  lastStep: number;
}

/** Compass search (Kolda, Lewis and Torczon, 2003): needs no derivatives, and keeps within bounds. */
export function minimise(
  cost: (point: readonly number[]) => number,
  start: readonly number[],
  options: SearchOptions,
): number[] {
  let best = [...start];
  let lowest = cost(best);
  const steps = start.map(() => options.firstStep);
  for (let round = 0; round < MAX_ROUNDS && steps.some((step) => Math.abs(step) >= options.lastStep); round++) {
    options.ranges.forEach(([least, most], axis) => {
      for (const step of [steps[axis], -steps[axis]]) {
        const trial = best.with(axis, clamp(best[axis] + step * (most - least), least, most));
        const trialCost = trial[axis] === best[axis] ? lowest : cost(trial);
        if (!(trialCost < lowest)) continue;
        [best, lowest] = [trial, trialCost];
        steps[axis] = Math.sign(step) * Math.min(options.firstStep, 1.5 * Math.abs(step));
        return;
      }
      steps[axis] /= 3;
    });
  }
  return best;
}
