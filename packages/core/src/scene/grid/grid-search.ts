import type { HeightGrid } from './height-grid.js';

const { sqrt } = Math;

/** A square of the grid, relative to the point from which a region is seen. */
export class Square {
  west = NaN;
  south = NaN;
  sizeM = NaN;
  /** To its nearest point. */
  distanceM = NaN;
  /** The region's verdict: how high a shape here must reach to be of interest. Infinity when it is outside. */
  lowestTop = NaN;
}

/** A part of space to search, seen from the point `east`, `north`. */
export interface Region {
  readonly east: number;
  readonly north: number;
  /** Sets `lowestTop`. Passing numbers in and out instead would allocate on every one of thousands of calls. */
  judge(square: Square): void;
  visit(shape: number): void;
}

/** Visits each shape of a region once, roughly from near to far. */
export class GridSearch {
  private readonly lastSearchOf: Uint32Array;
  /** One for each level of the pyramid. */
  private readonly squares: Square[];
  private searches = 0;

  constructor(
    private readonly grid: HeightGrid,
    shapeCount: number,
  ) {
    this.lastSearchOf = new Uint32Array(shapeCount);
    this.squares = grid.levels.map((_, level) => Object.assign(new Square(), { sizeM: grid.cellM * 2 ** level }));
  }

  run(region: Region): void {
    if (++this.searches === 2 ** 30) {
      this.lastSearchOf.fill(0);
      this.searches = 1;
    }
    this.descend(region, this.grid.levels.length - 1, 0, 0);
  }

  private descend(region: Region, level: number, column: number, row: number): void {
    const { grid } = this;
    const square = this.squares[level];
    const { sizeM } = square;
    const west = (square.west = grid.west + column * sizeM - region.east);
    const south = (square.south = grid.south + row * sizeM - region.north);
    const acrossM = west > 0 ? west : west + sizeM < 0 ? west + sizeM : 0;
    const alongM = south > 0 ? south : south + sizeM < 0 ? south + sizeM : 0;
    square.distanceM = sqrt(acrossM * acrossM + alongM * alongM);
    region.judge(square);
    const { lowestTop } = square;
    if (lowestTop === Infinity) return;

    if (level > 0) {
      const { columns, rows, tops } = grid.levels[level - 1];
      const nearColumn = 2 * column + (west + sizeM / 2 < 0 ? 1 : 0);
      const nearRow = 2 * row + (south + sizeM / 2 < 0 ? 1 : 0);
      for (let child = 0; child < 4; child++) {
        const childColumn = nearColumn ^ (child & 1);
        const childRow = nearRow ^ (child >> 1);
        const isOfInterest =
          childColumn < columns && childRow < rows && tops[childRow * columns + childColumn] >= lowestTop;
        if (isOfInterest) this.descend(region, level - 1, childColumn, childRow);
      }
      return;
    }

    const cell = row * grid.levels[0].columns + column;
    const end = grid.cellStart[cell + 1];
    for (let entry = grid.cellStart[cell]; entry < end && grid.entryTop[entry] >= lowestTop; entry++) {
      const shape = grid.entryShape[entry];
      if (this.lastSearchOf[shape] === this.searches) continue;
      this.lastSearchOf[shape] = this.searches;
      region.visit(shape);
    }
  }
}
