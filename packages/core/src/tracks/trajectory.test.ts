import { gpsTime } from '../../../../test/support/worlds.js';
import { placeEpochs, spansOfEpochs, thinEpochs } from './trajectory.js';

const START = '2024-03-01T12:00:00Z';
const at = (seconds, lon = 140) => ({
  time: Date.parse(START) + 1000 * seconds,
  lat: 35 + seconds * 1e-4,
  lon,
  ellipsoidalHeightM: seconds,
});
const recording = (count, offsetS = 0) => ({
  times: Float64Array.from({ length: count }, (_, index) => gpsTime(START) + index + offsetS),
  intervalS: 1,
});
const epochsOf = (placed) => placed.map(({ epoch }) => epoch);

describe('epochs on a track', () => {
  const TRACK = [0.5, 1.5, 2.5, 3.5, 5.5, 6.5].map((seconds) => at(seconds));

  test('are interpolated, but never across a gap or beyond its ends', () => {
    const placed = placeEpochs(recording(9), TRACK);
    expect(epochsOf(placed)).toEqual([1, 2, 3, 6]);
    expect(placed[1].point).toEqual({ ...at(2), lat: expect.closeTo(35.0002, 12) });
    expect(spansOfEpochs(placed)).toEqual([
      { start: at(1).time, end: at(3).time },
      { start: at(6).time, end: at(6).time },
    ]);
  });

  test('bridge a gap only on request', () => {
    expect(epochsOf(placeEpochs(recording(9), TRACK, 2))).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('are not interpolated between points so far apart that a corner could lie between', () => {
    expect(epochsOf(placeEpochs(recording(21), [at(0), at(10), at(20)]))).toEqual([0, 10, 20]);
  });

  test("meet their points despite the receiver's clock", () => {
    expect(epochsOf(placeEpochs(recording(3, 0.003), [at(0), at(2)], 0))).toEqual([0, 2]);
  });

  test('take the short way across the antimeridian', () => {
    const [{ point }] = placeEpochs(recording(1), [at(-0.25, 179.9999), at(0.75, -179.9999)]);
    expect(point.lon).toBeCloseTo(179.99995, 9);
  });

  test('keep their speed when thinned', () => {
    const track = Array.from({ length: 100 }, (_, seconds) => ({ ...at(seconds), ellipsoidalHeightM: 0 }));
    const thinned = thinEpochs(placeEpochs(recording(100), track), 4);
    expect(epochsOf(thinned)).toEqual([0, 25, 50, 75]);
    expect(thinned[1].point.speedMS).toBeCloseTo(11.1, 1);
  });
});
