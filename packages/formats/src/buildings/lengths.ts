export const FOOT_M = 0.3048;
const INCH_M = 0.0254;

/** Of a storey, where only their number is known. */
export const LEVEL_HEIGHT_M = 3;

export type LengthUnit = 'm' | 'ft';

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const WITH_UNIT = new RegExp(String.raw`^(${NUMBER})\s*(m|met(?:er|re)s?|ft|feet|foot)?\.?$`, 'i');
const FEET_AND_INCHES = new RegExp(String.raw`^(${NUMBER})\s*['′’]\s*(?:(${NUMBER})\s*["″”])?$`);

export const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && value.trim() === '');

/**
 * Metres from a number, or from text such as `22 m`, `574'`, `12,5` or `3;4` (the largest of a list).
 * A unit in the text overrides `unit`. Undefined for anything else, and for `1,250`, which could be either of two numbers.
 */
export function parseLengthM(value: unknown, unit: LengthUnit): number | undefined {
  if (typeof value === 'number') return !Number.isFinite(value) ? undefined : unit === 'ft' ? value * FOOT_M : value;
  if (typeof value !== 'string') return undefined;
  const lengths = value.split(';').map((part) => parseOne(part.trim(), unit));
  return lengths.some(Number.isNaN) ? undefined : Math.max(...lengths);
}

function parseOne(written: string, unit: LengthUnit): number {
  const text = written.replace(/^([+-]?\d+),(\d{1,2}|\d{4,})(?![\d.,])/, '$1.$2');
  const imperial = FEET_AND_INCHES.exec(text) as (string | undefined)[] | null;
  if (imperial) return Number(imperial[1]) * FOOT_M + Number(imperial[2] ?? 0) * INCH_M;
  const match = WITH_UNIT.exec(text) as (string | undefined)[] | null;
  if (!match) return NaN;
  return Number(match[1]) * ((match[2] ?? unit).toLowerCase().startsWith('f') ? FOOT_M : 1);
}
