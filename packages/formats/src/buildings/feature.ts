/** A feature of a building file, before its attributes are understood. */
export interface Footprint {
  file: string;
  line: number;
  id: string | undefined;
  properties: Record<string, unknown>;
  /** Polygons of rings of x and y in pairs, as the file has them. Empty when the feature is not an area. */
  polygons: number[][][];
  lowestZ: number | undefined;
}

/** How a message names a feature. */
export const labelOf = ({ id, line }: Footprint): string =>
  id === undefined ? `line ${line}` : `"${id}" on line ${line}`;
