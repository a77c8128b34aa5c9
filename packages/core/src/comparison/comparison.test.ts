import {
  collectingSink,
  readRecording,
  simulate,
  simulatedOrbits,
} from '../../../../test/support/simulated-receiver.js';
import { keplerPosition } from '../orbits/kepler.js';
import { spanOf } from '../observations/recording.js';
import { SatelliteOrbit } from '../orbits/satellite-orbit.js';
import { compareRecordings } from './comparison.js';
import { periodS, repeatShiftS } from './repeat.js';

const ORBITS = simulatedOrbits('2024-03-01T00:00:00Z');

/** A ground reflection: it depends on the elevation alone, so it comes back with the satellite. */
const ground =
  (amplitudeM) =>
  ({ elevationDeg }) =>
    amplitudeM * Math.cos((4 * Math.PI * 2 * Math.sin((elevationDeg * Math.PI) / 180)) / 0.19);

async function compare(...receivers) {
  const inputs = [];
  for (const { label, base, ...receiver } of receivers) {
    const recording = await readRecording(simulate(ORBITS, { signals: ['1C', '2W'], ...receiver }));
    inputs.push({
      label,
      recording,
      span: spanOf(recording),
      base: base && (await readRecording(simulate(ORBITS, base))),
    });
  }
  const { summary, tables } = await compareRecordings(
    inputs,
    { ephemeris: ORBITS.ephemeris, maskDeg: 10, cn0BandDb: 3 },
    collectingSink(),
  );
  return { ...summary, tables, last: summary.recordings.at(-1).signals[0] };
}

test('a wet day with half as much again is told from a dry one, aligned by each satellite’s own period', async () => {
  const { last, tables, warnings } = await compare(
    { label: 'dry', multipathM: ground(0.4) },
    { label: 'wet', afterS: 86_400, multipathM: ground(0.6) },
  );
  expect(Math.abs(last.changePercent - 50)).toBeLessThan(3);
  expect(Math.abs(last.changeAtEqualCn0Percent - 50)).toBeLessThan(3);
  expect(last.correlation).toBeGreaterThan(0.98);
  expect(Math.abs(last.bestAdvanceS - 245)).toBeLessThan(5);
  expect(warnings).toEqual([]);

  for (const { satellite, advanceS, correlation, sameTimeOfDayCorrelation } of tables.correlations) {
    const { sqrtA } = ORBITS.truth.find((record) => record.satellite === satellite);
    expect(advanceS).toBeCloseTo(86_400 - 4 * Math.PI * Math.sqrt(sqrtA ** 6 / 3.986005e14), 0);
    expect(correlation).toBeGreaterThan(sameTimeOfDayCorrelation);
  }
  expect(tables.bands.filter(({ label, code }) => label === 'wet' && code === 'C1C').length).toBeGreaterThan(3);
});

test('a weaker signal alone is no change at equal C/N0', async () => {
  const noise = { codeSigmaM: (cn0) => 10 ** (-(cn0 - 33) / 20) };
  const strength =
    (dropDb) =>
    ({ elevationDeg }) =>
      33 + 0.2 * elevationDeg - dropDb;
  const { last } = await compare(
    { label: 'strong', ...noise, cn0DbHz: strength(0) },
    { label: 'weak', seed: 2, ...noise, cn0DbHz: strength(3) },
  );
  expect(Math.abs(last.changePercent - 41)).toBeLessThan(8);
  expect(Math.abs(last.changeAtEqualCn0Percent)).toBeLessThan(8);
});

test('antenna heights one after another are set against a base, and have no correlation', async () => {
  const base = { epochs: 480, multipathM: ground(0.1) };
  const { recordings, last, warnings } = await compare(
    { label: '1 m', base, multipathM: ground(0.8) },
    { label: '2 m', base, afterS: 7200, multipathM: ground(0.3) },
  );
  expect(recordings.map(({ signals: [{ differenceToBaseM }] }) => differenceToBaseM * Math.SQRT2)).toEqual([
    expect.closeTo(0.7, 1),
    expect.closeTo(0.2, 1),
  ]);
  expect([last.correlation, warnings]).toEqual([
    null,
    [expect.stringMatching(/"2 m": No satellite is in the same place/)],
  ]);
});

test.each([
  ['G01', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
  ['R01', [8]],
  ['E01', [10]],
])('%s repeats within ten days after %j', (satellite, expected) => {
  const period = periodS(satellite, undefined, ORBITS.start);
  expect([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].filter((days) => repeatShiftS(period, days) !== undefined)).toEqual(expected);
});

test('the period of a precise orbit is that of its elements', () => {
  const [record] = ORBITS.truth;
  const times = Array.from({ length: 40 }, (_, step) => ORBITS.start + 900 * step);
  const arc = {
    kind: 'precise',
    times,
    positionsM: times.map((time) => Object.values(keplerPosition(record, time))),
    clocksS: [],
  };
  const orbit = new SatelliteOrbit('G01', [{ record: arc, sourceIds: [] }]);
  expect(periodS('G01', orbit, times[20])).toBeCloseTo(2 * Math.PI * Math.sqrt(record.sqrtA ** 6 / 3.986005e14), 0);
});
