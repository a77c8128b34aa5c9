import type { Complex } from '../numerics/complex.js';
import { polynomial } from '../numerics/scalars.js';
import type { Exposure } from '../propagation/exposure.js';
import type { SatelliteId } from '../signals/satellites.js';
import type { Signal } from '../signals/signals.js';
import { coupledField, type Wave } from './coupling.js';
import { signalKeyOf, type ReceiverProfile } from './profile.js';

/** The elevation about which a signal's own slope turns the open-sky curve. */
const PIVOT_DEG = 45;

/** One signal of one satellite on its way in. Nothing in it depends on the receiver, so calibration can reuse it. */
export interface Link {
  satellite: SatelliteId;
  signal: Signal;
  elevationDeg: number;
  /** The direct or diffracted one first, if there is one. */
  waves: readonly Wave[];
  /** Undefined under open sky. */
  exposure: Exposure | undefined;
  isIndoors: boolean;
}

export const fieldsOf = ({ waves, elevationDeg }: Link, profile: ReceiverProfile): Complex[] =>
  waves.map((wave) => coupledField(wave, profile, elevationDeg));

export function openSkyCn0DbHz(
  { satellite, signal, elevationDeg }: Pick<Link, 'satellite' | 'signal' | 'elevationDeg'>,
  profile: ReceiverProfile,
): number {
  const own = profile.signals[signalKeyOf(satellite, signal.band)];
  return (
    polynomial(profile.openSkyCn0Coefficients, elevationDeg) +
    (profile.bandOffsetsDb[signal.band] ?? 0) +
    (own ? own.offsetDb + own.slopeDbPerDeg * (elevationDeg - PIVOT_DEG) : 0) +
    (profile.satellites[satellite]?.offsetDb ?? 0)
  );
}

export const thresholdDbHz = ({ satellite, signal }: Link, profile: ReceiverProfile): number =>
  profile.trackingThresholdDbHz +
  (profile.signals[signalKeyOf(satellite, signal.band)]?.thresholdOffsetDb ?? 0) +
  (profile.satellites[satellite]?.thresholdOffsetDb ?? 0);

export const canTrack = (satellite: SatelliteId, { band }: Signal, profile: ReceiverProfile): boolean =>
  band in profile.bandOffsetsDb &&
  !profile.untracked.includes(satellite) &&
  !profile.untracked.includes(signalKeyOf(satellite, band));
