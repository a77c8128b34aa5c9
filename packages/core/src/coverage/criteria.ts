/** What a user needs of an epoch. */
export interface Criteria {
  minSatellites: number;
  maxPdop: number;
  maxHorizontalErrorM?: number | undefined;
}

/** Figures are Infinity where there is no fix. */
export const meets = (criteria: Criteria, satellites: number, pdop: number, horizontalErrorM: number): boolean =>
  satellites >= criteria.minSatellites &&
  pdop <= criteria.maxPdop &&
  horizontalErrorM <= (criteria.maxHorizontalErrorM ?? Infinity);
