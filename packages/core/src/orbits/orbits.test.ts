import { gpsTime } from '../../../../test/support/worlds.js';
import { distanceM } from '../geodesy/ellipsoid.js';
import { Ephemeris } from './ephemeris.js';
import { glonassPosition } from './glonass.js';
import { keplerPosition } from './kepler.js';
import { nominalOrbits } from './nominal.js';
import { dropStrayRecords } from './strays.js';

const T0 = gpsTime('2024-03-02T23:00:00Z');
const HOUR = 3600;
const [record, otherRecord] = nominalOrbits(T0);

const arc = (firstStep: number, count: number, endsWithFile = true) => {
  const times = Array.from({ length: count }, (_, step) => T0 + 900 * (firstStep + step));
  const positionsM = times.map((time) => Object.values(keplerPosition(record, time)));
  return {
    kind: 'precise',
    satellite: record.satellite,
    times,
    positionsM,
    clocksS: times.map(() => null),
    endsWithFile,
  };
};
const orbitOf = (...records) =>
  new Ephemeris(records.map((each, index) => ({ id: `source-${index}`, records: [each] }))).orbits[0];
const errorM = (orbit, time) => distanceM(orbit.stateAt(time).position, keplerPosition(record, time));

test('an eccentric orbit passes through perigee and, half a period later and in the next week, apogee', () => {
  const eccentric = { ...record, e: 0.16, m0: 0 };
  const axisM = record.sqrtA ** 2;
  const radiusM = (time) => distanceM(keplerPosition(eccentric, time), { x: 0, y: 0, z: 0 });
  expect(radiusM(T0)).toBeCloseTo(axisM * 0.84, 3);
  expect(radiusM(T0 + Math.PI * Math.sqrt(axisM ** 3 / 3.986005e14))).toBeCloseTo(axisM * 1.16, 3);
});

test('GLONASS integration keeps the circular equatorial orbit that J2 allows, forwards and backwards', () => {
  const radiusM = 25_500_000;
  const rate =
    Math.sqrt((3.986004418e14 / radiusM ** 3) * (1 + 1.5 * 1.08262575e-3 * (6_378_136 / radiusM) ** 2)) - 7.292115e-5;
  const state = {
    toe: T0,
    positionM: [radiusM, 0, 0],
    velocityMS: [0, rate * radiusM, 0],
    lunisolarAccelerationMS2: [0, 0, 0],
  };
  for (const seconds of [-900, 0, 10_000]) {
    const expected = { x: radiusM * Math.cos(rate * seconds), y: radiusM * Math.sin(rate * seconds), z: 0 };
    expect(distanceM(glonassPosition(state, T0 + seconds), expected)).toBeLessThan(0.1);
  }
});

describe('precise orbits', () => {
  test('are interpolated to centimetres, even in the first interval', () => {
    for (const seconds of [450, 9333]) expect(errorM(orbitOf(arc(0, 24)), T0 + seconds)).toBeLessThan(0.05);
  });

  test('are never interpolated or extrapolated into a gap', () => {
    const orbit = orbitOf(arc(0, 12, false), arc(13, 12));
    expect(orbit.stateAt(T0 + 11 * 900)).toBeDefined();
    expect(orbit.stateAt(T0 + 11 * 900 + 1)).toBeUndefined();
    expect(orbit.stateAt(T0 + 13 * 900 - 1)).toBeUndefined();
  });

  test.each([11, 12])('join across files when the second starts at step %d', (step) => {
    const orbit = orbitOf(arc(step, 12), arc(0, 12));
    expect(errorM(orbit, T0 + 11.5 * 900)).toBeLessThan(0.01);
    expect(orbit.stateAt(T0 + 11.5 * 900)).toMatchObject({
      isStale: false,
      ageS: 0,
      sourceIds: ['source-1', 'source-0'],
    });
  });

  test("reach one interval past their file's end, and say so", () => {
    const orbit = orbitOf(arc(0, 12));
    expect(orbit.stateAt(T0 + 12 * 900)).toMatchObject({ isStale: true, ageS: 900 });
    expect(errorM(orbit, T0 + 12 * 900)).toBeLessThan(5);
    expect(orbit.stateAt(T0 + 12 * 900 + 1)).toBeUndefined();
  });

  test('win over broadcast ones, but take their health', () => {
    expect(orbitOf({ ...record, healthy: false }, arc(0, 12)).stateAt(T0 + 100)).toMatchObject({
      sourceIds: ['source-1'],
      healthy: false,
    });
  });
});

describe('broadcast records', () => {
  test('are fresh for four hours, stale for a day, and then unusable', () => {
    const orbit = orbitOf(record);
    expect(orbit.stateAt(T0 - 4 * HOUR).isStale).toBe(false);
    expect(orbit.stateAt(T0 + 5 * HOUR)).toMatchObject({ isStale: true, ageS: 5 * HOUR });
    expect(orbit.stateAt(T0 + 24 * HOUR + 1)).toBeUndefined();
  });

  test('are chosen by nearness in time', () => {
    const orbit = orbitOf({ ...record, toe: T0 + 2 * HOUR }, record);
    expect(orbit.stateAt(T0 + HOUR - 1).sourceIds).toEqual(['source-1']);
    expect(orbit.stateAt(T0 + HOUR + 1).sourceIds).toEqual(['source-0']);
  });

  test('are dropped when filed under the wrong satellite, but not after a manoeuvre', () => {
    const at = (source, hours) => {
      const m0 = source.m0 + Math.sqrt(3.986005e14 / source.sqrtA ** 6) * hours * HOUR;
      const omega0 =
        source.omega0 + 7.2921151467e-5 * (((T0 + hours * HOUR) % 604_800) - (T0 % 604_800) - hours * HOUR);
      return { ...source, satellite: record.satellite, toe: T0 + hours * HOUR, m0, omega0 };
    };
    expect(dropStrayRecords([at(record, 0), at(otherRecord, 2), at(record, 4)]).strays.map(({ toe }) => toe)).toEqual([
      T0 + 2 * HOUR,
    ]);
    expect(dropStrayRecords([at(record, 0), at(otherRecord, 2), at(otherRecord, 4)]).strays).toEqual([]);
  });
});
