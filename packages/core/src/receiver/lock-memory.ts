/** A receiver takes about this long to give a signal up, or to find it again. */
const LOCK_TIME_S = 2;

/** After this long, the epoch before tells nothing. */
export const MEMORY_S = 5;

/** The chance that a receiver holds each signal, from the predictions for the points before. It never sees a measurement. */
export class LockMemory {
  private locks = new Map<string, number>();
  private next = new Map<string, number>();
  private kept = 0;

  /** `stepS` is the time since the point before; undefined when this one does not follow on from it. */
  advance(stepS: number | undefined): void {
    this.locks = stepS === undefined ? new Map<string, number>() : this.next;
    this.next = new Map();
    this.kept = Math.exp(-(stepS ?? 0) / LOCK_TIME_S);
  }

  lockOf(key: string): number | undefined {
    return this.locks.get(key);
  }

  record(key: string, trackingProbability: number): void {
    const before = this.locks.get(key) ?? trackingProbability;
    this.next.set(key, trackingProbability + this.kept * (before - trackingProbability));
  }
}
