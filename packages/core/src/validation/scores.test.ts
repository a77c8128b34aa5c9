import { rankCorrelation } from '../numerics/statistics.js';
import { rangeErrorsM } from './range-errors.js';
import { TrackingScore } from './tracking-score.js';

test('tracking is scored by its confusion matrix, Brier score and reliability', () => {
  const score = new TrackingScore();
  for (const isTracked of [true, true, true, false]) score.add(0.75, isTracked);
  score.add(0, true);
  expect(score.figures()).toEqual({
    trackedAndTracked: 3,
    trackedButNot: 1,
    notButTracked: 1,
    notAndNot: 0,
    accuracy: 0.6,
    brierScore: (3 / 16 + 9 / 16 + 1) / 5,
  });
  expect(score.reliability().filter(({ samples }) => samples > 0)).toEqual([
    { probabilityFrom: 0, probabilityTo: 0.1, samples: 1, meanProbability: 0, trackedShare: 1 },
    { probabilityFrom: 0.7, probabilityTo: 0.8, samples: 4, meanProbability: 0.75, trackedShare: 0.75 },
  ]);
});

test("rank correlation is Spearman's, with ties at their mean rank", () => {
  const against = (values) => rankCorrelation(values.map((value, index) => [index, value]));
  expect(against([1, 10, 1000, 100, Infinity])).toBeCloseTo(1 - (6 * 2) / (5 * 24), 12);
  expect(against([0, 0, 1, 1])).toBeCloseTo(2 / Math.sqrt(5), 12);
});

test("range errors lose each system's clock, which the strongest signals give", () => {
  const misfits = [
    ['G01', 1000, 48],
    ['G02', 1001, 47],
    ['G03', 999, 46],
    ['G04', 1040, 25],
    ['G05', 300_000, 24],
    ['E01', 5, 45],
  ].map(([satellite, misfitM, observedCn0DbHz]) => ({ satellite, misfitM, observedCn0DbHz }));
  expect(rangeErrorsM(misfits)).toEqual([0, 1, -1, 40, NaN, NaN]);
});
