import type { BoundingBox } from '../geodesy/bounds.js';
import { unwrapLongitude, type LatLon } from '../geodesy/ellipsoid.js';
import { Plan } from '../geodesy/plan.js';
import { equalRuns } from '../numerics/grouping.js';
import { outlineBounds } from '../scene/structure.js';

const { ceil, floor, max, min } = Math;

/** Cells in steps of longitude and latitude, square at the middle of the area. Row 0 is the northernmost. Stored as JSON. */
export interface CellGrid {
  west: number;
  north: number;
  lonStep: number;
  latStep: number;
  columns: number;
  rows: number;
  /** Polygons of rings of longitude and latitude in pairs, running on past ±180°. A cell counts if its centre is in one. */
  area: number[][][];
}

/** Some of a grid's cells. */
export interface CellBlock {
  column: number;
  row: number;
  columns: number;
  rows: number;
}

export function gridOver(written: readonly number[][][], cellM: number): CellGrid {
  const area = written.map((rings) =>
    rings.map((ring) => ring.map((value, at) => (at % 2 ? value : unwrapLongitude(value, written[0][0][0])))),
  );
  const bounds = outlineBounds({ polygons: area });
  const plan = new Plan({ lat: bounds.centre().lat, lon: 0 });
  const [lonStep, latStep] = [plan.lon(cellM), plan.lat(cellM) - plan.lat(0)];
  const count = (spanDeg: number, stepDeg: number): number => max(1, ceil(spanDeg / stepDeg - 0.5));
  const [columns, rows] = [count(bounds.east - bounds.west, lonStep), count(bounds.north - bounds.south, latStep)];
  return { west: bounds.west, north: bounds.north, lonStep, latStep, columns, rows, area };
}

export const boxArea = ([west, south, east, north]: BoundingBox): number[][][] => [
  [[west, south, east, south, east, north, west, north]],
];

/** For a column and a row that may have fractions: the centre of the first cell is at 0.5, 0.5. */
export const placeInGrid = (grid: CellGrid, column: number, row: number): LatLon => ({
  lon: unwrapLongitude(grid.west + column * grid.lonStep),
  lat: grid.north - row * grid.latStep,
});

export function positionInGrid(grid: CellGrid, { lon, lat }: LatLon): { column: number; row: number } {
  const middle = grid.west + (grid.columns * grid.lonStep) / 2;
  return { column: (unwrapLongitude(lon, middle) - grid.west) / grid.lonStep, row: (grid.north - lat) / grid.latStep };
}

/** The runs of a row's cells that lie in the area: in order, and apart. */
export function runsInRow(grid: CellGrid, row: number): [first: number, end: number][] {
  const lat = grid.north - (row + 0.5) * grid.latStep;
  const runs: [number, number][] = [];
  for (const rings of grid.area) {
    const crossings: number[] = [];
    for (const ring of rings) {
      for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
        if (ring[at + 1] > lat === ring[before + 1] > lat) continue;
        const lon = ring[at] + ((lat - ring[at + 1]) / (ring[before + 1] - ring[at + 1])) * (ring[before] - ring[at]);
        crossings.push(min(grid.columns, max(0, ceil((lon - grid.west) / grid.lonStep - 0.5))));
      }
    }
    crossings.sort((a, b) => a - b);
    for (let at = 0; at < crossings.length; at += 2) runs.push([crossings[at], crossings[at + 1]]);
  }
  const merged: [number, number][] = [];
  for (const run of runs.filter(([first, end]) => first < end).sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && run[0] <= last[1]) last[1] = max(last[1], run[1]);
    else merged.push(run);
  }
  return merged;
}

/** Into pieces as equal as can be, of at most `side` cells each way. */
export function cutBlock({ column, row, columns, rows }: CellBlock, side: number): CellBlock[] {
  const cut = (first: number, count: number): [number, number][] =>
    equalRuns(first, first + count, ceil(count / max(1, floor(side))));
  return cut(row, rows).flatMap(([top, bottom]) =>
    cut(column, columns).map(([left, right]) => ({
      column: left,
      row: top,
      columns: right - left,
      rows: bottom - top,
    })),
  );
}

export const wholeOf = ({ columns, rows }: CellGrid): CellBlock => ({ column: 0, row: 0, columns, rows });

/** For each cell of the block, row by row: 1 if it lies in the area. */
export function maskOf(block: CellBlock, runsOf: (row: number) => readonly [number, number][]): Uint8Array {
  const { column, columns } = block;
  const mask = new Uint8Array(columns * block.rows);
  for (let row = 0; row < block.rows; row++) {
    const own = mask.subarray(row * columns, (row + 1) * columns);
    for (const [first, end] of runsOf(block.row + row)) own.fill(1, max(0, first - column), max(0, end - column));
  }
  return mask;
}
