import {
  hasWalls,
  inPairs,
  rangeOf,
  shapeOf,
  type Feature,
  type FeatureSource,
  type Polygons,
} from '../buildings/feature.js';
import { fileError, quote, type InputFile } from '../input/input-file.js';
import { Tally } from '../input/tally.js';
import { walkXml, type Attributes, type XmlHandler } from '../input/xml.js';

interface Geometry {
  type: string;
  rings: number[][];
  isExtruded: boolean;
  altitudeMode: string;
}

/** Placemarks with polygons, or with lines that are closed or extruded into walls. */
export const kmlSource = (file: InputFile): FeatureSource => ({
  name: file.name,
  format: 'KML',
  placeNoun: 'line',
  axisOrder: 'east-first',
  async *read(notes) {
    notes.crs = 'EPSG:4326';
    notes.vertical = { reference: 'geoid', unitM: 1 };
    const reader = new PlacemarkReader(file);
    const walk = walkXml(file, reader);
    while (!(await walk.next()).done) yield reader.done.splice(0);
    notes.warnings.push(
      ...reader.unread.report(
        `${file.name}: COLLADA models and network links, which are not read`,
        'Export them as polygons, CityGML or CityJSON.',
      ),
    );
  },
});

class PlacemarkReader implements XmlHandler {
  readonly done: Feature[] = [];
  readonly unread = new Tally();
  private placemark: Pick<Feature, 'place' | 'id' | 'properties'> | undefined;
  private geometries: Geometry[] = [];
  private dataName: string | undefined;

  constructor(private readonly file: InputFile) {}

  open(name: string, attributes: Attributes, line: number, path: readonly string[]): void {
    if (name === 'Placemark')
      [this.placemark, this.geometries] = [{ place: line, id: attributes.id, properties: {} }, []];
    else if (name === 'Data' || name === 'SimpleData') this.dataName = attributes.name;
    else if (name === 'Model' || name === 'NetworkLink') this.unread.add(`line ${line}`);
    else if (/^(Polygon|LineString|LinearRing|Point)$/.test(name) && !path.includes('Polygon'))
      this.geometries.push({ type: name, rings: [], isExtruded: false, altitudeMode: 'clampToGround' });
  }

  close(name: string, written: string, line: number, path: readonly string[]): void {
    const { placemark } = this;
    const geometry = this.geometries.at(-1);
    const text = written.trim();
    if (!placemark) return;
    if (name === 'name' && path.at(-1) === 'Placemark') placemark.properties.name = text;
    else if ((name === 'value' || name === 'SimpleData') && this.dataName) placemark.properties[this.dataName] = text;
    else if (geometry && name === 'extrude') geometry.isExtruded = /^(1|true)$/i.test(text);
    else if (geometry && name === 'altitudeMode') geometry.altitudeMode = text;
    else if (geometry && name === 'coordinates' && text) {
      geometry.rings[path.includes('outerBoundaryIs') ? 'unshift' : 'push'](this.coordinates(text, line));
    } else if (name === 'Placemark') {
      for (const feature of featuresOf(this.geometries)) this.done.push({ ...placemark, ...feature });
      this.placemark = undefined;
    }
  }

  private coordinates(text: string, line: number): number[] {
    return text
      .replace(/\s*,\s*/g, ',')
      .split(/\s+/)
      .flatMap((tuple) => {
        const [lon, lat = NaN, altitude = 0, ...more] = tuple.split(',').map(Number);
        if (Number.isFinite(lon + lat + altitude) && more.length === 0) return [lon, lat, altitude];
        throw fileError(
          this.file,
          `${quote(tuple)} is not longitude,latitude,altitude. Correct it, with decimal points.`,
          line,
        );
      });
  }
}

type Outline = Omit<Feature, 'place' | 'id' | 'properties'>;

const isClosed = ([ring]: number[][]): boolean => ring[0] === ring.at(-3) && ring[1] === ring.at(-2);

/** One for each height in the placemark, of which all but the first are parts. */
function featuresOf(geometries: readonly Geometry[]): Outline[] {
  const areas = geometries.filter(
    ({ type, rings, isExtruded }) =>
      rings.length > 0 && type !== 'Point' && (type !== 'LineString' || isExtruded || isClosed(rings)),
  );
  const point = geometries
    .find(({ type }) => type === 'Point')
    ?.rings.at(0)
    ?.slice(0, 2);
  if (areas.length === 0) return [{ polygons: [], point }];

  const modeOf = ({ altitudeMode }: Geometry): string | undefined =>
    /^(absolute|relative)/i.exec(altitudeMode)?.[0].toLowerCase();
  const faces = areas.map(({ rings }) => rings);
  if (modeOf(areas[0]) && hasWalls(faces)) return [{ ...shapeOf(faces), fromGround: modeOf(areas[0]) === 'relative' }];

  const byHeight = new Map<string, Outline & { polygons: Polygons }>();
  for (const area of areas) {
    const [, top] = rangeOf(area.rings, 2);
    const mode = top === 0 ? undefined : modeOf(area);
    const height = mode === 'absolute' ? { roofAltitudeM: top } : mode ? { heightM: top, fromGround: true } : {};
    const key = JSON.stringify(height);
    const outline = byHeight.get(key) ?? {
      polygons: [],
      ...height,
      ...(byHeight.size > 0 && { role: 'part' as const }),
    };
    outline.polygons.push(area.rings.map(inPairs));
    byHeight.set(key, outline);
  }
  return [...byHeight.values()];
}
