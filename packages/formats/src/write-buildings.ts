import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { StoredBuilding } from './buildings/exported.js';
import { writeGeoJson } from './geojson/write-buildings.js';
import { ShapefileWriter } from './shapefile/write-shapefile.js';

export { buildingFeature } from './geojson/write-buildings.js';

const DATUM = 'DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]]';
const GEOGRAPHIC = `GEOGCS["GCS_WGS_1984",${DATUM},PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;
const ELLIPSOIDAL = `VERTCS["WGS_1984",${DATUM},PARAMETER["Vertical_Shift",0.0],PARAMETER["Direction",1.0],UNIT["Meter",1.0]]`;

export interface ModelExport {
  format: 'geojson' | 'shp';
  /** Otherwise its heights are ellipsoidal. */
  isFromGround: boolean;
  /** Other files are made beside it. */
  path: string;
}

/** Writes GeoJSON, or a zip of shapefiles: one of solids, and one of trees and poles if there are any. */
export async function writeBuildings(
  pages: AsyncIterable<{ records: StoredBuilding[] }>,
  { format, isFromGround, path }: ModelExport,
): Promise<void> {
  if (format === 'geojson') return pipeline(writeGeoJson(pages), createWriteStream(path));

  const layers = await Promise.all(
    ['buildings', 'trees_and_poles'].map(async (name, at) => ({
      name,
      isPoints: at === 1,
      writer: await ShapefileWriter.open(`${path}.${name}`, at === 1),
    })),
  );
  try {
    for await (const { records } of pages)
      for (const { writer, isPoints } of layers)
        await writer.add(records.filter(({ kind }) => (kind === 'tree' || kind === 'pole') === isPoints));
  } finally {
    for (const { writer } of layers) await writer.close();
  }

  const zip = new ZipFile();
  for (const { name, isPoints } of layers.filter(({ writer }) => writer.count > 0)) {
    for (const extension of ['shp', 'shx', 'dbf']) zip.addFile(`${path}.${name}.${extension}`, `${name}.${extension}`);
    zip.addBuffer(Buffer.from(isFromGround || isPoints ? GEOGRAPHIC : `${GEOGRAPHIC},${ELLIPSOIDAL}`), `${name}.prj`);
    zip.addBuffer(Buffer.from('UTF-8'), `${name}.cpg`);
  }
  zip.end();
  return pipeline(zip.outputStream, createWriteStream(path));
}
