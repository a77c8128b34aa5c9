import { buildClearances } from './clearances.js';
import { WALL_STRIDE, type Walls } from './walls.js';

const { ceil, floor, max, min, sqrt } = Math;

/** About the size of a small building: smaller cells cost more steps than they save in wall tests. */
const PREFERRED_CELL_M = 12;
const MAX_CELLS = 2 ** 20;

/** Clearances are kept per block of 4 × 4 cells. The grid has a border of empty blocks, so every march ends within it. */
export const BLOCK_LEVEL = 2;
const BLOCK_CELLS = 2 ** BLOCK_LEVEL;

/** Covers rounding: to 32 bits for the tops, and at cell borders for the walls. */
const TOP_MARGIN_M = 0.01;
const BORDER_MARGIN_CELLS = 1e-6;

export interface Level {
  columns: number;
  rows: number;
  /** The highest wall top in each square, row by row; −∞ where there is no wall. */
  tops: Float32Array;
}

/** Walls sorted into square cells, under a pyramid of maximum heights. Built once, then only read. */
export interface WallGrid {
  west: number;
  south: number;
  cellM: number;
  /** Level 0 is the cells; each further level halves the resolution, down to a single square. */
  levels: Level[];
  /** Where each cell's entries begin, and one more for the end of the last. */
  cellStart: Uint32Array;
  /** The walls that touch each cell, highest first. */
  entryWall: Uint32Array;
  entryTop: Float32Array;
  clearances: Int16Array;
}

export function buildWallGrid(walls: Walls): WallGrid {
  const { geometry } = walls;
  const layout = layOut(walls);
  const cellCount = layout.columns * layout.rows;

  const cellStart = new Uint32Array(cellCount + 1);
  for (let wall = 0; wall < walls.count; wall++) forEachCell(layout, geometry, wall, (cell) => cellStart[cell + 1]++);
  for (let cell = 0; cell < cellCount; cell++) cellStart[cell + 1] += cellStart[cell];

  const entryWall = new Uint32Array(cellStart[cellCount]);
  const entryTop = new Float32Array(entryWall.length);
  const tops = new Float32Array(cellCount).fill(-Infinity);
  const cursor = cellStart.slice();
  for (const prism of prismsByHeight(walls)) {
    for (let wall = walls.prismStart[prism]; wall < walls.prismStart[prism + 1]; wall++) {
      const top = geometry[wall * WALL_STRIDE + 4] + TOP_MARGIN_M;
      forEachCell(layout, geometry, wall, (cell) => {
        entryWall[cursor[cell]] = wall;
        entryTop[cursor[cell]++] = top;
        tops[cell] = max(tops[cell], top);
      });
    }
  }

  const levels: Level[] = [{ columns: layout.columns, rows: layout.rows, tops }];
  while (levels[levels.length - 1].tops.length > 1) levels.push(coarsen(levels[levels.length - 1]));
  const { west, south, cellM } = layout;
  const clearances = buildClearances(levels[BLOCK_LEVEL], cellM * BLOCK_CELLS);
  return { west, south, cellM, levels, cellStart, entryWall, entryTop, clearances };
}

interface Layout {
  west: number;
  south: number;
  cellM: number;
  columns: number;
  rows: number;
}

function layOut({ count, geometry }: Walls): Layout {
  let [west, south, east, north] = [0, 0, 0, 0];
  for (let at = 0; at < count * WALL_STRIDE; at += WALL_STRIDE) {
    west = min(west, geometry[at]);
    east = max(east, geometry[at]);
    south = min(south, geometry[at + 1]);
    north = max(north, geometry[at + 1]);
  }
  const cellM = max(PREFERRED_CELL_M, sqrt(((east - west) * (north - south)) / MAX_CELLS));
  const borderM = (BLOCK_CELLS + 1) * cellM;
  const inWholeBlocks = (spanM: number): number => ceil((spanM + 2 * borderM) / cellM / BLOCK_CELLS) * BLOCK_CELLS;
  return {
    west: west - borderM,
    south: south - borderM,
    cellM,
    columns: inWholeBlocks(east - west),
    rows: inWholeBlocks(north - south),
  };
}

function prismsByHeight({ prismStart, geometry }: Walls): number[] {
  const topOf = (prism: number): number => geometry[prismStart[prism] * WALL_STRIDE + 4];
  return Array.from({ length: prismStart.length - 1 }, (_, prism) => prism)
    .filter((prism) => prismStart[prism] < prismStart[prism + 1])
    .sort((a, b) => topOf(b) - topOf(a));
}

function forEachCell(layout: Layout, geometry: Float64Array, wall: number, visit: (cell: number) => void): void {
  const at = wall * WALL_STRIDE;
  const x0 = (geometry[at] - layout.west) / layout.cellM;
  const y0 = (geometry[at + 1] - layout.south) / layout.cellM;
  const x1 = (geometry[at + 2] - layout.west) / layout.cellM;
  const y1 = (geometry[at + 3] - layout.south) / layout.cellM;
  const lastRow = floor(max(y0, y1) + BORDER_MARGIN_CELLS);
  for (let row = floor(min(y0, y1) - BORDER_MARGIN_CELLS); row <= lastRow; row++) {
    const xAt = (y: number): number => x0 + (x1 - x0) * min(1, max(0, (y - y0) / (y1 - y0)));
    const xA = y0 === y1 ? x0 : xAt(row - BORDER_MARGIN_CELLS);
    const xB = y0 === y1 ? x1 : xAt(row + 1 + BORDER_MARGIN_CELLS);
    const lastColumn = floor(max(xA, xB) + BORDER_MARGIN_CELLS);
    for (let column = floor(min(xA, xB) - BORDER_MARGIN_CELLS); column <= lastColumn; column++) {
      visit(row * layout.columns + column);
    }
  }
}

function coarsen(fine: Level): Level {
  const columns = ceil(fine.columns / 2);
  const rows = ceil(fine.rows / 2);
  const tops = new Float32Array(columns * rows).fill(-Infinity);
  for (let row = 0; row < fine.rows; row++) {
    for (let column = 0; column < fine.columns; column++) {
      const square = (row >> 1) * columns + (column >> 1);
      tops[square] = max(tops[square], fine.tops[row * fine.columns + column]);
    }
  }
  return { columns, rows, tops };
}
