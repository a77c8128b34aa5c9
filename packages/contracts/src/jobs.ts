import { z } from 'zod';
import { linkSchema, listParameter, pageQueryShape, timeSchema } from './common.js';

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
    remainingS: z.int().nullable().describe('While it runs: an estimate from its pace so far'),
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
