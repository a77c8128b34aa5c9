import { toRadians } from '../numerics/scalars.js';
import { satelliteId, type System } from '../signals/satellites.js';
import type { GpsSeconds } from '../time/gps-time.js';
import { UNPERTURBED } from './kepler.js';
import type { KeplerRecord } from './records.js';

interface Shell {
  system: System;
  firstNumber: number;
  planes: number;
  perPlane: number;
  radiusM: number;
  inclinationDeg: number;
}

/** The design of each global system, with its satellites evenly spaced. */
const SHELLS: Shell[] = [
  { system: 'G', firstNumber: 1, planes: 6, perPlane: 5, radiusM: 26_559_700, inclinationDeg: 55 },
  { system: 'R', firstNumber: 1, planes: 3, perPlane: 8, radiusM: 25_508_000, inclinationDeg: 64.8 },
  { system: 'E', firstNumber: 1, planes: 3, perPlane: 8, radiusM: 29_599_800, inclinationDeg: 56 },
  { system: 'C', firstNumber: 19, planes: 3, perPlane: 8, radiusM: 27_906_100, inclinationDeg: 55 },
];

/** Walker constellations for demonstrations and tests. They look like the real sky, but no real satellite is there. */
export function nominalOrbits(toe: GpsSeconds): KeplerRecord[] {
  return SHELLS.flatMap(({ system, firstNumber, planes, perPlane, radiusM, inclinationDeg }, shell) =>
    Array.from({ length: planes * perPlane }, (_, index): KeplerRecord => {
      const plane = Math.floor(index / perPlane);
      return {
        ...UNPERTURBED,
        e: 0,
        omega: 0,
        omegaDot: 0,
        kind: 'kepler',
        satellite: satelliteId(system, firstNumber + index),
        toe,
        healthy: true,
        clock: { toc: toe, coefficients: [0, 0, 0], groupDelayS: 0 },
        sqrtA: Math.sqrt(radiusM),
        i0: toRadians(inclinationDeg),
        omega0: (2 * Math.PI * (plane + shell / SHELLS.length)) / planes,
        m0: (2 * Math.PI * ((index % perPlane) + plane / planes)) / perPlane,
      };
    }),
  );
}
