import { boxAround, geodetic, geodeticToEcef, type BuildingRecord, type LatLon, type Prism } from '@urbansky/core';
import type { Database } from './database.js';
import { decodeMultiPolygon, encodeMultiPolygon } from './wkb.js';

/** All that can be seen from within a circle: what reaches above a funnel that rises from its rim. */
export interface Funnel {
  centre: LatLon;
  radiusM: number;
  floorM: number;
  /** Rise over run. */
  slope: number;
  /** Nothing in the model is higher, which bounds the search. */
  ceilingM: number;
}

const INSERT = `
  WITH given AS MATERIALIZED (
    SELECT *, ordinality::integer - 1 AS index, ST_GeomFromWKB(wkb, 4326) AS shape
    FROM unnest($3::text[], $4::text[], $5::text[], $6::float8[], $7::float8[], $8::boolean[],
                $9::float8[], $10::float8[], $11::float8[], $12::float8[], $13::bytea[])
         WITH ORDINALITY AS columns (id, name, material, base_m, roof_m, raised, x, y, z, radius_m, wkb)
  ), mended AS MATERIALIZED (
    SELECT index, ST_Multi(ST_CollectionExtract(ST_MakeValid(shape, 'method=structure keepcollapsed=false'), 3)) AS mended
    FROM given WHERE NOT ST_IsValid(shape, 0)
  ), stored AS (
    INSERT INTO buildings
    SELECT $1, $2 + index, id, name, material, base_m, roof_m, raised, x, y, z, radius_m, coalesce(mended, shape)
    FROM given LEFT JOIN mended USING (index) WHERE NOT ST_IsEmpty(coalesce(mended, shape))
    ON CONFLICT DO NOTHING
  )
  SELECT index, ST_IsEmpty(mended) AS collapsed FROM mended ORDER BY index`;

const SELECT_IN_FUNNEL = `
  SELECT id, name, material, base_m AS "baseM", roof_m AS "roofM", raised, ST_AsBinary(footprint, 'NDR') AS wkb
  FROM buildings
  WHERE dataset_id = $1
    AND (footprint && ST_MakeEnvelope($2, $3, $4, $5, 4326)
      OR footprint && ST_MakeEnvelope($2 - 360, $3, $4 - 360, $5, 4326)
      OR footprint && ST_MakeEnvelope($2 + 360, $3, $4 + 360, $5, 4326))
    AND roof_m - $10 >= $11 * (sqrt((centre_x - $6) ^ 2 + (centre_y - $7) ^ 2 + (centre_z - $8) ^ 2) - radius_m - $9)
  ORDER BY position`;

export class Buildings {
  constructor(private readonly database: Database) {}

  /**
   * Stores a batch, repairing outlines that are not valid; rings must be closed. Repeating a call changes nothing.
   * Returns the places in the batch of those that were repaired, and of those that were left with no area.
   */
  async save(
    datasetId: string,
    firstPosition: number,
    batch: readonly BuildingRecord[],
  ): Promise<{ repaired: number[]; collapsed: number[] }> {
    const centres = batch.map(({ centre }) => geodeticToEcef(geodetic(centre)));
    const invalid = await this.database.rows<{ index: number; collapsed: boolean }>(INSERT, [
      datasetId,
      firstPosition,
      ...(['id', 'name', 'material', 'baseM', 'roofM', 'raised'] as const).map((key) =>
        batch.map((building) => building[key]),
      ),
      ...(['x', 'y', 'z'] as const).map((axis) => centres.map((centre) => centre[axis])),
      batch.map(({ radiusM }) => radiusM),
      batch.map(({ polygons }) => encodeMultiPolygon(polygons)),
    ]);
    return {
      repaired: invalid.filter(({ collapsed }) => !collapsed).map(({ index }) => index),
      collapsed: invalid.filter(({ collapsed }) => collapsed).map(({ index }) => index),
    };
  }

  /** Without this the planner would take a freshly filled table for an empty one. */
  async refreshStatistics(): Promise<void> {
    await this.database.change('ANALYZE buildings (dataset_id, footprint)');
  }

  async inFunnel(datasetId: string, { centre, radiusM, floorM, slope, ceilingM }: Funnel): Promise<Prism[]> {
    const box = boxAround(centre, radiusM + Math.max(0, ceilingM - floorM) / slope);
    const { x, y, z } = geodeticToEcef(geodetic(centre));
    const rows = await this.database.rows<Omit<Prism, 'polygons'> & { wkb: Buffer }>(SELECT_IN_FUNNEL, [
      datasetId,
      ...box,
      ...[x, y, z, radiusM, floorM, slope],
    ]);
    return rows.map(({ wkb, ...building }) => ({ ...building, polygons: decodeMultiPolygon(wkb) }));
  }
}
