import { cityGmlSource } from '../citygml/read-citygml.js';
import { cityJsonSource } from '../cityjson/read-cityjson.js';
import { geoJsonSource } from '../geojson/read-features.js';
import { geoPackageSources } from '../geopackage/read-geopackage.js';
import type { InputFile } from '../input/input-file.js';
import type { Sidecars } from '../input/sidecars.js';
import { kmlSource } from '../kml/read-kml.js';
import { osmSource } from '../osm/read-osm.js';
import { recognise, type Format } from '../registry.js';
import { shapefileSource } from '../shapefile/read-shapefile.js';
import type { FeatureSource, SourceOptions } from './feature.js';
import { chooseLayers } from './layers.js';

const ONE_LAYER: Partial<Record<Format, (file: InputFile, sidecars: Sidecars) => FeatureSource>> = {
  geojson: geoJsonSource,
  cityjson: cityJsonSource,
  citygml: cityGmlSource,
  kml: kmlSource,
  osm: osmSource,
};

/** The files and layers of an upload that hold buildings. */
export async function sourcesOf(
  uploads: readonly InputFile[],
  options: SourceOptions,
): Promise<{ sources: FeatureSource[]; warnings: string[] }> {
  const { files, sidecars, warnings } = await recognise(uploads, 'buildings');
  const sources = files.flatMap((file) => ONE_LAYER[file.format]?.(file, sidecars) ?? []);

  const shapefiles = files.filter(({ format }) => format === 'shapefile');
  if (shapefiles.length > 0) {
    const layers = chooseLayers(
      uploads[0],
      shapefiles.map(({ name }) => name),
      { wanted: options.layer, mayBeTiles: true },
    );
    for (const file of shapefiles)
      if (layers.chosen.includes(file.name)) sources.push(shapefileSource(file, sidecars, options));
    warnings.push(...layers.warnings);
  }
  for (const file of files.filter(({ format }) => format === 'geopackage')) {
    const found = await geoPackageSources(file, options);
    sources.push(...found.sources);
    warnings.push(...found.warnings);
  }
  return { sources, warnings };
}
