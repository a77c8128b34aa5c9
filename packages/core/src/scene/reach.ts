import { toRadians } from '../numerics/scalars.js';

/**
 * An edge weakens a signal up to 0.28·√d metres before it blocks it (v = −0.78 at L5). At any distance d that is
 * within this angle plus this height.
 */
const FRESNEL_MARGIN_DEG = 2;
const FRESNEL_MARGIN_M = 0.6;

/** A cone, open upward: only what reaches into it can matter to satellites at or above an elevation. */
export interface Reach {
  /** Rise over run. */
  slope: number;
  /** How far the tip lies below the antenna. */
  dropM: number;
}

/** A signal that bounces off the ground arrives as if at the antenna's mirror image, twice its height further down. */
export function reachOf(lowestElevationDeg: number, heightAboveGroundM: number): Reach {
  const angle = toRadians(Math.max(0, lowestElevationDeg - FRESNEL_MARGIN_DEG));
  return { slope: Math.tan(angle), dropM: Math.max(2 * heightAboveGroundM, FRESNEL_MARGIN_M / Math.cos(angle)) };
}
