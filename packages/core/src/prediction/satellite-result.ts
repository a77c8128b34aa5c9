import type { Geodetic } from '../geodesy/ellipsoid.js';
import type { Local, LookAngles } from '../geodesy/local-vector.js';
import { powerToDb, roundTo, toDegrees } from '../numerics/scalars.js';
import type { SatelliteState } from '../orbits/satellite-orbit.js';
import type { Environment } from '../propagation/environment.js';
import type { Trace } from '../propagation/trace.js';
import { arrivalOf, coupledField } from '../receiver/coupling.js';
import type { Combination } from '../receiver/discriminator.js';
import type { ReceiverProfile } from '../receiver/profile.js';
import { openSkyCn0DbHz, receive, type SignalEstimate } from '../receiver/reception.js';
import { systemOf } from '../signals/satellites.js';
import { signalsOf } from '../signals/signals.js';
import type { BandResult, Coordinates, PathResult, SatelliteResult } from './results.js';

/** Stands for the infinite loss of a path that a surface or the antenna cancels exactly. */
const MAX_LOSS_DB = 200;

export interface ReceiverSetup {
  profile: ReceiverProfile;
  environment: Environment;
  combination: Combination;
}

export interface Sky {
  state: SatelliteState;
  angles: LookAngles;
  trace: Trace;
  isIndoors: boolean;
}

export const isTracked = ({ trackingProbability }: SignalEstimate): boolean => trackingProbability >= 0.5;

/** What the receiver makes of one satellite. Its top-level figures are those of the first band that is tracked. */
export function satelliteResult(sky: Sky, setup: ReceiverSetup, locate: (point: Local) => Geodetic): SatelliteResult {
  const { state, angles, trace, isIndoors } = sky;
  const { profile, environment, combination } = setup;
  const transmitted = signalsOf(state.id, state.glonassChannel);
  const received = transmitted.filter(({ band }) => band in profile.bandOffsetsDb);
  const arrivals = trace.paths.map((path) => arrivalOf(path, profile, angles.elevationDeg));

  const channels = (received.length > 0 ? received : transmitted.slice(0, 1)).map((signal) => ({
    signal,
    openSkyCn0DbHz: openSkyCn0DbHz(profile, systemOf(state.id), signal, angles.elevationDeg),
    paths: trace.paths,
    fields: arrivals.map((arrival) => coupledField(arrival, environment, signal.frequencyHz)),
    isIndoors,
  }));
  const bands = channels.map((channel): BandResult => {
    const estimate = receive(channel, profile, combination);
    return {
      band: channel.signal.band,
      signal: channel.signal.name,
      reception: estimate.reception,
      openSkyCn0DbHz: roundTo(channel.openSkyCn0DbHz, 2),
      cn0DbHz: roundTo(estimate.cn0DbHz, 2),
      trackingProbability: received.length > 0 ? roundTo(estimate.trackingProbability, 4) : 0,
      rangeBiasM: estimate.rangeBiasM === null ? null : roundTo(estimate.rangeBiasM, 3),
      rangeSigmaM: roundTo(estimate.rangeSigmaM, 4),
      multipathSigmaM: roundTo(estimate.multipathSigmaM, 3),
      phaseErrorM: estimate.phaseErrorM === null ? null : roundTo(estimate.phaseErrorM, 4),
    };
  });

  const paths = trace.paths.map((path, index): PathResult => ({
    kind: path.kind,
    buildingIds: path.buildings.map(({ id }) => id),
    via: path.via.map((point) => coordinatesOf(locate(point))),
    lossDb: roundTo(Math.min(MAX_LOSS_DB, -powerToDb(channels[0].fields[index].power())), 2),
    excessPathM: roundTo(path.excessM, 3),
  }));

  const [first] = bands;
  const { obstruction } = trace;
  return {
    id: state.id,
    azimuthDeg: roundTo(angles.azimuthDeg, 4) % 360,
    elevationDeg: roundTo(angles.elevationDeg, 4),
    healthy: state.healthy,
    lineOfSight: obstruction === undefined,
    blockedBy: obstruction
      ? {
          buildingId: obstruction.building.id,
          name: obstruction.building.name,
          skylineDeg: roundTo(toDegrees(Math.atan(obstruction.skylineSlope)), 4),
        }
      : null,
    reception: first.reception,
    openSkyCn0DbHz: first.openSkyCn0DbHz,
    cn0DbHz: first.cn0DbHz,
    trackingProbability: first.trackingProbability,
    rangeBiasM: first.rangeBiasM,
    rangeSigmaM: first.rangeSigmaM,
    multipathSigmaM: first.multipathSigmaM,
    phaseErrorM: first.phaseErrorM,
    usedInFix: isTracked(first) && first.cn0DbHz >= (profile.cutoffDbHz ?? -Infinity),
    bands: received.length > 0 ? bands : [],
    paths: paths.sort((a, b) => a.lossDb - b.lossDb),
  };
}

/** To about a millimetre. */
export const coordinatesOf = ({ lon, lat, ellipsoidalHeightM }: Geodetic): Coordinates => [
  roundTo(lon, 8),
  roundTo(lat, 8),
  roundTo(ellipsoidalHeightM, 3),
];
