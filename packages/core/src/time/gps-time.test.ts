import fc from 'fast-check';
import { calendarToGps, gpsToUtc, parseUtc, SECONDS_PER_WEEK, utcToGps } from './gps-time.js';

const midnight = (year, month, day) => ({ year, month, day, hour: 0, minute: 0, second: 0 });

test('week 2048 begins on 2019-04-07 in GPS time, which is 18 s before midnight UTC', () => {
  expect(calendarToGps(midnight(2019, 4, 7), 'GPS')).toBe(2048 * SECONDS_PER_WEEK);
  expect(utcToGps(parseUtc('2019-04-06T23:59:42Z'))).toBe(2048 * SECONDS_PER_WEEK);
});

test('the last second of 2016 lasted two', () => {
  expect(utcToGps(parseUtc('2017-01-01T00:00:00Z')) - utcToGps(parseUtc('2016-12-31T23:59:59Z'))).toBe(2);
});

test('BeiDou time began with 2006 in UTC, when TAI was 33 s ahead', () => {
  const start = utcToGps(parseUtc('2006-01-01T00:00:00Z'));
  expect(calendarToGps(midnight(2006, 1, 1), 'BDT')).toBe(start);
  expect(calendarToGps({ ...midnight(2006, 1, 1), second: 33 }, 'TAI')).toBe(start);
});

test('UTC survives the way to GPS time and back, also beside a leap second', () => {
  const times = fc.oneof(
    fc.integer({ min: 4e11, max: 2e12 }),
    fc.integer({ min: -30e3, max: 30e3 }).map((ms) => Date.UTC(2017, 0) + ms),
  );
  fc.assert(
    fc.property(times, (time) => gpsToUtc(utcToGps(time)) === time),
    { seed: 1, numRuns: 500 },
  );
});

test.each([midnight(2023, 2, 29), midnight(2023, 13, 1), { ...midnight(2023, 1, 1), hour: 24 }])(
  'refuses %j',
  (calendar) => {
    expect(calendarToGps(calendar, 'GPS')).toBeUndefined();
  },
);
