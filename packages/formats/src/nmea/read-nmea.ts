import { utcToGps, type GpsSeconds, type UtcMs } from '@urbansky/core';
import type { InputFile } from '../input/input-file.js';
import { Tally } from '../input/tally.js';
import type { EpochSink, ObservationFile, ObservationReader } from '../observations/observation-reader.js';
import { numberIn, StrengthLog } from '../observations/strength-log.js';
import { parseDegrees, parseSecondOfDay, satelliteOf, sentencesIn, signalOf } from './sentences.js';

const DAY_MS = 86_400_000;

/** Follows the time of day and the date through the sentences that carry them. */
export class NmeaClock {
  secondOfDay = NaN;
  private midnightMs = NaN;

  /** The time of day in a sentence; NaN if it has none. */
  static secondIn([name, ...fields]: readonly string[]): number {
    const type = name.slice(2);
    return ['RMC', 'GGA', 'GNS', 'ZDA'].includes(type)
      ? parseSecondOfDay(fields[0])
      : type === 'GLL'
        ? parseSecondOfDay(fields[4])
        : NaN;
  }

  follow(fields: readonly string[]): void {
    const second = NmeaClock.secondIn(fields);
    if (Number.isNaN(second)) return;
    if (second < this.secondOfDay - DAY_MS / 2000) this.midnightMs += DAY_MS;
    this.secondOfDay = second;

    const type = fields[0].slice(2);
    const date =
      type === 'RMC'
        ? /^(\d\d)(\d\d)(\d\d)$/.exec(fields[9] ?? '')?.slice(1)
        : type === 'ZDA'
          ? fields.slice(2, 5)
          : undefined;
    const [day, month, year] = (date ?? []).map(numberIn);
    if (day >= 1 && month >= 1 && year >= 0)
      this.midnightMs = Date.UTC(year >= 100 ? year : year + (year >= 80 ? 1900 : 2000), month - 1, day);
  }

  /** Undefined until a date has been seen. */
  now(): UtcMs | undefined {
    const time = this.midnightMs + Math.round(1000 * this.secondOfDay);
    return Number.isNaN(time) ? undefined : (time as UtcMs);
  }
}

/** C/N0 and directions from GSV sentences, each at the time of the last RMC, GGA or ZDA before it. */
export class NmeaReader implements ObservationReader {
  private readonly log: StrengthLog;
  private readonly clock = new NmeaClock();
  private readonly damaged = new Tally();
  private readonly untimed = new Tally();
  private hasGga = false;

  constructor(
    private readonly file: InputFile,
    sink: EpochSink,
  ) {
    this.log = new StrengthLog(sink);
  }

  take(line: string, number: number): void {
    for (const fields of sentencesIn(line)) {
      if (!fields) {
        this.damaged.add(`line ${number}`);
        continue;
      }
      const second = NmeaClock.secondIn(fields);
      if (!Number.isNaN(second) && second !== this.clock.secondOfDay) this.endEpoch(`before line ${number}`);
      this.clock.follow(fields);
      this.read(fields);
    }
  }

  finish(): ObservationFile {
    this.endEpoch('at the end');
    return this.log.describe('NMEA 0183', null, [
      ...this.damaged.report(`${this.file.name}: sentences skipped for a wrong or missing checksum`),
      ...this.untimed.report(
        `${this.file.name}: epochs skipped for want of a date`,
        'Only RMC and ZDA sentences carry one.',
      ),
    ]);
  }

  private read(fields: readonly string[]): void {
    const type = fields[0].slice(2);
    const placeAt = (at: number): { lat: number; lon: number } => ({
      lat: parseDegrees(fields[at], fields[at + 1]),
      lon: parseDegrees(fields[at + 2], fields[at + 3]),
    });
    this.hasGga ||= type === 'GGA';
    if (type === 'GGA') this.log.addFix(placeAt(2), numberIn(fields[9]) + (numberIn(fields[11]) || 0));
    else if (type === 'RMC' && !this.hasGga) this.log.addFix(placeAt(3), 0);
    if (type !== 'GSV') return;

    const signalId = fields.length % 4 === 1 ? fields.at(-1) : undefined;
    for (let at = 4; at + 3 < fields.length; at += 4) {
      const [number, elevationDeg, azimuthDeg, cn0DbHz] = fields.slice(at, at + 4).map(numberIn);
      const satellite = satelliteOf(fields[0].slice(0, 2), number);
      const signal = satellite && signalOf(satellite, signalId);
      if (satellite && signal) this.log.add(satellite, signal, { cn0DbHz, azimuthDeg, elevationDeg });
    }
  }

  private endEpoch(where: string): void {
    const now = this.clock.now();
    const time: GpsSeconds | undefined = now && utcToGps(now);
    if (!this.log.endEpoch(time)) this.untimed.add(where);
  }
}
