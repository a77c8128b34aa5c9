/**
 * The stored form of a block of observations: a version byte, the row count, the epochs as a column, the number of
 * columns, and for each its name, its values and, for a phase, a loss-of-lock byte per row.
 *
 * Values in whole thousandths, as RINEX has them, are second differences in zigzag varints plus one, with zero for
 * a missing value: about two bytes each. Any other column is plain 64-bit floats.
 */
import type { Column, Track } from '@urbansky/core';

const VERSION = 1;
const [THOUSANDTHS, FLOATS] = [0, 1];
const LARGEST_THOUSANDTHS = 2 ** 48;
const MOST_BYTES_PER_VALUE = 9;

export function encodeTrack({ epochs, columns }: Track): Buffer {
  const nameBytes = [...columns.keys()].reduce((sum, name) => sum + Buffer.byteLength(name), 0);
  const writer = new Writer(nameBytes + (columns.size + 1) * (16 + MOST_BYTES_PER_VALUE * epochs.length));
  writer.whole(VERSION);
  writer.whole(epochs.length);
  writer.values(Float64Array.from(epochs));
  writer.whole(columns.size);
  for (const [name, { values, lossOfLock }] of columns) {
    writer.run(Buffer.from(name));
    writer.values(values);
    writer.run(lossOfLock ?? new Uint8Array());
  }
  return writer.bytes.subarray(0, writer.at);
}

export function decodeTrack(satellite: string, bytes: Buffer): Track {
  const reader = new Reader(bytes);
  const version = reader.whole();
  if (version !== VERSION)
    throw new Error(`Observations are stored in format ${version}, which this release cannot read`);
  const rows = reader.whole();
  const epochs = Uint32Array.from(reader.values(rows));
  const columns = new Map<string, Column>();
  for (let left = reader.whole(); left > 0; left--) {
    const [name, values, flags] = [reader.run().toString(), reader.values(rows), reader.run()];
    columns.set(name, { values, lossOfLock: flags.length > 0 ? Uint8Array.from(flags) : undefined });
  }
  return { satellite, epochs, columns };
}

const isInThousandths = (value: number): boolean =>
  Number.isNaN(value) || (Math.round(value * 1000) / 1000 === value && Math.abs(value * 1000) < LARGEST_THOUSANDTHS);

class Writer {
  readonly bytes: Buffer;
  at = 0;

  constructor(capacity: number) {
    this.bytes = Buffer.allocUnsafe(capacity);
  }

  /** By arithmetic, as bit operators stop at 32 bits. */
  whole(value: number): void {
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.bytes[this.at++] = 128 + (rest % 128);
    this.bytes[this.at++] = rest;
  }

  run(bytes: Uint8Array): void {
    this.whole(bytes.length);
    this.bytes.set(bytes, this.at);
    this.at += bytes.length;
  }

  values(values: Float64Array): void {
    const encoding = values.every(isInThousandths) ? THOUSANDTHS : FLOATS;
    this.whole(encoding);
    let [last, lastStep] = [0, 0];
    for (const value of values) {
      if (encoding === FLOATS) {
        this.at = this.bytes.writeDoubleLE(value, this.at);
      } else if (Number.isNaN(value)) {
        this.whole(0);
      } else {
        const change = Math.round(value * 1000) - last - lastStep;
        this.whole(1 + (change < 0 ? -2 * change - 1 : 2 * change));
        lastStep += change;
        last += lastStep;
      }
    }
  }
}

class Reader {
  private at = 0;

  constructor(private readonly bytes: Buffer) {}

  whole(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte & 127) * scale;
      if (!(byte >= 128)) return value;
    }
  }

  run(): Buffer {
    const length = this.whole();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  values(rows: number): Float64Array {
    const encoding = this.whole();
    const values = new Float64Array(rows);
    let [last, lastStep] = [0, 0];
    for (let row = 0; row < rows; row++) {
      if (encoding === FLOATS) {
        values[row] = this.bytes.readDoubleLE((this.at += 8) - 8);
        continue;
      }
      const zigzag = this.whole() - 1;
      if (zigzag >= 0) last += lastStep += zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
      values[row] = zigzag >= 0 ? last / 1000 : NaN;
    }
    return values;
  }
}
