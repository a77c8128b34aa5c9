import type { Square } from '../grid/grid-search.js';
import { bearingAt, binPosition, SKYLINE_BINS } from '../skyline.js';
import type { WallSight } from './wall-sight.js';

const { max, min } = Math;

const SECTORS = SKYLINE_BINS;
const SECTOR_MASK = SECTORS - 1;

const sectorOf = (east: number, north: number): number => binPosition(east, north) & SECTOR_MASK;

/** Unit vectors along the left border of each sector. */
const [BORDER_EAST, BORDER_NORTH] = [0, 1].map((axis) =>
  Float64Array.from({ length: SECTORS }, (_, sector) => bearingAt(sector)[axis]),
);

/** Within a sector a wall comes no nearer than this share of its distance at the nearer border. */
const SAG = 0.9999;

/** The part of a wall that may be visible. */
export interface Opening {
  left: number;
  right: number;
  /** No ray of a smaller slope reaches the wall. */
  lowestSlope: number;
}

/**
 * What is certainly hidden from a point: per sector of azimuth, everything beyond a distance and below a slope.
 * It only ever errs towards "visible", so it saves work and changes no result.
 */
export class Horizon {
  private readonly slopes = new Float64Array(SECTORS).fill(-Infinity);
  private readonly distances = new Float64Array(SECTORS);

  /** The slope below which a whole square is hidden; −∞ as soon as it is known to be under `floorSlope`. */
  slopeOver({ west, south, sizeM, distanceM: nearestM }: Square, floorSlope: number): number {
    if (nearestM === 0) return -Infinity;
    const east = west + sizeM;
    const north = south + sizeM;
    // The two corners that bound the square as seen from outside it.
    const nearEast = west > 0 ? west : east;
    const nearNorth = south > 0 ? south : north;
    const first = sectorOf(
      south > 0 ? west : north < 0 ? east : nearEast,
      west > 0 ? north : east < 0 ? south : nearNorth,
    );
    const last = sectorOf(
      south > 0 ? east : north < 0 ? west : nearEast,
      west > 0 ? south : east < 0 ? north : nearNorth,
    );
    let lowest = Infinity;
    for (let sector = first; ; sector = (sector + 1) & SECTOR_MASK) {
      if (this.distances[sector] > nearestM || this.slopes[sector] <= floorSlope) return -Infinity;
      lowest = min(lowest, this.slopes[sector]);
      if (sector === last) return lowest;
    }
  }

  /** Finds what may be visible of a wall, if anything, and then lets it hide what is behind, up to `solidTop`. */
  admit(sight: WallSight, solidTop: number): Opening | undefined {
    const { slopes, distances } = this;
    const first = sectorOf(sight.eastAt(sight.left), sight.northAt(sight.left));
    const last = sectorOf(sight.eastAt(sight.right), sight.northAt(sight.right));
    const count = ((last - first) & SECTOR_MASK) + 1;
    const nearestM = sight.nearest();

    let firstOpen = -1;
    let lastOpen = -1;
    let lowestSlope = Infinity;
    let leftM = 0;
    for (let step = 0; step < count; step++) {
      const sector = (first + step) & SECTOR_MASK;
      const border = (sector + 1) & SECTOR_MASK;
      const rightM = -sight.across / sight.outward(BORDER_EAST[border], BORDER_NORTH[border]);
      const isCovered = step > 0 && step < count - 1 && leftM > 0 && rightM > 0;
      const nearM = isCovered ? min(leftM, rightM) * SAG : nearestM;
      const farM = isCovered ? max(leftM, rightM) : Infinity;
      leftM = rightM;

      const hiddenBelow = nearM >= distances[sector] ? slopes[sector] : -Infinity;
      if (sight.top / (sight.top > 0 ? nearM : farM) <= hiddenBelow) continue;
      if (firstOpen < 0) firstOpen = step;
      lastOpen = step;
      lowestSlope = min(lowestSlope, hiddenBelow);

      const hidesBelow = solidTop / (solidTop > 0 ? farM : nearM);
      if (isCovered && hidesBelow > slopes[sector]) {
        slopes[sector] = hidesBelow;
        distances[sector] = farM;
      }
    }
    if (firstOpen < 0) return undefined;
    return {
      left: firstOpen === 0 ? sight.left : alongAtBorder(sight, first + firstOpen),
      right: lastOpen === count - 1 ? sight.right : alongAtBorder(sight, first + lastOpen + 1),
      lowestSlope,
    };
  }
}

function alongAtBorder(sight: WallSight, sector: number): number {
  const east = BORDER_EAST[sector & SECTOR_MASK];
  const north = BORDER_NORTH[sector & SECTOR_MASK];
  return (-sight.across / sight.outward(east, north)) * sight.along(east, north);
}
