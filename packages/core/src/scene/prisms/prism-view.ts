import { elevationDeg, horizontalLength } from '../../geodesy/local-vector.js';
import type { Building, EdgePoint, Face, View, Viewpoint } from '../layer.js';
import { reachOf } from '../reach.js';
import { MirrorBeam, type Bearing } from './mirror-beam.js';
import { VisibleWalls, type VisibleWall } from './visible-walls.js';
import { findEdges } from './wall-edges.js';
import { WallFace } from './wall-face.js';
import type { WallSearch } from './wall-search.js';
import type { Walls } from './walls.js';

export interface WallIndex {
  walls: Walls;
  search: WallSearch;
  buildingOf: (wall: number) => Building;
}

/** Proposes reflections and edges for all satellites from one search of the walls around an antenna. */
export class PrismView implements View {
  private readonly visible: VisibleWalls;
  private readonly proposals: Face[][][];
  private readonly heightAboveGroundM: number;

  constructor(
    private readonly index: WallIndex,
    private readonly viewpoint: Viewpoint,
  ) {
    const { antenna, ground, directions } = viewpoint;
    this.heightAboveGroundM = ground ? antenna.up - ground.offsetM : 0;
    this.proposals = directions.map(() => []);

    const reach = reachOf(Math.min(90, ...directions.map(elevationDeg)), this.heightAboveGroundM);
    this.visible = new VisibleWalls(index.walls, antenna, reach);
    index.search.run(this.visible);

    const bearings = directions
      .map((direction, satellite): Bearing => {
        const run = horizontalLength(direction);
        return { satellite, east: direction.east / run, north: direction.north / run, slope: direction.up / run };
      })
      .filter(({ slope }) => slope < Infinity)
      .sort((a, b) => a.slope - b.slope);
    for (const wall of this.visible.fronts) {
      const face = this.faceOf(wall.sight.wall);
      this.proposeSingle(wall, face, bearings);
      this.proposeDouble(wall, face, bearings);
    }
  }

  bounces(satellite: number): Face[][] {
    return this.proposals[satellite];
  }

  edges(satellite: number, isBlocked: boolean, limitM: number): EdgePoint[] {
    const { antenna, directions } = this.viewpoint;
    const { buildingOf } = this.index;
    return findEdges(this.visible, { antenna, direction: directions[satellite], isBlocked, limitM, buildingOf });
  }

  /** The wall alone, and with a bounce off the ground before or after it. */
  private proposeSingle({ sight, opening }: VisibleWall, face: Face, bearings: readonly Bearing[]): void {
    const { ground } = this.viewpoint;
    for (const { satellite, east, north, slope } of bearings) {
      const outward = sight.outward(east, north);
      if (outward <= 0) continue;
      const runM = sight.across / outward;
      const alongM = runM * sight.along(east, north);
      if (alongM < opening.left || alongM > opening.right) continue;

      const riseM = runM * slope;
      const proposals = this.proposals[satellite];
      if (riseM <= sight.top) proposals.push([face]);
      if (!ground) continue;
      if (riseM < this.heightAboveGroundM) proposals.push([face, ground]);
      else if (riseM - 2 * this.heightAboveGroundM <= sight.top) proposals.push([ground, face]);
    }
  }

  private proposeDouble(wall: VisibleWall, face: Face, bearings: readonly Bearing[]): void {
    const highestSlope = wall.sight.top / wall.sight.nearest();
    const reaching = bearings.filter(({ slope }) => slope >= wall.opening.lowestSlope && slope <= highestSlope);
    if (reaching.length === 0) return;
    const beam = new MirrorBeam(this.index.walls, this.viewpoint.antenna, wall, reaching, (satellite, second) => {
      this.proposals[satellite].push([face, this.faceOf(second)]);
    });
    this.index.search.run(beam);
  }

  private faceOf(wall: number): Face {
    return new WallFace(this.index.walls, wall, this.index.buildingOf(wall));
  }
}
