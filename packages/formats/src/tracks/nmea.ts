import type { InputFile } from '../input/input-file.js';
import { readLines } from '../input/text.js';
import { NmeaClock } from '../nmea/clock.js';
import { fixIn, sentencesIn, type NmeaFix } from '../nmea/sentences.js';
import type { TrackCollector } from './track-collector.js';

/** Positions from GGA, or from RMC in a log without it. The date comes from RMC or ZDA, which may follow the GGA. */
export async function readNmeaTrack(file: InputFile, track: TrackCollector): Promise<void> {
  const clock = new NmeaClock();
  let pending: { fix: NmeaFix; line: number } | undefined;
  let hasGga = false;

  const endEpoch = (): void => {
    if (!pending) return;
    const {
      fix: { lat, lon, altitudeM, separationM },
      line,
    } = pending;
    const time = clock.now();
    // A receiver that gives no separation, or zero, has sea-level heights from a geoid of its own.
    const height = separationM
      ? ({ heightM: altitudeM + separationM, reference: 'ellipsoid' } as const)
      : ({ heightM: altitudeM, reference: 'geoid' } as const);
    if (time === undefined || (hasGga && Number.isNaN(altitudeM))) track.skipped.add(`line ${line}`);
    else track.add({ time, lat, lon, ...height }, line);
    pending = undefined;
  };

  await readLines(file, {
    take(text, line) {
      for (const fields of sentencesIn(text)) {
        if (!fields) {
          if (/GGA|RMC/.test(text)) track.skipped.add(`line ${line}`);
          continue;
        }
        if (clock.startsEpoch(fields)) endEpoch();
        clock.follow(fields);
        const fix = fixIn(fields);
        hasGga ||= fields[0].endsWith('GGA');
        if (fix && (!pending || !Number.isNaN(fix.altitudeM))) pending = { fix, line };
      }
    },
  });
  endEpoch();
}
