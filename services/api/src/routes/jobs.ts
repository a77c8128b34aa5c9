import {
  jobQuerySchema,
  jobSchema,
  linkSchema,
  ogcProblemType,
  ServiceError,
  type Job,
  type Link,
} from '@urbansky/contracts';
import { z } from 'zod';
import type { App, Context } from '../context.js';
import { Links } from '../links.js';

export const noSuchJob = (id: string): ServiceError =>
  new ServiceError(404, `There is no job "${id}". GET /v1/jobs lists those that exist.`, ogcProblemType('no-such-job'));

export function withLinks(job: Job, links: Links): Job & { links: Link[] } {
  const path = `/v1/jobs/${job.jobID}`;
  const results = links.to(`${path}/results`, 'http://www.opengis.net/def/rel/ogc/1.0/results');
  return { ...job, links: [links.to(path, 'self'), ...(job.status === 'successful' ? [results] : [])] };
}

export function addJobRoutes(app: App, { store, settings }: Context): void {
  const tags = ['Jobs'];
  const oneJob = { tags, params: z.object({ id: z.string() }), response: { 200: jobSchema } };

  app.get(
    '/v1/jobs',
    {
      schema: {
        tags,
        summary: 'List jobs, newest first',
        querystring: jobQuerySchema,
        response: { 200: z.object({ jobs: z.array(jobSchema), links: z.array(linkSchema) }) },
      },
    },
    async (request) => {
      const links = new Links(request, settings);
      const page = await links.page(request.query, (range) => store.jobs.list({ ...request.query, ...range }));
      return { jobs: page.items.map((job) => withLinks(job, links)), links: page.links };
    },
  );

  app.get('/v1/jobs/:id', { schema: { ...oneJob, summary: "Get a job's status and progress" } }, async (request) => {
    const job = await store.jobs.find(request.params.id);
    if (!job) throw noSuchJob(request.params.id);
    return withLinks(job, new Links(request, settings));
  });

  app.delete(
    '/v1/jobs/:id',
    { schema: { ...oneJob, summary: 'Dismiss a job: stop it, and drop its results' } },
    async (request) => {
      const job = await store.jobs.dismiss(request.params.id);
      if (!job) throw noSuchJob(request.params.id);
      return withLinks(job, new Links(request, settings));
    },
  );
}
