import type { Local } from '../../geodesy/local-vector.js';
import type { Reach } from '../reach.js';
import { Horizon, type Opening } from './horizon.js';
import type { Region, Square } from './wall-search.js';
import { facesPoint, WallSight } from './wall-sight.js';
import { WALL_STRIDE, type Walls } from './walls.js';

export interface VisibleWall {
  sight: WallSight;
  opening: Opening;
  /** Whether the building's outline, as the antenna sees it, turns away at each end. */
  endsLeft: boolean;
  endsRight: boolean;
}

/** Collects the walls that an antenna may see and that reach high enough to matter. */
export class VisibleWalls implements Region {
  readonly fronts: VisibleWall[] = [];
  /** The far walls of raised prisms overhead, turned round: the sky begins at their lower edge. */
  readonly eaves: WallSight[] = [];

  readonly east: number;
  readonly north: number;
  private readonly up: number;
  private readonly horizon = new Horizon();
  private spare = new WallSight();

  constructor(
    private readonly walls: Walls,
    antenna: Local,
    private readonly reach: Reach,
  ) {
    this.east = antenna.east;
    this.north = antenna.north;
    this.up = antenna.up;
  }

  judge(square: Square): void {
    const { distanceM, sizeM } = square;
    const neededM = distanceM * this.reach.slope - this.reach.dropM;
    const slope = this.horizon.slopeOver(square, neededM / distanceM);
    const hiddenM = slope * (slope > 0 ? distanceM : distanceM + sizeM * Math.SQRT2);
    square.lowestTop = this.up + (hiddenM > neededM ? hiddenM : neededM);
  }

  visit(wall: number): void {
    const { walls, east, north, up } = this;
    if (!facesPoint(walls, wall, east, north)) {
      const isOverhead = walls.geometry[wall * WALL_STRIDE + 5] > up;
      if (isOverhead) this.eaves.push(new WallSight().aim(walls, wall, east, north, up).turnRound());
      return;
    }

    const sight = this.spare.aim(walls, wall, east, north, up);
    const opening = sight.across > 0 ? this.horizon.admit(sight) : undefined;
    if (!opening) return;
    this.spare = new WallSight();
    this.fronts.push({
      sight,
      opening,
      endsLeft: !facesPoint(walls, walls.previous[wall], east, north),
      endsRight: !facesPoint(walls, walls.next[wall], east, north),
    });
  }
}
