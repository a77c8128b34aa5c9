import type { Complex } from '../numerics/complex.js';
import { dbToAmplitude, dbToPower, polynomial, powerToDb } from '../numerics/scalars.js';
import { normalCdf, normalMeanAbove } from '../numerics/statistics.js';
import type { Path } from '../propagation/path.js';
import type { System } from '../signals/satellites.js';
import { SPEED_OF_LIGHT_M_S, wavelengthM, type Signal } from '../signals/signals.js';
import { fadingSigmaChips, settledDelayChips, type Combination, type Echo } from './discriminator.js';
import type { ReceiverProfile } from './profile.js';

const { PI, atan2, max, sqrt } = Math;

/** A path this far below open sky is too weak to carry a signal alone. */
export const USABLE_POWER = dbToPower(-30);

/** Echoes count as multipath from a tenth of the direct amplitude. */
const MULTIPATH_POWER_RATIO = dbToPower(-20);

/** Keeps the logarithm finite in a perfect fade. */
const DEEPEST_FADE = dbToPower(-60);

/** Added to the scatter loss for an antenna inside a building. */
const INDOOR_LOSS_DB = 20;

export const RECEPTIONS = ['direct', 'multipath', 'diffracted', 'reflected', 'blocked'] as const;
export type Reception = (typeof RECEPTIONS)[number];

/** One signal of one satellite, as it arrives. */
export interface Channel {
  signal: Signal;
  openSkyCn0DbHz: number;
  paths: readonly Path[];
  /** One for each path, relative to open sky. */
  fields: readonly Complex[];
  isIndoors: boolean;
}

export interface SignalEstimate {
  reception: Reception;
  cn0DbHz: number;
  trackingProbability: number;
  rangeBiasM: number | null;
  rangeSigmaM: number;
  multipathSigmaM: number;
  phaseErrorM: number | null;
}

export const openSkyCn0DbHz = (
  profile: ReceiverProfile,
  system: System,
  { band }: Signal,
  elevationDeg: number,
): number =>
  polynomial(profile.openSkyCn0Coefficients, elevationDeg) +
  (profile.bandOffsetsDb[band] ?? 0) +
  (profile.systemOffsetsDb[system] ?? 0);

export function receive(channel: Channel, profile: ReceiverProfile, combination: Combination): SignalEstimate {
  const { paths, fields, signal } = channel;
  const powers = fields.map((field) => field.power());
  const pathPower = powers.reduce((sum, power) => sum + power, 0);
  const sum = fields.length > 0 ? fields.reduce((a, b) => a.plus(b)) : undefined;
  const strongest = powers.indexOf(max(...powers));
  const reception = classify(paths, powers, pathPower, strongest);

  // Scatter fills in as the straight signal fades, so that nothing jumps at the boundary of a shadow.
  const shadow = paths.length > 0 && paths[0].bounces.length === 0 ? max(0, 1 - powers[0]) : 1;
  const scatterPower = shadow * dbToPower(-profile.scatterLossDb - (channel.isIndoors ? INDOOR_LOSS_DB : 0));
  const power = max(DEEPEST_FADE, (combination === 'power' ? pathPower : (sum?.power() ?? 0)) + scatterPower);
  const spreadDb = profile.directSpreadDb + shadow * (profile.shadowSpreadDb - profile.directSpreadDb);
  const { cn0DbHz, trackingProbability } = track(channel.openSkyCn0DbHz + powerToDb(power), spreadDb, profile);

  const code = reception === 'blocked' ? undefined : codeError(channel, strongest, profile, combination);
  const scatterShare = code ? scatterPower / (pathPower + scatterPower) : 1;
  return {
    reception,
    cn0DbHz,
    trackingProbability,
    rangeBiasM: code?.biasM ?? null,
    rangeSigmaM: dbToAmplitude(profile.unitNoiseCn0DbHz - cn0DbHz),
    multipathSigmaM: sqrt((code?.sigmaM ?? 0) ** 2 + scatterShare * profile.scatterRangeM ** 2),
    phaseErrorM:
      combination === 'coherent' && code && sum
        ? (-atan2(sum.im, sum.re) / (2 * PI)) * wavelengthM(signal.frequencyHz)
        : null,
  };
}

function classify(paths: readonly Path[], powers: readonly number[], total: number, strongest: number): Reception {
  if (paths.at(0)?.kind === 'direct')
    return total - powers[0] > MULTIPATH_POWER_RATIO * powers[0] ? 'multipath' : 'direct';
  if (paths.length === 0 || powers[strongest] < USABLE_POWER) return 'blocked';
  return paths[strongest].bounces.length === 0 ? 'diffracted' : 'reflected';
}

/** The real C/N0 is normal about the prediction, and is tracked above the threshold: so what is seen is the upper part. */
function track(
  meanDbHz: number,
  spreadDb: number,
  profile: ReceiverProfile,
): Pick<SignalEstimate, 'cn0DbHz' | 'trackingProbability'> {
  const shortfall = (profile.trackingThresholdDbHz - meanDbHz) / spreadDb;
  return { cn0DbHz: meanDbHz + spreadDb * normalMeanAbove(shortfall), trackingProbability: normalCdf(-shortfall) };
}

function codeError(
  { paths, fields, signal }: Channel,
  strongest: number,
  { correlatorSpacingChips }: ReceiverProfile,
  combination: Combination,
): { biasM: number; sigmaM: number } {
  const chipM = SPEED_OF_LIGHT_M_S / signal.chipRateHz;
  const echoes = paths.map((path, index): Echo => ({ field: fields[index], delayChips: path.excessM / chipM }));
  const lock = echoes[strongest];
  const delayChips =
    paths[0].kind === 'direct' ? settledDelayChips(echoes, lock, correlatorSpacingChips, combination) : lock.delayChips;
  const sigmaChips = combination === 'power' ? fadingSigmaChips(echoes, lock, correlatorSpacingChips) : 0;
  return { biasM: delayChips * chipM, sigmaM: sigmaChips * chipM };
}
