import { Bounds } from '../geodesy/bounds.js';
import type { LatLon } from '../geodesy/ellipsoid.js';
import type { Building } from './layer.js';

/** Longitude and latitude in degrees, in pairs. A ring may repeat its first vertex, and may run either way round. */
export type Ring = ArrayLike<number>;

/** An outline followed by its courtyards. */
export type Polygon = readonly Ring[];

/** A footprint with vertical walls and a level roof. Heights are ellipsoidal. */
export interface Prism extends Building {
  polygons: readonly Polygon[];
  baseM: number;
  roofM: number;
  /** True when there is air below the base. Otherwise the prism stands on the ground, and is solid all the way down. */
  raised: boolean;
}

/** Flat faces of any slope. They need not close, and each blocks and reflects on both sides. */
export interface Mesh {
  /** Longitude, latitude and height, in threes. Faces that meet share their vertices. */
  vertices: Float64Array;
  /** Each is an outline followed by its holes, as indices of vertices. A ring does not repeat its first. */
  faces: number[][][];
}

export const STRUCTURE_KINDS = ['building', 'bridge', 'pole', 'tree'] as const;
export type StructureKind = (typeof STRUCTURE_KINDS)[number];

/** Anything that stands in a city. The prism is its shape, or else the hull of its mesh or of a tree's crown. */
export interface Structure extends Prism {
  kind?: StructureKind;
  mesh?: Mesh | undefined;
  /** True when its heights count from the ground on which it stands. */
  fromGround?: boolean;
}

/** A structure as it is imported and stored. Without a roof height it is counted, but is no obstacle. */
export interface BuildingRecord extends Omit<Required<Structure>, 'roofM' | 'mesh'> {
  roofM: number | null;
  mesh: Mesh | undefined;
  /** A circle that holds the footprint. */
  centre: LatLon;
  radiusM: number;
}

export function outlineBounds({ polygons }: Pick<Prism, 'polygons'>): Bounds {
  const bounds = new Bounds();
  for (const [outline] of polygons) {
    for (let at = 0; at < outline.length; at += 2) bounds.add(outline[at], outline[at + 1]);
  }
  return bounds;
}

export const liftMesh = ({ vertices, faces }: Mesh, byM: number): Mesh => ({
  vertices: vertices.map((value, at) => (at % 3 === 2 ? value + byM : value)),
  faces,
});
