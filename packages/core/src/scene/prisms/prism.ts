import type { LatLon } from '../../geodesy/ellipsoid.js';
import type { Building } from '../layer.js';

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

/** A building as it is imported and stored. Without a roof height it is counted, but is no obstacle. */
export interface BuildingRecord extends Omit<Prism, 'roofM'> {
  roofM: number | null;
  /** A circle that holds the footprint. */
  centre: LatLon;
  radiusM: number;
}
