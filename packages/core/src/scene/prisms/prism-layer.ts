import type { LocalFrame } from '../../geodesy/local-frame.js';
import { horizontalLength, UP, type Local } from '../../geodesy/local-vector.js';
import type { Building, Face, Layer, Obstruction, View, Viewpoint } from '../layer.js';
import { Scene } from '../scene.js';
import { Footprints } from './footprints.js';
import type { Prism } from './prism.js';
import { PrismView, type WallIndex } from './prism-view.js';
import { Undersides } from './undersides.js';
import { buildWallGrid } from './wall-grid.js';
import { WallSearch } from './wall-search.js';
import { NO_WALL, WallTracer } from './wall-tracer.js';
import { buildWalls, type Walls } from './walls.js';

/** Enough neighbours that one sunken or mislabelled base does not move the ground. */
const GROUND_WITNESSES = 5;

/** The frame's origin should be within a kilometre or so of the antennas: walls are vertical there. */
export function buildPrismScene(frame: LocalFrame, prisms: readonly Prism[]): Scene {
  const walls = buildWalls(prisms, frame);
  return new Scene(frame, walls.count > 0 ? [new PrismLayer(prisms, walls)] : []);
}

class PrismLayer implements Layer {
  private readonly buildings: Building[];
  /** Ellipsoidal; NaN for a raised prism. */
  private readonly groundHeights: Float64Array;
  private readonly index: WallIndex;
  private readonly tracer: WallTracer;
  private readonly footprints: Footprints;
  private readonly undersides: Undersides | undefined;

  constructor(prisms: readonly Prism[], walls: Walls) {
    this.buildings = prisms.map(({ id, name, material }) => ({ id, name, material }));
    this.groundHeights = Float64Array.from(prisms, ({ raised, baseM }) => (raised ? NaN : baseM));

    const grid = buildWallGrid(walls);
    this.tracer = new WallTracer(walls, grid);
    const buildingOf = (wall: number): Building => this.buildings[walls.prismOf[wall]];
    this.index = { walls, search: new WallSearch(grid, walls.count), buildingOf };

    const solid = [...prisms.keys()].filter((prism) => walls.prismStart[prism] < walls.prismStart[prism + 1]);
    const raised = solid.filter((prism) => prisms[prism].raised);
    this.footprints = new Footprints(walls, solid);
    this.undersides = raised.length > 0 ? new Undersides(walls, raised) : undefined;
  }

  blocks(from: Local, direction: Local, lengthM: number): boolean {
    return (
      this.tracer.trace(from, direction, lengthM, 'any') !== NO_WALL ||
      this.undersides?.hit(from, direction, lengthM) !== undefined
    );
  }

  hitDistanceM(from: Local, direction: Local): number {
    let nearestM = this.tracer.trace(from, direction, Infinity, 'nearest') === NO_WALL ? Infinity : this.tracer.hitM;
    // Each deck that is found shortens the ray, until none is left before its end.
    for (let deck; (deck = this.undersides?.hit(from, direction, nearestM * (1 - 1e-9))) !== undefined;) {
      nearestM = (this.footprints.bottom(deck) - from.up) / direction.up;
    }
    return nearestM;
  }

  obstruction(from: Local, direction: Local): Obstruction | undefined {
    const run = horizontalLength(direction);
    const wall = this.tracer.trace(from, direction, Infinity, 'highest');
    if (wall !== NO_WALL) return { building: this.index.buildingOf(wall), skylineSlope: this.tracer.topRise / run };

    const prism = this.undersides?.hit(from, direction, Infinity);
    if (prism === undefined) return undefined;
    // The way to a deck's underside leads beneath its near wall, unless the deck is overhead.
    const nearM = this.footprints.entryDistanceM(prism, from, direction) * run;
    const skylineSlope = nearM > 0 ? (this.footprints.top(prism) - from.up) / nearM : Infinity;
    return { building: this.buildings[prism], skylineSlope };
  }

  solidAt({ east, north, up }: Local): Building | undefined {
    const { footprints } = this;
    const prism = footprints
      .covering(east, north)
      .find((each) => up < footprints.top(each) && up > footprints.bottom(each));
    return prism === undefined ? undefined : this.buildings[prism];
  }

  roofBelow({ east, north, up }: Local): Face | undefined {
    const { footprints } = this;
    const prism = footprints
      .covering(east, north)
      .filter((each) => footprints.top(each) <= up)
      .sort((a, b) => footprints.top(b) - footprints.top(a))
      .at(0);
    if (prism === undefined) return undefined;
    return {
      kind: 'roof',
      normal: UP,
      offsetM: footprints.top(prism),
      building: this.buildings[prism],
      contains: (point) => footprints.covers(prism, point.east, point.north),
    };
  }

  groundHeightsM({ east, north }: Local): number[] {
    return this.footprints
      .nearest(east, north, GROUND_WITNESSES)
      .map((prism) => this.groundHeights[prism])
      .filter((heightM) => !Number.isNaN(heightM));
  }

  viewFrom(viewpoint: Viewpoint): View {
    return new PrismView(this.index, viewpoint);
  }
}
