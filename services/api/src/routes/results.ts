import { Readable } from 'node:stream';
import {
  linkSchema,
  MEDIA_TYPES,
  ogcProblemType,
  outputQuerySchema,
  PROCESSES,
  ServiceError,
  type OutputDefinition,
  type OutputQuery,
  type ProcessId,
} from '@urbansky/contracts';
import { PREDICTION_VIEWS, writeSeries, type SeriesView } from '@urbansky/formats';
import type { JobResult, SeriesFilter, SeriesRecord } from '@urbansky/store';
import { z } from 'zod';
import type { App, Context } from '../context.js';
import { chooseFormat, contentTypeOf } from '../formats.js';
import { Links } from '../links.js';
import { inAnyFormat } from '../openapi.js';
import { noSuchJob } from './jobs.js';

const VIEWS: { [P in ProcessId]: Record<keyof (typeof PROCESSES)[P]['outputs'], SeriesView<SeriesRecord>> } = {
  prediction: PREDICTION_VIEWS,
};

const SUMMARY = { title: 'Summary', formats: ['json'] } as const;

const outputsOf = (processId: ProcessId): Map<string, OutputDefinition> =>
  new Map(Object.entries(PROCESSES[processId].outputs));

export function addResultRoutes(app: App, { store, settings }: Context): void {
  const tags = ['Jobs'];

  const finished = async (id: string): Promise<JobResult> => {
    const result = await store.jobs.result(id);
    if (!result) throw noSuchJob(id);
    if (result.status === 'successful') return result;
    if (result.error) throw ServiceError.from({ ...result.error, detail: `The job failed. ${result.error.detail}` });
    const advice = result.status === 'dismissed' ? 'Submit it again.' : `Poll /v1/jobs/${id} until it is successful.`;
    throw new ServiceError(
      404,
      `The job is ${result.status} and has no results. ${advice}`,
      ogcProblemType('result-not-ready'),
    );
  };

  app.get(
    '/v1/jobs/:id/results',
    {
      schema: {
        tags,
        summary: "List a job's outputs",
        params: z.object({ id: z.string() }),
        response: { 200: z.record(z.string(), linkSchema.extend({ formats: z.array(z.string()) })) },
      },
    },
    async (request) => {
      const { id } = request.params;
      const { processId } = await finished(id);
      const links = new Links(request, settings);
      return Object.fromEntries(
        [['summary', SUMMARY] as const, ...outputsOf(processId)].map(([name, { title, formats }]) => [
          name,
          {
            ...links.to(`/v1/jobs/${id}/results/${name}`, 'item', MEDIA_TYPES[formats[0]]),
            title,
            formats: [...formats],
          },
        ]),
      );
    },
  );

  app.get(
    '/v1/jobs/:id/results/:output',
    {
      schema: {
        tags,
        summary: 'Get one output',
        params: z.object({ id: z.string(), output: z.string() }),
        querystring: outputQuerySchema,
        response: { 200: inAnyFormat('As GET /v1/processes/{id} describes it', z.looseObject({})) },
      },
    },
    async (request, reply) => {
      const {
        params: { id, output },
        query,
      } = request;
      const { processId, summary, context } = await finished(id);
      if (output === 'summary')
        return reply.type(contentTypeOf(chooseFormat(request, query.f, output, SUMMARY.formats))).send(summary);

      const outputs = outputsOf(processId);
      const definition = outputs.get(output);
      if (!definition)
        throw new ServiceError(
          404,
          `The job has no output "${output}". Choose from summary, ${[...outputs.keys()].join(', ')}.`,
        );
      const format = chooseFormat(request, query.f, output, definition.formats);
      const view = (VIEWS[processId] as Record<string, SeriesView<SeriesRecord>>)[output];
      const read = (filter: SeriesFilter): AsyncGenerator<SeriesRecord[]> =>
        store.series.read(id, definition.series, filter);

      const filter = filterOf(query);
      let envelope = context ?? {};
      if (query.limit !== undefined) {
        const beyond = await read({ ...filter, offset: filter.offset + filter.limit, limit: 1 }).next();
        const links = new Links(request, settings).paging(filter, !beyond.done, MEDIA_TYPES[format]);
        envelope = { ...envelope, links };
        // CSV has no place for links but the header.
        void reply.header('link', links.map(({ href, rel }) => `<${href}>; rel="${rel}"`).join(', '));
      }
      const records = query.satellite ? onlySatellites(view, read(filter), new Set(query.satellite)) : read(filter);
      return reply
        .type(contentTypeOf(format))
        .send(Readable.from(writeSeries(view, format, records, envelope), { objectMode: false }));
    },
  );
}

const filterOf = ({ start, end, offset, limit = Infinity }: OutputQuery): SeriesFilter => ({
  startMs: start === undefined ? -Infinity : Date.parse(start),
  endMs: end === undefined ? Infinity : Date.parse(end),
  offset,
  limit,
});

async function* onlySatellites<T>(
  view: SeriesView<T>,
  batches: AsyncIterable<T[]>,
  ids: ReadonlySet<string>,
): AsyncGenerator<T[]> {
  for await (const records of batches)
    yield records.flatMap((record) => (view.only ? (view.only(record, ids) ?? []) : record));
}
