import {
  linkSchema,
  MEDIA_TYPES,
  ogcProblemType,
  outputQuerySchema,
  PROCESSES,
  rangeOf,
  ServiceError,
  type OutputDefinition,
  type Page,
  type ProcessDefinition,
  type ProcessId,
} from '@urbansky/contracts';
import type { JobResult, SeriesRecord } from '@urbansky/store';
import { z } from 'zod';
import type { App, Context } from '../context.js';
import { chooseFormat, contentTypeOf } from '../formats.js';
import { Links } from '../links.js';
import { inFormats } from '../openapi.js';
import { filtersOf, viewOf } from '../output-views.js';
import { sendSeries } from '../send-series.js';
import { noSuchJob } from './jobs.js';

const SUMMARY = { title: 'Summary', formats: ['json'] } as const;

const outputsOf = (processId: ProcessId): Map<string, OutputDefinition> =>
  new Map(Object.entries((PROCESSES[processId] as ProcessDefinition).outputs));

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
        response: {
          200: inFormats(['json', 'geojson', 'csv'], 'As GET /v1/processes/{id} describes it', z.looseObject({})),
        },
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
      const view = viewOf(processId, output, definition);
      const { where, narrow } = filtersOf(query, view, output);
      const range = rangeOf(query);
      const series = definition.series ?? output;
      async function* read(page: Page): AsyncGenerator<SeriesRecord[]> {
        for await (const records of store.series.read(id, series, { ...range, ...page, where }))
          yield records.map(narrow);
      }
      return sendSeries(reply, new Links(request, settings), {
        view,
        format,
        page: range,
        read,
        envelope: context ?? {},
      });
    },
  );
}
