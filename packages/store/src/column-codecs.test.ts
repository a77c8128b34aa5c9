import fc from 'fast-check';
import { decodeTableRows, decodeTrack, encodeTable, encodeTrack } from './column-codecs.js';

test('any observations come back exactly', () => {
  const rinexValue = fc.oneof(
    fc.integer({ min: -1e13, max: 1e13 }).map((whole) => whole / 1000),
    fc.constant(NaN),
  );
  const column = fc.oneof(
    fc.array(rinexValue, { minLength: 9, maxLength: 9 }),
    fc.array(
      fc.double().map((value) => value + 0),
      { minLength: 9, maxLength: 9 },
    ),
  );
  fc.assert(
    fc.property(column, fc.uint8Array({ minLength: 9, maxLength: 9 }), (values, lossOfLock) => {
      const columns = new Map([
        ['L1C', { values: Float64Array.from(values), lossOfLock }],
        ['S1C', { values: new Float64Array(9).fill(45), lossOfLock: undefined }],
      ]);
      const track = { satellite: 'G01', epochs: Uint32Array.of(0, 1, 2, 5, 5, 70_000, 70_001, 70_002, 4e9), columns };
      expect(decodeTrack('G01', encodeTrack(track))).toEqual(track);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('the stored bytes keep their meaning', () => {
  // Version 1; 2 rows; epochs 3, 4; 1 column "S1": 3 decimals, 0.010 then missing; no flags.
  const bytes = Buffer.from([1, 2, 0, 7, 4, 1, 2, 83, 49, 3, 21, 0, 0]);
  expect(decodeTrack('G01', bytes)).toEqual({
    satellite: 'G01',
    epochs: Uint32Array.of(3, 4),
    columns: new Map([['S1', { values: Float64Array.of(0.01, NaN), lossOfLock: undefined }]]),
  });
});

test('a table comes back as rows, rounded as it asks', () => {
  const table = {
    constants: { code: 'C1C' },
    times: Float64Array.of(0, 30.25),
    columns: { residualM: [Float64Array.of(-0.123456, NaN), 4] },
  };
  expect(decodeTableRows(table.constants, encodeTable(table))).toEqual([
    { time: '1980-01-06T00:00:00Z', code: 'C1C', residualM: -0.1235 },
    { time: '1980-01-06T00:00:30.250Z', code: 'C1C', residualM: null },
  ]);
});
