import { fileError, type InputFile } from '../input/input-file.js';

export type JsonObject = Record<string, unknown>;

const WGS84_NAME = /(CRS:?84h?|EPSG\W+(\d+\.\d+\W+|0\/)?(4326|4979))$/i;

export const REPROJECT =
  'Reproject the file to WGS 84 longitude and latitude, for example with ogr2ogr -t_srs EPSG:4326.';

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** GeoJSON from before RFC 7946 may name another coordinate system. */
export function requireWgs84(file: InputFile, { crs }: JsonObject): void {
  if (!isObject(crs)) return;
  const name = JSON.stringify(isObject(crs.properties) ? (crs.properties.name ?? crs.properties) : crs);
  if (!WGS84_NAME.test(name.replaceAll('"', '')))
    throw fileError(file, `its crs member names the coordinate system ${name}. ${REPROJECT}`);
}
