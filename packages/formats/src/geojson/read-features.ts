import type { Footprint } from '../buildings/footprint.js';
import { fileError, quote, type InputFile } from '../input/input-file.js';
import { textOf } from '../input/text.js';
import { isObject, requireWgs84, type JsonObject } from './json-objects.js';
import { JsonSplitter } from './json-splitter.js';

const OTHER_GEOMETRIES = ['Point', 'MultiPoint', 'LineString', 'MultiLineString'];

/** The features of a FeatureCollection, a lone Feature or a sequence of them, in batches. */
export async function* readGeoJsonFootprints(file: InputFile): AsyncGenerator<Footprint[]> {
  const splitter = new JsonSplitter(file);
  for await (const text of textOf(file)) {
    yield splitter.write(text).flatMap(({ value, line, isRoot }) => {
      const reader = new FeatureReader(file, line);
      return isRoot ? reader.root(value as JsonObject) : [reader.feature(value)];
    });
  }
  splitter.end();
}

class FeatureReader {
  private lowestZ: number | undefined;

  constructor(
    private readonly file: InputFile,
    private readonly line: number,
  ) {}

  root(root: JsonObject): Footprint[] {
    requireWgs84(this.file, root);
    if (root.type === 'FeatureCollection' && Array.isArray(root.features)) return [];
    if (root.type === 'Feature') return [this.feature(root)];
    if ('coordinates' in root || 'geometries' in root) return [this.feature({ geometry: root })];
    const found = typeof root.type === 'string' ? `its type is ${quote(root.type)}` : 'it has no type';
    throw fileError(
      this.file,
      `this JSON is not GeoJSON: ${found}. Upload a FeatureCollection with a features array.`,
      this.line,
    );
  }

  feature(feature: unknown): Footprint {
    if (!isObject(feature) || !('geometry' in feature)) throw this.error('this is not a feature with a geometry');
    const properties = isObject(feature.properties) ? feature.properties : {};
    const id = [feature.id, properties.id, properties.ID, properties['@id']].find(
      (candidate) => typeof candidate === 'string' || typeof candidate === 'number',
    );
    const polygons = this.polygonsOf(feature.geometry);
    return { file: this.file.name, line: this.line, id: id?.toString(), properties, polygons, lowestZ: this.lowestZ };
  }

  private polygonsOf(geometry: unknown): number[][][] {
    if (geometry === null) return [];
    if (!isObject(geometry) || typeof geometry.type !== 'string')
      throw this.error('the geometry has no type, as GeoJSON requires');
    if (geometry.type === 'Polygon') return [this.polygon(geometry.coordinates)];
    if (geometry.type === 'MultiPolygon') return this.list(geometry.coordinates).map((rings) => this.polygon(rings));
    if (geometry.type === 'GeometryCollection')
      return this.list(geometry.geometries).flatMap((part) => this.polygonsOf(part));
    if (OTHER_GEOMETRIES.includes(geometry.type)) return [];
    throw this.error(`${quote(geometry.type)} is not a GeoJSON geometry type`);
  }

  private polygon(rings: unknown): number[][] {
    return this.list(rings).map((positions) => {
      const ring: number[] = [];
      for (const position of this.list(positions)) {
        const [x, y, z] = this.list(position);
        if (typeof x !== 'number' || typeof y !== 'number') {
          throw this.error(`the position ${quote(JSON.stringify(position))} is not a pair of numbers`);
        }
        ring.push(x, y);
        if (typeof z === 'number') this.lowestZ = Math.min(z, this.lowestZ ?? z);
      }
      return ring;
    });
  }

  private list(value: unknown): unknown[] {
    if (!Array.isArray(value))
      throw this.error("the coordinates are missing, or not nested as the geometry's type requires");
    return value;
  }

  private error(problem: string): Error {
    return fileError(this.file, `${problem}. Correct that feature, or export the file again.`, this.line);
  }
}
