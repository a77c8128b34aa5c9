const { LN10, PI, exp, log10, max, min, round } = Math;

export const toRadians = (degrees: number): number => (degrees * PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / PI;

export const powerToDb = (ratio: number): number => 10 * log10(ratio);
export const dbToPower = (db: number): number => exp((db * LN10) / 10);
export const dbToAmplitude = (db: number): number => exp((db * LN10) / 20);

export const clamp = (value: number, low: number, high: number): number => min(max(value, low), high);

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** Rounds to at most nine decimals, and never to minus zero. */
export function roundTo(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals];
  return round(value * scale) / scale + 0;
}

/** For results, in which what does not exist is null. */
export const roundOrNull = (value: number, decimals: number): number | null =>
  Number.isFinite(value) ? roundTo(value, decimals) : null;

/** Coefficients start with the constant term. */
export function polynomial(coefficients: readonly number[], x: number): number {
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) sum = sum * x + coefficients[power];
  return sum;
}

/** Index of the first item for which `isPast` holds, given that it holds for all later ones too. */
export function partitionPoint<T>(items: ArrayLike<T>, isPast: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
