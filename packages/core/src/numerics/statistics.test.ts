import { normalCdf, normalMeanAbove } from './statistics.js';

test.each([
  [0, 0.5],
  [1, 0.8413447],
  [-1.959964, 0.025],
  [3, 0.9986501],
])('Φ(%d) is %d, as tabulated', (z, expected) => {
  expect(normalCdf(z)).toBeCloseTo(expected, 6);
});

test.each([-3, 0, 2, 5.9, 6.1, 20])('the mean above %d matches numerical integration', (from) => {
  let [mass, moment] = [0, 0];
  for (let z = from + 0.0005; z < from + 12; z += 0.001) {
    const density = Math.exp((from * from - z * z) / 2);
    mass += density;
    moment += z * density;
  }
  expect(Math.abs(normalMeanAbove(from) - moment / mass)).toBeLessThan(0.03);
});
