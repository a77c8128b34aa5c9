/** GeoPackage geometry: a short header, then ISO well-known binary. */
import { hasWalls, shapeOf, type Polygons, type Shape } from '../buildings/feature.js';

const TYPES = {
  point: 1,
  line: 2,
  polygon: 3,
  arcs: 8,
  compoundCurve: 9,
  curvePolygon: 10,
  polyhedron: 15,
  tin: 16,
  triangle: 17,
};
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const MAX_DEPTH = 16;

/** Keeps the chords of an arc within 0.1 % of its radius. */
const ARC_STEP = Math.PI / 36;

/** Throws a RangeError for bytes that are no geometry. */
export function readGeometry(blob: Uint8Array): Shape {
  const reader = new WkbReader(
    new DataView(blob.buffer, blob.byteOffset, blob.length),
    8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7],
  );
  if (blob[0] !== 0x47 || blob[1] !== 0x50) throw new RangeError('The header is missing');
  reader.geometry(0);
  const { polygons, points, isSolid } = reader;
  return { ...shapeOf(polygons, isSolid || hasWalls(polygons)), point: points.length === 1 ? points[0] : undefined };
}

class WkbReader {
  readonly polygons: Polygons = [];
  readonly points: number[][] = [];
  isSolid = false;
  private isLittleEndian = true;
  private hasZ = false;
  private hasM = false;

  constructor(
    private readonly view: DataView,
    private at: number,
  ) {}

  /** Keeps polygons and points, and returns a curve. */
  geometry(depth: number): number[] {
    if (depth > MAX_DEPTH) throw new RangeError('The geometry is nested too deeply');
    this.isLittleEndian = this.view.getUint8(this.at++) === 1;
    const code = this.integer();
    // Older writers mark Z and M by the top bits, and ISO by the thousands.
    const iso = code & 0xffff;
    const type = iso % 1000;
    this.hasZ = code >>> 31 === 1 || Math.floor(iso / 1000) % 2 === 1;
    this.hasM = ((code >>> 30) & 1) === 1 || iso >= 2000;
    this.isSolid ||= type === TYPES.polyhedron || type === TYPES.tin;

    if (type === TYPES.line) return this.line();
    if (type === TYPES.arcs) return alongArcs(this.line());
    if (type === TYPES.point) this.points.push(this.position().slice(0, 2));
    else if (type === TYPES.polygon || type === TYPES.triangle) this.polygons.push(this.list(() => this.line()));
    else {
      const members = this.list(() => this.geometry(depth + 1));
      if (type === TYPES.compoundCurve) return members.flat();
      if (type === TYPES.curvePolygon) this.polygons.push(members);
    }
    return [];
  }

  private list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.integer(); left > 0; left--) items.push(read());
    return items;
  }

  private line(): number[] {
    return this.list(() => this.position()).flat();
  }

  private position(): number[] {
    const position = [this.double(), this.double(), this.hasZ ? this.double() : NaN];
    if (this.hasM) this.double();
    return position;
  }

  private integer(): number {
    return this.view.getUint32((this.at += 4) - 4, this.isLittleEndian);
  }

  private double(): number {
    return this.view.getFloat64((this.at += 8) - 8, this.isLittleEndian);
  }
}

/** Each arc is a start, a point on the way and an end, which is the start of the next. */
function alongArcs(points: readonly number[]): number[] {
  const line = points.slice(0, 3);
  for (let at = 0; at + 8 < points.length; at += 6) {
    const [x, y, z] = points.slice(at, at + 3);
    const [midX, midY, endX, endY] = [points[at + 3] - x, points[at + 4] - y, points[at + 6] - x, points[at + 7] - y];
    const turn = 2 * (midX * endY - midY * endX);
    const isCircle = endX === 0 && endY === 0;
    const [midSquared, endSquared] = [midX ** 2 + midY ** 2, endX ** 2 + endY ** 2];
    const centreX = isCircle ? midX / 2 : (endY * midSquared - midY * endSquared) / turn;
    const centreY = isCircle ? midY / 2 : (midX * endSquared - endX * midSquared) / turn;
    const start = Math.atan2(-centreY, -centreX);
    const anticlockwise = (Math.atan2(endY - centreY, endX - centreX) - start + 2 * Math.PI) % (2 * Math.PI);
    const sweep = isCircle ? 2 * Math.PI : turn > 0 ? anticlockwise : anticlockwise - 2 * Math.PI;
    const radius = Math.hypot(centreX, centreY);
    const steps = Number.isFinite(radius) ? Math.ceil(Math.abs(sweep) / ARC_STEP) : 0;
    for (let step = 1; step < steps; step++) {
      const angle = start + (sweep * step) / steps;
      line.push(x + centreX + radius * Math.cos(angle), y + centreY + radius * Math.sin(angle), z);
    }
    line.push(...points.slice(at + 6, at + 9));
  }
  return line;
}
