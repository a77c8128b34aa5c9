import { clamp } from '../numerics/scalars.js';

export interface Foliage {
  /** γ, the loss in the first metres. */
  lossDbPerM: number;
  /** Am, the loss that a deep crown tends to, as the signal goes round it. */
  maxLossDb: number;
}

/** Interpolated from the values of ITU-R P.833. */
const AT_L5 = { frequencyHz: 1176.45e6, lossDbPerM: 0.2, maxLossDb: 24 };
const AT_L1 = { frequencyHz: 1575.42e6, lossDbPerM: 0.26, maxLossDb: 27 };

export function typicalFoliage(frequencyHz: number): Foliage {
  const share = clamp((frequencyHz - AT_L5.frequencyHz) / (AT_L1.frequencyHz - AT_L5.frequencyHz), 0, 1);
  return {
    lossDbPerM: AT_L5.lossDbPerM + share * (AT_L1.lossDbPerM - AT_L5.lossDbPerM),
    maxLossDb: AT_L5.maxLossDb + share * (AT_L1.maxLossDb - AT_L5.maxLossDb),
  };
}

export const foliageLossDb = (depthM: number, { lossDbPerM, maxLossDb }: Foliage): number =>
  maxLossDb * (1 - Math.exp((-depthM * lossDbPerM) / maxLossDb));
