import { VERTICAL_REFERENCES } from '@urbansky/core';
import { z } from 'zod';
import { timeSchema } from './common.js';
import { problemSchema } from './problem.js';

const fieldSchema = z.string().min(1).max(200);

const bboxSchema = z.tuple([z.number(), z.number(), z.number(), z.number()]).describe('West, south, east, north');

const commonOptions = {
  name: z
    .string()
    .min(1)
    .max(200)
    .regex(/^[^\0]*$/)
    .optional()
    .describe('A label; the name of the first file by default'),
};

const ephemerisOptionsSchema = z.strictObject({
  ...commonOptions,
  referenceDate: z.iso
    .date()
    .optional()
    .describe('Resolves a truncated week number. SP3 and RINEX carry full dates and do not need it'),
  synthetic: z
    .stringbool()
    .default(false)
    .describe('True for simulated orbits: they are used only when named, and answers then say so'),
});

const ephemerisSummarySchema = z.object({
  format: z.string(),
  satellites: z.array(z.string()),
  start: timeSchema.describe('The first reference time or sample'),
  end: timeSchema,
  usable: z
    .array(z.object({ start: timeSchema, end: timeSchema }))
    .describe('When at least one satellite has a position'),
  synthetic: z.boolean(),
});

const buildingModelOptionsSchema = z.strictObject({
  ...commonOptions,
  crs: z
    .string()
    .regex(
      /^(EPSG:(4326|4979)|(OGC:)?CRS84h?)$/i,
      'only WGS 84 (EPSG:4326) is read; reproject the file, for example with ogr2ogr -t_srs EPSG:4326',
    )
    .optional(),
  heightField: fieldSchema
    .optional()
    .describe('The property with the height from base to roof; found by its name when that is plain'),
  heightUnit: z.enum(['m', 'ft']).optional().describe('Of heights and bases that state no unit; m by default'),
  baseField: fieldSchema.optional().describe('The property with the height of the base'),
  verticalReference: z
    .enum(VERTICAL_REFERENCES)
    .optional()
    .describe('What bases are measured from. Required when there are bases; without them it is ground'),
  nameField: fieldSchema.optional(),
  materialField: fieldSchema.optional(),
  defaultHeightM: z.coerce
    .number()
    .positive()
    .max(900)
    .optional()
    .describe('For buildings with neither a height nor levels'),
});

const buildingModelSummarySchema = z.object({
  format: z.string(),
  crs: z.string(),
  verticalReference: z.enum(VERTICAL_REFERENCES),
  heightField: z.string().nullable(),
  baseField: z.string().nullable(),
  bbox: bboxSchema,
  buildings: z.int(),
  tallestStatedM: z.number().nullable().describe('Base to top, among the heights that the file states'),
  lowestBaseM: z.number().describe('Ellipsoidal, or above the ground when that is the vertical reference'),
  highestRoofM: z.number().nullable().describe('As lowestBaseM'),
  estimated: z.int().describe('Heights from levels or from defaultHeightM'),
  withoutHeight: z.int().describe('Counted among the buildings, but no obstacle'),
  repaired: z.int(),
  skipped: z.int().describe('Features that are not counted as buildings'),
});

const observationSummarySchema = z.object({
  format: z.string(),
  satellites: z.array(z.string()),
  start: timeSchema,
  end: timeSchema,
  epochs: z.int().describe('With flag 0 or 1'),
  values: z.int().describe('Neither blank nor zero'),
  intervalS: z.number().nullable().describe('The median time between epochs'),
  observables: z.record(z.string(), z.array(z.string())).describe('By system, those that have values'),
  marker: z.string().nullable(),
  receiver: z.string().nullable(),
  antenna: z.string().nullable(),
  position: z
    .object({ lat: z.number(), lon: z.number(), ellipsoidalHeightM: z.number() })
    .nullable()
    .describe("The antenna by the header, or the median of a log's fixes"),
});

/** Every kind of data set: its routes, options and summary follow from an entry here. */
export const COLLECTIONS = {
  ephemerides: {
    noun: 'ephemeris',
    accepts: 'SP3 (a to d) and RINEX navigation (2 to 4) files',
    options: ephemerisOptionsSchema,
    summary: ephemerisSummarySchema,
  },
  observations: {
    noun: 'recording',
    accepts: 'RINEX and CRINEX observation files, and GnssLogger and NMEA logs',
    options: z.strictObject(commonOptions),
    summary: observationSummarySchema,
  },
  tracks: {
    noun: 'track',
    accepts: 'tracks as CSV, GPX, GeoJSON, NMEA or RTKLIB .pos',
    options: z.strictObject({
      ...commonOptions,
      timeSystem: z.enum(['utc', 'gps']).optional().describe('Required for times that carry no offset'),
      verticalReference: z
        .enum(VERTICAL_REFERENCES)
        .optional()
        .describe("Required when neither the format nor a column's name says it"),
      heightAboveGroundM: z.coerce
        .number()
        .min(0)
        .max(50_000)
        .optional()
        .describe("Replaces all heights, as a phone's are too poor to use"),
    }),
    summary: z.object({
      format: z.string(),
      points: z.int(),
      start: timeSchema,
      end: timeSchema,
      bbox: bboxSchema,
      maxGapS: z.number().describe('By default, positions are interpolated between points no further apart than this'),
      gaps: z.int().describe('Steps that are longer'),
    }),
  },
  'building-models': {
    noun: 'building model',
    accepts: 'GeoJSON footprints',
    options: buildingModelOptionsSchema,
    summary: buildingModelSummarySchema,
  },
} as const;

export type Collection = keyof typeof COLLECTIONS;
export type OptionsOf<C extends Collection> = z.output<(typeof COLLECTIONS)[C]['options']>;
export type SummaryOf<C extends Collection> = z.output<(typeof COLLECTIONS)[C]['summary']>;

export const datasetSchema = z.object({
  id: z.string(),
  name: z.string(),
  status: z.enum(['processing', 'ready', 'failed']),
  created: timeSchema,
  files: z.array(z.object({ name: z.string(), bytes: z.int() })),
  summary: z.unknown().describe('Null until the data set is ready'),
  warnings: z.array(z.string()),
  error: problemSchema.nullable(),
});

export type Dataset<C extends Collection = Collection> = Omit<z.infer<typeof datasetSchema>, 'summary'> & {
  summary: SummaryOf<C> | null;
};
