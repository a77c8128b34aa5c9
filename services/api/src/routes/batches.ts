import {
  batchRequestSchema,
  batchSchema,
  idempotencyHeadersSchema,
  PROCESSES,
  ServiceError,
  validate,
  type Batch,
  type BatchDocument,
  type ProcessDefinition,
} from '@urbansky/contracts';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { App, Context } from '../context.js';
import { EVENTS_RESPONSE, type EventStreams } from '../event-streams.js';
import { Links } from '../links.js';
import { submit } from '../submit.js';

export function addBatchRoutes(app: App, context: Context, streams: EventStreams): void {
  const tags = ['Jobs'];
  const oneBatch = { tags, params: z.object({ id: z.string() }), response: { 200: batchSchema } };
  const documentOf = (request: FastifyRequest, batch: Batch): BatchDocument => {
    const id = batch.batchID;
    const links = new Links(request, context.settings);
    return { ...batch, links: [links.to(`/v1/batches/${id}`, 'self'), links.to(`/v1/jobs?batchID=${id}`, 'item')] };
  };
  const find = async (request: FastifyRequest, id: string): Promise<BatchDocument> => {
    const batch = await request.store.batches.find(id);
    if (!batch) throw new ServiceError(404, `There is no batch "${id}". Each job in GET /v1/jobs names its own.`);
    return documentOf(request, batch);
  };

  app.post(
    '/v1/batches',
    {
      schema: {
        tags,
        summary: 'Submit many jobs; if one is refused, all are',
        headers: idempotencyHeadersSchema,
        body: batchRequestSchema,
        response: { 201: batchSchema },
      },
    },
    async (request, reply) => {
      const orders = request.body.jobs.map((job, at) => {
        const { inputs }: ProcessDefinition = PROCESSES[job.processID];
        return { ...job, inputs: validate(inputs, job.inputs, 'body', ['jobs', at, 'inputs']) };
      });
      const batch = documentOf(request, await submit(request, reply, context, orders));
      return reply.status(201).header('location', batch.links[0].href).send(batch);
    },
  );

  app.get(
    '/v1/batches/:id',
    { schema: { ...oneBatch, summary: 'Get the status of all jobs of a batch together' } },
    (request) => find(request, request.params.id),
  );

  app.get(
    '/v1/batches/:id/events',
    { schema: { ...oneBatch, summary: 'Follow a batch by server-sent events', response: EVENTS_RESPONSE } },
    (request, reply) => streams.send(request, reply, () => find(request, request.params.id)),
  );

  app.delete(
    '/v1/batches/:id',
    { schema: { ...oneBatch, summary: 'Dismiss the jobs of a batch that have not ended' } },
    async (request) => {
      const { batchID } = await find(request, request.params.id);
      await request.store.jobs.dismissUnfinished(batchID);
      return find(request, batchID);
    },
  );
}
