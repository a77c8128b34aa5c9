import { median } from '../numerics/statistics.js';
import type { GpsSeconds } from '../time/gps-time.js';
import { isPhase } from './observables.js';
import type { Recording, Track } from './recording.js';

/** Bounds the memory that reading takes, however long the recording. */
const ROWS_PER_BLOCK = 1024;

/** Rows of one satellite as they are being read, before they are turned into columns. */
export class Block {
  rows = 0;
  readonly epochs = new Uint32Array(ROWS_PER_BLOCK);
  private readonly values: Float64Array;
  private readonly flags: Uint8Array;

  constructor(
    readonly satellite: string,
    readonly observables: readonly string[],
  ) {
    this.values = new Float64Array(ROWS_PER_BLOCK * observables.length).fill(NaN);
    this.flags = new Uint8Array(this.values.length);
  }

  /** Fills a cell of the latest row. */
  set(column: number, value: number, lossOfLock: number): void {
    const at = column * ROWS_PER_BLOCK + this.rows - 1;
    this.values[at] = value;
    this.flags[at] = lossOfLock;
  }

  /** Gives out the rows so far, adds them to `counts`, and starts afresh. */
  take(counts: Record<string, number>): Track {
    const track: Track = { satellite: this.satellite, epochs: this.epochs.slice(0, this.rows), columns: new Map() };
    this.observables.forEach((observable, column) => {
      const [start, end] = [column * ROWS_PER_BLOCK, column * ROWS_PER_BLOCK + this.rows];
      let count = 0;
      for (let at = start; at < end; at++) if (!Number.isNaN(this.values[at])) count++;
      if (count === 0) return;
      counts[observable] = (observable in counts ? counts[observable] : 0) + count;
      const lossOfLock = isPhase(observable) ? this.flags.slice(start, end) : undefined;
      track.columns.set(observable, { values: this.values.slice(start, end), lossOfLock });
    });
    this.rows = 0;
    this.values.fill(NaN);
    this.flags.fill(0);
    return track;
  }
}

/** Takes a recording epoch by epoch, and gives it out in blocks of columns. */
export class RecordingBuilder {
  readonly times: GpsSeconds[] = [];
  private readonly powerFailures: number[] = [];
  private readonly counts: Record<string, Record<string, number>> = {};
  private readonly open = new Map<string, Block>();
  private readonly finished: Track[] = [];

  addEpoch(time: GpsSeconds, followsPowerFailure = false): void {
    if (followsPowerFailure) this.powerFailures.push(this.times.length);
    this.times.push(time);
  }

  /** Adds an empty row to the latest epoch. Pass the same array for as long as the observables stay the same. */
  addRow(satellite: string, observables: readonly string[]): Block {
    let block = this.open.get(satellite);
    if (block && (block.rows === ROWS_PER_BLOCK || block.observables !== observables)) this.close(block);
    if (block?.observables !== observables) this.open.set(satellite, (block = new Block(satellite, observables)));
    block.epochs[block.rows++] = this.times.length - 1;
    return block;
  }

  /** The blocks that have filled up since the last call. */
  drain(): Track[] {
    return this.finished.splice(0);
  }

  /** Closes all blocks, so drain once more afterwards. */
  finish(): Pick<Recording, 'times' | 'counts' | 'intervalS' | 'powerFailures'> {
    for (const block of this.open.values()) this.close(block);
    this.open.clear();
    const { times, powerFailures } = this;
    const steps = times
      .slice(1)
      .map((time, index) => time - times[index])
      .filter((step) => step > 0);
    const counts = Object.fromEntries(Object.entries(this.counts).sort(([a], [b]) => (a < b ? -1 : 1)));
    return {
      times,
      powerFailures,
      counts,
      intervalS: steps.length > 0 ? Math.round(1000 * median(steps)) / 1000 : null,
    };
  }

  private close(block: Block): void {
    this.finished.push(block.take((this.counts[block.satellite] ??= {})));
  }
}
