import { fileError, headOf, quote, type InputFile } from './input/input-file.js';
import { SIDECAR_NAME, Sidecars } from './input/sidecars.js';
import { decoderFor, withPlainBlanks } from './input/text.js';
import { unpack } from './input/unpack.js';

const HEAD_BYTES = 8192;

/** A city model brings thousands, which are not worth a warning. */
const TEXTURE_NAME = /\/.*\.(jpe?g|png|gif|bmp)$/i;

export type Content = 'orbits' | 'observations' | 'buildings' | 'surfaces' | 'tracks';

interface Signature {
  /** What it can be read as, the likeliest first. */
  contents?: Content[];
  /** Completes "this is …". */
  description: string;
  pattern: RegExp;
  /** Whether the pattern is for bytes, as Latin-1, rather than for text. */
  isBinary?: boolean;
  /** For what is recognised but cannot be read. */
  remedy?: string;
}

/** The first match wins. */
const SIGNATURES = {
  shapefile: { contents: ['buildings'], description: 'a shapefile', pattern: /^\0\0'\n/, isBinary: true },
  geopackage: { contents: ['buildings'], description: 'a GeoPackage', pattern: /^SQLite format 3/, isBinary: true },
  geotiff: { contents: ['surfaces'], description: 'a TIFF raster', pattern: /^(II[*+]\0|MM\0[*+])/, isBinary: true },
  las: { contents: ['surfaces'], description: 'a LAS or LAZ point cloud', pattern: /^LASF/, isBinary: true },
  'other-geodata': {
    description: 'an OSM PBF, GeoParquet or FlatGeobuf file',
    pattern: /^(.{6}OSMHeader|PAR1|fgb.fgb)/s,
    isBinary: true,
    remedy: 'Convert it, for example with ogr2ogr out.gpkg FILE.',
  },
  sp3: { contents: ['orbits'], description: 'an SP3 orbit file', pattern: /^\s*#[a-d ][PV ]\d{4} /im },
  'rinex-observation': {
    contents: ['observations'],
    description: 'a RINEX observation file',
    pattern: /^.{20}O.*RINEX VERSION \/ TYPE/im,
  },
  'rinex-navigation': {
    contents: ['orbits'],
    description: 'a RINEX navigation file',
    pattern: /^.{20}([NGHELJI]|C(?!LOCK| {19})).*RINEX VERSION \/ TYPE/im,
  },
  'rinex-other': {
    description: 'a RINEX file of clocks or weather',
    pattern: /RINEX VERSION \/ TYPE/i,
  },
  yuma: { contents: ['orbits'], description: 'a YUMA almanac', pattern: /^[ \t]*Time of Applicability/im },
  sem: {
    contents: ['orbits'],
    description: 'a SEM almanac',
    pattern: /^[ \t]*\d{1,4}[ \t]+\d{1,6}\s*[\r\n](\s*\d{1,3}[ \t]*[\r\n]){3}\s*-?\d?[.,]\d+[ED][+-]\d/im,
  },
  tle: {
    contents: ['orbits'],
    description: 'a list of two-line orbital elements',
    pattern: /^[ \t]*1 [ \dA-Z]{5}[A-Z ] .{8} [ \d]{5}[.,]\d{8}/im,
  },
  'android-log': {
    contents: ['observations'],
    description: 'an Android GnssLogger log of observations',
    pattern: /^#\s*(Raw|Status),/im,
  },
  nmea: {
    contents: ['observations', 'tracks'],
    description: 'an NMEA log of observations',
    pattern: /\$(G[A-Z]|BD|QZ)[A-Z]{3},[^\n]*\*[0-9A-F]{2}/i,
  },
  cityjson: {
    contents: ['buildings'],
    description: 'a CityJSON city model',
    pattern: /^\W{0,99}\{.*("CityJSON(Feature)?"|"CityObjects"\s*:)|^\W{0,99}\{\s*"(vertices|appearance|transform)"/s,
  },
  geojson: { contents: ['buildings', 'tracks'], description: 'a JSON file, as for buildings', pattern: /^\W{0,99}\{/ },
  html: {
    description: 'a web page (HTML), probably the login or error page of a download',
    pattern: /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)/i,
    remedy: 'Download the file itself.',
  },
  gpx: { contents: ['tracks'], description: 'a GPX track', pattern: /<(\w+:)?gpx[\s>]/i },
  kml: { contents: ['buildings'], description: 'a KML file', pattern: /<(\w+:)?(kml|Placemark)[\s>]/ },
  osm: { contents: ['buildings'], description: 'an OpenStreetMap file', pattern: /<osm[\s>]/ },
  citygml: {
    contents: ['buildings'],
    description: 'a CityGML city model',
    pattern: /<(\w+:)?CityModel[\s>]|opengis\.net\/citygml/,
  },
  'other-xml': {
    description: 'XML of another kind, such as plain GML',
    pattern: /^\s*<(\?xml|[\w:]+\s[^>]*xmlns)/,
    remedy: 'If it holds geodata, convert it, for example with ogr2ogr out.gpkg FILE.',
  },
  'ascii-grid': {
    contents: ['surfaces'],
    description: 'an ESRI ASCII grid',
    pattern: /^(?=.*\bncols\s+\d)(?=.*\bnrows\s+\d)/is,
  },
  'rtklib-pos': { contents: ['tracks'], description: 'an RTKLIB solution', pattern: /^%\s+(GPST|UTC|JST)[\s,;]/im },
  'other-archive': {
    description: 'a tar, bzip2, xz, 7z or RAR archive',
    pattern: /^(BZh\d|.7zXZ|7z..'|Rar!|.{257}ustar)/s,
    remedy: 'Unpack it, or pack it with gzip or zip.',
  },
  table: {
    contents: ['tracks', 'surfaces'],
    description: 'a table of positions',
    pattern: /^(?=.*\blat)(?=.*\b(lon|lng)).*[,;\t]/im,
  },
  xyz: {
    contents: ['surfaces'],
    description: 'a table of numbers, as for an XYZ surface',
    pattern: /^[ \t",;]*(?:[-+]?\d[\d.e+-]*[ \t,;|"]+){2}[-+]?\d/im,
  },
} satisfies Record<string, Signature>;

export type Format = keyof typeof SIGNATURES;

const WANTED: Record<Content, { formats: string; elsewhere: string }> = {
  orbits: { formats: 'SP3, RINEX navigation, YUMA, SEM or TLE files', elsewhere: 'Upload it to /v1/ephemerides.' },
  observations: {
    formats: 'RINEX or CRINEX observation files, GnssLogger or NMEA logs',
    elsewhere: 'Upload it to /v1/observations.',
  },
  tracks: {
    formats: 'CSV with a header row, GPX, GeoJSON, NMEA or RTKLIB .pos files',
    elsewhere: 'Upload it to /v1/tracks.',
  },
  buildings: {
    formats: 'shapefiles, GeoJSON, GeoPackage, OSM XML, CityJSON, CityGML or KML',
    elsewhere: 'Upload it to /v1/building-models.',
  },
  surfaces: { formats: 'GeoTIFF, ESRI ASCII grid, XYZ, LAS or LAZ files', elsewhere: 'Upload it to /v1/surfaces.' },
};

export interface RecognisedFile extends InputFile {
  format: Format;
}

/**
 * Unpacks an upload and tells its files by their content. Inside an archive, a stray file (a README, say) is passed
 * over with a warning; a loose file of the wrong kind is refused.
 */
export async function recognise(
  uploads: readonly InputFile[],
  wanted: Content,
): Promise<{ files: RecognisedFile[]; sidecars: Sidecars; warnings: string[] }> {
  const files: RecognisedFile[] = [];
  const sidecars: InputFile[] = [];
  const warnings: string[] = [];
  const hasSidecars = wanted === 'buildings' || wanted === 'surfaces';
  for (const upload of uploads) {
    const refusals: Error[] = [];
    const before = files.length;
    for (const file of await unpack(upload)) {
      if (wanted === 'buildings' && TEXTURE_NAME.test(file.name.slice(upload.name.length))) continue;
      const verdict = hasSidecars && SIDECAR_NAME.test(file.name) ? undefined : await identify(file, wanted);
      if (!verdict) sidecars.push(file);
      else if ('format' in verdict) files.push({ ...file, format: verdict.format });
      else refusals.push(fileError(file, verdict.problem));
    }
    if (files.length === before && refusals.length > 0) throw refusals[0];
    warnings.push(...refusals.slice(0, 10).map(({ message }) => `Not read: ${message}`));
  }
  if (files.length === 0)
    throw fileError(
      sidecars.at(0) ?? uploads[0],
      'this only accompanies another file, such as a .shp or a .kml, which is missing. Upload them together.',
    );
  return { files, sidecars: new Sidecars(sidecars), warnings };
}

async function identify(file: InputFile, wanted: Content): Promise<{ format: Format } | { problem: string }> {
  const head = await headOf(file, HEAD_BYTES);
  const text = withPlainBlanks(decoderFor(head).write(head));
  const expected = `Here ${WANTED[wanted].formats} are expected, plain or as gzip, .Z or zip.`;
  if (head.length < HEAD_BYTES && text.trim() === '') return { problem: `the file is empty. ${expected}` };

  const match = (Object.entries(SIGNATURES) as [Format, Signature][]).find(([, { pattern, isBinary }]) =>
    pattern.test(isBinary ? head.toString('latin1') : text),
  );
  if (!match) {
    const start = quote(text.trimStart().split(/[\r\n]/, 1)[0]);
    return { problem: `the format is not recognised; line 1 reads ${start}. ${expected}` };
  }
  const [format, { contents, description, remedy }] = match;
  if (contents?.includes(wanted)) return { format };
  const advice = contents ? WANTED[contents[0]].elsewhere : remedy;
  return { problem: [`this is ${description}.`, advice, expected].filter(Boolean).join(' ') };
}
