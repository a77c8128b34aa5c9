import { quote } from '../input/input-file.js';
import { FieldError } from './observation-fields.js';

export const SATELLITES_PER_LINE = 12;

export interface EpochLine {
  dateText: string;
  /** 0 and 1 bring observations, 2 to 5 header lines, and 6 a list of slips. */
  flag: number;
  /** Of satellites, or of header lines. */
  count: number;
  /** Where ids begin on the line, in the formats that have them there. */
  idsAt: number;
}

/** Cut by column: with 100 satellites or more, the flag and the count touch. */
export function parseEpochLine(line: string, version: number): EpochLine {
  const flagAt = version < 3 ? 28 : 31;
  const flagAndCount = line.slice(flagAt - 1, flagAt + 4).padEnd(5);
  if (!/^ [0-6 ][ \d]{3}$/.test(flagAndCount) || flagAndCount.trim() === '' || (version >= 3 && line[0] !== '>')) {
    throw new FieldError(`${quote(line)} stands where an epoch should begin`);
  }
  return {
    dateText: line.slice(1, flagAt - 2),
    flag: Number(flagAndCount[1]),
    count: Number(flagAndCount.slice(2)),
    idsAt: version < 3 ? 32 : 41,
  };
}

/** `G 1` and `  1` are G01. */
export function parseSatellite(text: string, defaultSystem: string): string {
  if (/^[A-Z]\d\d$/.test(text)) return text;
  if (!/^[A-Z ][ \d]\d$/i.test(text)) throw new FieldError(`${quote(text)} is not a satellite`);
  return (text[0] === ' ' ? defaultSystem : text[0].toUpperCase()) + text.slice(1).replace(' ', '0');
}
