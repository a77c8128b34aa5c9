import { toDegrees, toRadians } from '../numerics/scalars.js';

const { atan2, cos, sin, sqrt } = Math;

/** A point in metres, or a direction, in a local east-north-up frame. */
export interface Local {
  east: number;
  north: number;
  up: number;
}

export interface LookAngles {
  /** Clockwise from true north, 0 to 360. */
  azimuthDeg: number;
  elevationDeg: number;
}

export const local = (east: number, north: number, up: number): Local => ({ east, north, up });

export const UP: Readonly<Local> = local(0, 0, 1);

export const dot = (a: Local, b: Local): number => a.east * b.east + a.north * b.north + a.up * b.up;

export const cross = (a: Local, b: Local): Local =>
  local(a.north * b.up - a.up * b.north, a.up * b.east - a.east * b.up, a.east * b.north - a.north * b.east);

export const length = (a: Local): number => sqrt(dot(a, a));

export const horizontalLength = (a: Local): number => sqrt(a.east * a.east + a.north * a.north);

export const subtract = (a: Local, b: Local): Local => local(a.east - b.east, a.north - b.north, a.up - b.up);

export const scale = (a: Local, factor: number): Local => local(a.east * factor, a.north * factor, a.up * factor);

export const normalise = (a: Local): Local => scale(a, 1 / length(a));

export const advance = (from: Local, direction: Local, distance: number): Local =>
  local(
    from.east + direction.east * distance,
    from.north + direction.north * distance,
    from.up + direction.up * distance,
  );

/** The direction after a specular bounce off a plane with this unit normal. */
export const mirror = (direction: Local, normal: Local): Local =>
  advance(direction, normal, -2 * dot(direction, normal));

export const elevationDeg = (direction: Local): number => toDegrees(atan2(direction.up, horizontalLength(direction)));

export const lookAngles = (direction: Local): LookAngles => ({
  azimuthDeg: (toDegrees(atan2(direction.east, direction.north)) + 360) % 360,
  elevationDeg: elevationDeg(direction),
});

export function directionOf(angles: LookAngles): Local {
  const azimuth = toRadians(angles.azimuthDeg);
  const elevation = toRadians(angles.elevationDeg);
  return local(sin(azimuth) * cos(elevation), cos(azimuth) * cos(elevation), sin(elevation));
}
