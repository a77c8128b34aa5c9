import { unwrapLongitude } from '@urbansky/core';
import { REPROJECT } from '../geojson/json-objects.js';
import { fileError } from '../input/input-file.js';
import type { Footprint } from './footprint.js';

export interface Outlines {
  /** Closed rings of at least three corners, which run on past ±180° rather than jump. */
  polygons: number[][][];
  hadOpenRing: boolean;
}

/** Refuses coordinates that cannot be longitude and latitude. */
export function requireGeographic({ file, line, polygons }: Footprint): void {
  for (const ring of polygons.flat()) {
    for (let at = 0; at < ring.length; at += 2) {
      const [x, y] = [Math.abs(ring[at]), Math.abs(ring[at + 1])];
      if (x <= 360 && y <= 90) continue;
      const advice =
        x <= 90 && y <= 180
          ? 'They look swapped: GeoJSON has longitude first.'
          : `They look like a projected CRS. ${REPROJECT}`;
      throw fileError(
        { name: file },
        `the coordinates ${ring[at]}, ${ring[at + 1]} are not a longitude and a latitude. ${advice}`,
        line,
      );
    }
  }
}

/** The embedded database engine does not survive an open or degenerate ring, so none may reach it. */
export function tidyOutlines(written: readonly number[][][]): Outlines {
  const firstLon = unwrapLongitude(written.flat().find((ring) => ring.length > 0)?.[0] ?? 0);
  let hadOpenRing = false;
  const polygons = written.flatMap((rings) => {
    const closed = rings.map((coordinates) => {
      const ring = coordinates.map((value, at) => (at % 2 === 0 ? unwrapLongitude(value, firstLon) : value));
      if (ring[0] === ring.at(-2) && ring[1] === ring.at(-1)) return ring;
      hadOpenRing = true;
      return [...ring, ring[0], ring[1]];
    });
    const hasArea = (ring: number[]): boolean => ring.length >= 8;
    return closed.length > 0 && hasArea(closed[0]) ? [closed.filter(hasArea)] : [];
  });
  return { polygons, hadOpenRing };
}
