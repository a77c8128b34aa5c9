import { partitionPoint } from '../numerics/scalars.js';

/** The index of the time nearest to `time`, if it is within the tolerance; else −1. `sorted` is in rising order. */
export function nearestIndex(sorted: ArrayLike<number>, time: number, toleranceS: number): number {
  const next = partitionPoint(sorted, (each) => each >= time);
  const before = next > 0 ? time - sorted[next - 1] : Infinity;
  const after = next < sorted.length ? sorted[next] - time : Infinity;
  return Math.min(before, after) > toleranceS ? -1 : before < after ? next - 1 : next;
}

/** Finds epochs by time, in a recording whose times need not be in order. */
export function epochFinder(times: ArrayLike<number>, toleranceS: number): (time: number) => number {
  const order = Uint32Array.from({ length: times.length }, (_, epoch) => epoch).sort((a, b) => times[a] - times[b]);
  const sorted = Float64Array.from(order, (epoch) => times[epoch]);
  return (time) => order[nearestIndex(sorted, time, toleranceS)] ?? -1;
}

/** For each epoch of a recording, the track's row in it, or −1. */
export function rowsByEpoch(epochs: Uint32Array, epochCount: number): Int32Array {
  const rows = new Int32Array(epochCount).fill(-1);
  epochs.forEach((epoch, row) => (rows[epoch] = row));
  return rows;
}
