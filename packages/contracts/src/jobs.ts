import { z } from 'zod';
import { linkSchema, listParameter, offsetSchema, pageQueryShape, timeSchema } from './common.js';
import { MEDIA_TYPES, type OutputFormat } from './processes.js';

const jobStatusSchema = z.enum(['accepted', 'running', 'successful', 'failed', 'dismissed']);
export type JobStatus = z.infer<typeof jobStatusSchema>;

export const jobSchema = z
  .object({
    jobID: z.string(),
    type: z.literal('process'),
    processID: z.string(),
    status: jobStatusSchema,
    progress: z.int().describe('Per cent'),
    message: z.string(),
    created: timeSchema,
    started: timeSchema.nullable(),
    finished: timeSchema.nullable(),
    updated: timeSchema,
    links: z.array(linkSchema),
  })
  .describe('A status document of OGC API – Processes');

export type Job = Omit<z.infer<typeof jobSchema>, 'links'>;

const intervalSchema = z
  .string()
  .transform((text) => text.split('/').map((end) => (end === '..' || end === '' ? undefined : end)))
  .pipe(z.array(timeSchema.optional()).max(2))
  .transform((ends) => ({ start: ends[0], end: ends.at(-1) }));

export const jobQuerySchema = z.strictObject({
  ...pageQueryShape,
  status: listParameter(jobStatusSchema).optional(),
  processID: listParameter(z.string().regex(/^[\w-]+$/)).optional(),
  type: z.literal('process').optional(),
  datetime: intervalSchema.optional().describe('When jobs were created: start/end, with .. for an open end'),
});
export type JobQuery = z.output<typeof jobQuerySchema>;

export const formatSchema = z.enum(Object.keys(MEDIA_TYPES) as OutputFormat[]);

export const outputQuerySchema = z.strictObject({
  f: formatSchema.optional().describe('By default that of the Accept header, or the first that the output offers'),
  satellite: listParameter(z.string().regex(/^[A-Z]\d\d$/, 'must be a RINEX id such as G05')).optional(),
  start: timeSchema.optional(),
  end: timeSchema.optional().describe('Included'),
  limit: z.coerce.number().int().min(1).optional().describe('Epochs to a page. Without it the series streams whole'),
  offset: offsetSchema,
});
export type OutputQuery = z.output<typeof outputQuerySchema>;
