import { elevationDeg } from '../geodesy/local-vector.js';
import { Complex } from '../numerics/complex.js';
import { dbToAmplitude } from '../numerics/scalars.js';
import type { Environment } from '../propagation/environment.js';
import { foliageLossDb, typicalFoliage } from '../propagation/foliage.js';
import { chain, circularCoefficients } from '../propagation/fresnel.js';
import { diffractionParameter, knifeEdgeLossDb } from '../propagation/knife-edge.js';
import type { Path } from '../propagation/path.js';
import { wavelengthM } from '../signals/signals.js';
import { patternAt, type ReceiverProfile } from './profile.js';

/** A path together with what the antenna does to it, which is the same on every band. */
export interface Arrival {
  path: Path;
  /** Gain towards the path, less gain towards the satellite. */
  gainDb: number;
  /** k = 10^(−K/20). */
  leftHandShare: number;
}

export function arrivalOf(path: Path, profile: ReceiverProfile, satelliteElevationDeg: number): Arrival {
  const arrivalDeg = elevationDeg(path.arrival);
  const gainDb = patternAt(profile.antennaGain, arrivalDeg) - patternAt(profile.antennaGain, satelliteElevationDeg);
  return {
    path,
    gainDb: path.kind === 'direct' ? 0 : gainDb,
    leftHandShare: dbToAmplitude(-patternAt(profile.lhcpRejection, arrivalDeg)),
  };
}

/** The field at the antenna's output, relative to that of the same satellite under open sky. */
export function coupledField(
  { path, gainDb, leftHandShare }: Arrival,
  environment: Environment,
  frequencyHz: number,
): Complex {
  const lambda = wavelengthM(frequencyHz);
  const edgeDb = path.edge ? knifeEdgeLossDb(diffractionParameter(path.edge, lambda)) : 0;
  const foliageDb = path.foliageM > 0 ? foliageLossDb(path.foliageM, typicalFoliage(frequencyHz)) : 0;
  const field = Complex.polar(dbToAmplitude(gainDb - edgeDb - foliageDb), (-2 * Math.PI * path.excessM) / lambda);
  if (path.bounces.length === 0) return field;

  const { same, opposite } = path.bounces
    .map(({ face, sinGrazing }) => circularCoefficients(environment.surfaceOf(face, frequencyHz), sinGrazing, lambda))
    .reduce(chain);
  return field.times(same.plus(opposite.scaled(leftHandShare)));
}
