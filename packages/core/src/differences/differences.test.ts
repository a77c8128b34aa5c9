import {
  collectingSink,
  readRecording,
  simulate,
  simulatedOrbits,
} from '../../../../test/support/simulated-receiver.js';
import { analyseDifferences } from './differences.js';

const ORBITS = simulatedOrbits('2024-03-01T00:00:00Z');
const BASELINE = [-412.345, 871.234, 23.456];
const NOISE = { codeSigmaM: () => 0.3, phaseSigmaM: 0.002 };
const BASE = { ...NOISE, epochs: 120 };

// Its header is 7 m off, it samples twice as fast, tracks other codes, and its clock drifts and jumps.
const ROVER = {
  ...NOISE,
  seed: 2,
  epochs: 240,
  intervalS: 15,
  offsetEnuM: BASELINE,
  headerErrorM: 4,
  signals: ['1C', '2X'],
  clockS: (atS) => 2e-4 + 3e-7 * atS - (atS > 2000 ? 0.001 : 0),
};

async function analyse(rover = {}, settings = {}, base = {}) {
  const sink = collectingSink();
  const recordings = [
    await readRecording(simulate(ORBITS, { ...BASE, ...base })),
    await readRecording(simulate(ORBITS, { ...ROVER, ...rover })),
  ];
  const { summary, tables } = await analyseDifferences(
    ...recordings,
    { ephemeris: ORBITS.ephemeris, maskDeg: 15, windowEpochs: 20, ...settings },
    sink,
  );
  return {
    ...summary,
    tables,
    residuals: sink.tables,
    errorM: Math.hypot(...summary.baselineEnuM.map((value, axis) => value - BASELINE[axis])),
  };
}

test('the baseline is recovered to millimetres, and each order of difference has its share of the noise', async () => {
  const { errorM, solution, signals, epochs, residuals, warnings } = await analyse();
  expect(errorM).toBeLessThan(0.003);
  expect([solution, epochs, warnings]).toEqual(['fixed', 120, []]);
  expect(signals.map(({ band, basePhase, roverPhase, slips }) => [band, basePhase, roverPhase, slips])).toEqual([
    ['L1', 'L1C', 'L1C', 0],
    ['L2', 'L2W', 'L2X', 0],
  ]);
  for (const { phaseSigmaM, codeSigmaM, triplePhaseSigmaM } of signals) {
    expect(
      [phaseSigmaM / 0.004, codeSigmaM / 0.6, triplePhaseSigmaM / (0.004 * Math.SQRT2)].map(
        (ratio) => Math.abs(ratio - 1) < 0.12,
      ),
    ).toEqual([true, true, true]);
  }

  const pair = residuals.find(
    ({ constants, times }) => constants.satellite !== constants.reference && times.length > 30,
  );
  const reference = residuals.find(
    ({ constants: { satellite, reference: own, band } }) =>
      satellite === own && own === pair.constants.reference && band === pair.constants.band,
  );
  const [single, double, triple] = ['singlePhaseM', 'doublePhaseM', 'triplePhaseM'].map(
    (name) => pair.columns[name][0],
  );
  expect(double[5]).toBeCloseTo(
    single[5] - reference.columns.singlePhaseM[0][reference.times.indexOf(pair.times[5])],
    6,
  );
  expect(triple[5]).toBeCloseTo(double[5] - double[4], 6);
});

test('slips are found by triple differences, on the reference too, and by a flag between common epochs', async () => {
  const [{ reference, satellite }] = (await analyse()).tables.pairs.toSorted((a, b) => b.samples - a.samples);
  const slips = [
    { satellite: reference, atS: 600, cycles: [-1, 0] },
    { satellite, atS: 1200, cycles: [0, 7] },
    { satellite, atS: 1815, cycles: [0, 0], flagged: true },
  ];
  const { tables, errorM } = await analyse({ slips });
  expect(
    tables.slips.map(({ time, band, satellite: id, cause, cycles }) => [
      time.slice(14, 19),
      band,
      id,
      cause,
      Math.round(cycles) + 0,
    ]),
  ).toEqual([
    ['10:00', 'L1', reference, 'triple-difference', -1],
    ['30:30', 'L1', satellite, 'loss-of-lock', 0],
    ['20:00', 'L2', satellite, 'triple-difference', 7],
    ['30:30', 'L2', satellite, 'loss-of-lock', 0],
  ]);
  expect(errorM).toBeLessThan(0.003);
});

test('noise that follows C/N0 shows in the fit', async () => {
  const noisy = { codeSigmaM: (cn0) => 10 ** (-(cn0 - 33) / 20) };
  const { tables } = await analyse(noisy, {}, noisy);
  const { coefficients } = tables.fits.find(
    ({ measurement, family }) => measurement === 'code' && family === 'thermal-noise',
  );
  // Four signals make a double difference twice as noisy: 6 dB.
  expect(Math.abs(coefficients[0] - 39)).toBeLessThan(0.7);
});

test('a session too short to fix says so, with an honest error', async () => {
  const { solution, warnings, errorM, baselineSigmaEnuM } = await analyse(
    { epochs: 10, intervalS: 1 },
    {},
    { epochs: 10, intervalS: 1 },
  );
  expect([solution, warnings]).toEqual(['float', [expect.stringMatching(/could not be fixed/)]]);
  expect(errorM).toBeLessThan(3 * Math.hypot(...baselineSigmaEnuM));
});

test.each([
  [/0 epochs in common.*base covers 2024-03-01T00:00:00Z/, { afterS: 7200 }, {}],
  [/baseEcefM is \d+ m from/, {}, { baseEcefM: [6_378_137, 0, 0] }],
  [/Too few satellites/, {}, { maskDeg: 80 }],
  [/seems to move/, { phaseSigmaM: 1 }, {}],
])('is refused with %s', (message, rover, settings) => expect(analyse(rover, settings)).rejects.toThrow(message));
