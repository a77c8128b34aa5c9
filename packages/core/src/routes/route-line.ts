import { groundDistanceM } from '../geodesy/bounds.js';
import { unwrapLongitude } from '../geodesy/ellipsoid.js';
import { clamp, partitionPoint } from '../numerics/scalars.js';

/** A line of longitudes and latitudes, and perhaps heights, measured along the ground. */
export class RouteLine {
  readonly lengthM: number;
  private readonly distancesM = [0];

  constructor(private readonly positions: readonly (readonly number[])[]) {
    const places = positions.map(([lon, lat]) => ({ lon, lat }));
    for (let at = 1; at < places.length; at++)
      this.distancesM.push(this.distancesM[at - 1] + groundDistanceM(places[at - 1], places[at]));
    this.lengthM = this.distancesM[places.length - 1];
  }

  /** It is cut into this many equal stretches, none longer than `stepM`. */
  stretches(stepM: number): number {
    return Math.max(1, Math.ceil(this.lengthM / stepM));
  }

  at(distanceM: number): number[] {
    const { positions, distancesM } = this;
    const next = clamp(
      partitionPoint(distancesM, (each) => each > distanceM),
      1,
      positions.length - 1,
    );
    const [from, to] = [positions[next - 1], positions[next]];
    const share = clamp((distanceM - distancesM[next - 1]) / (distancesM[next] - distancesM[next - 1]) || 0, 0, 1);
    return from.map((value, axis) =>
      axis === 0 ? unwrapLongitude(value + share * unwrapLongitude(to[0] - value)) : value + share * (to[axis] - value),
    );
  }

  /** The part between two distances, with its corners. */
  between(fromM: number, toM: number): number[][] {
    const corners = this.positions.slice(
      partitionPoint(this.distancesM, (each) => each > fromM),
      partitionPoint(this.distancesM, (each) => each >= toM),
    );
    return [this.at(fromM), ...corners, this.at(toM)].map(([lon, lat]) => [lon, lat]);
  }
}
