import type { Ecef } from '../geodesy/ellipsoid.js';
import type { GpsSeconds } from '../time/gps-time.js';
import type { GlonassRecord, Triple } from './records.js';

const { abs, ceil, sqrt } = Math;

// PZ-90, from the GLONASS ICD 5.1, table 3.2.
const GM = 3.986004418e14;
const EQUATORIAL_RADIUS_M = 6_378_136;
const J2 = 1.08262575e-3;
const EARTH_RATE = 7.292115e-5;

const MAX_STEP_S = 120;

/** The broadcast pull of Moon and Sun turns with the orbit: held any longer than this it adds error. */
const LUNISOLAR_HOLDS_S = 3600;
const NO_ACCELERATION: Triple = [0, 0, 0];

/** Position then velocity. */
const state = new Float64Array(6);
const probe = new Float64Array(6);
const slope = new Float64Array(6);
const slopeSum = new Float64Array(6);

/** The equations of motion in the rotating frame (ICD A.3.1.2), from `probe` into `slope`. */
function differentiate(lunisolar: Triple): void {
  const x = probe[0];
  const y = probe[1];
  const z = probe[2];
  const r2 = x * x + y * y + z * z;
  const central = GM / (r2 * sqrt(r2));
  const oblate = (1.5 * J2 * central * EQUATORIAL_RADIUS_M * EQUATORIAL_RADIUS_M) / r2;
  const radial = -central - oblate * (1 - (5 * z * z) / r2);
  slope[0] = probe[3];
  slope[1] = probe[4];
  slope[2] = probe[5];
  slope[3] = (radial + EARTH_RATE * EARTH_RATE) * x + 2 * EARTH_RATE * probe[4] + lunisolar[0];
  slope[4] = (radial + EARTH_RATE * EARTH_RATE) * y - 2 * EARTH_RATE * probe[3] + lunisolar[1];
  slope[5] = (radial - 2 * oblate) * z + lunisolar[2];
}

const STAGE_OFFSETS = [0, 0.5, 0.5, 1];
const STAGE_WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];

function rungeKuttaStep(stepS: number, lunisolar: Triple): void {
  slope.fill(0);
  slopeSum.fill(0);
  for (let stage = 0; stage < 4; stage++) {
    for (let i = 0; i < 6; i++) probe[i] = state[i] + slope[i] * stepS * STAGE_OFFSETS[stage];
    differentiate(lunisolar);
    for (let i = 0; i < 6; i++) slopeSum[i] += slope[i] * STAGE_WEIGHTS[stage];
  }
  for (let i = 0; i < 6; i++) state[i] += slopeSum[i] * stepS;
}

export function glonassPosition(record: GlonassRecord, time: GpsSeconds): Ecef {
  state.set(record.positionM);
  state.set(record.velocityMS, 3);
  const spanS = time - record.toe;
  const steps = ceil(abs(spanS) / MAX_STEP_S);
  for (let step = 0; step < steps; step++) {
    const isRecent = step * MAX_STEP_S < LUNISOLAR_HOLDS_S;
    rungeKuttaStep(spanS / steps, isRecent ? record.lunisolarAccelerationMS2 : NO_ACCELERATION);
  }
  return { x: state[0], y: state[1], z: state[2] };
}
