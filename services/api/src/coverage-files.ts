/** A coverage as a raster and as vector tiles. Both take long enough to belong in a thread. */
import { CELL_FIGURES, wholeOf } from '@urbansky/core';
import { CoverageResult, STRIP_ROWS, type CellRow } from '@urbansky/engine';
import { cellsUnder, writeGeoTiff, writeVectorTile, type TileAddress } from '@urbansky/formats';
import type { Store } from '@urbansky/store';

export interface CoverageLevel {
  jobId: string;
  level: number;
}

export async function coverageRaster(store: Store, { jobId, level }: CoverageLevel): Promise<Uint8Array> {
  const result = await CoverageResult.open(store, jobId);
  const { grid } = result.plan;
  return writeGeoTiff(grid, CELL_FIGURES, STRIP_ROWS, result.strips(level, wholeOf(grid)));
}

/** Undefined for a tile without cells. Of a square that one cell stands for, that is the first outdoors, if there is one. */
export async function coverageTile(
  store: Store,
  { jobId, level, address }: CoverageLevel & { address: TileAddress },
): Promise<Uint8Array | undefined> {
  const result = await CoverageResult.open(store, jobId);
  const { grid } = result.plan;
  const under = cellsUnder(grid, address);
  if (!under) return undefined;
  const { block, stride } = under;
  const cells: CellRow[] = [];
  const stripRows = Math.max(STRIP_ROWS, stride);
  let row = block.row;
  for await (const figures of result.strips(level, block, stripRows)) {
    const chosen = new Map<number, number>();
    for (let cell = 0; cell * CELL_FIGURES.length < figures.length; cell++) {
      const square =
        Math.floor(cell / block.columns / stride) * block.columns + Math.floor((cell % block.columns) / stride);
      const known = chosen.get(square);
      if (figures[cell * CELL_FIGURES.length] < (known === undefined ? Infinity : figures[known * CELL_FIGURES.length]))
        chosen.set(square, cell);
    }
    for (const cell of chosen.values())
      cells.push(
        result.rowOf(
          level,
          block.column + (cell % block.columns),
          row + Math.floor(cell / block.columns),
          figures,
          cell * CELL_FIGURES.length,
        ),
      );
    row += stripRows;
  }
  return cells.length > 0 ? writeVectorTile(grid, address, stride, cells) : undefined;
}
