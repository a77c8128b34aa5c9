const { abs, exp, sqrt, PI } = Math;

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  const middle = sorted.length >> 1;
  return sorted.length % 2 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
}

const normalDensity = (z: number): number => exp((-z * z) / 2) / sqrt(2 * PI);

/** Upper tail over density for z ≥ 0. Abramowitz and Stegun 26.2.17; the tail is right to 7.5e-8. */
function millsRatio(z: number): number {
  const t = 1 / (1 + 0.2316419 * z);
  return t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
}

export function normalCdf(z: number): number {
  const tail = normalDensity(z) * millsRatio(abs(z));
  return z >= 0 ? 1 - tail : tail;
}

/** Mean of a standard normal variable, given that it exceeds `z`. */
export function normalMeanAbove(z: number): number {
  // The ratio's approximation drifts far out in the tail, where the asymptotic series takes over.
  if (z > 6) return z + 1 / z - 2 / z ** 3;
  return z >= 0 ? 1 / millsRatio(z) : normalDensity(z) / normalCdf(-z);
}
