import { materialSchema, receiverSchema, ServiceError } from '@urbansky/contracts';
import { MATERIALS } from '@urbansky/core';
import { listReceivers } from '@urbansky/engine';
import { z } from 'zod';
import type { App } from '../context.js';

export function addCatalogueRoutes(app: App): void {
  const tags = ['Prediction'];

  app.get(
    '/v1/receivers',
    {
      schema: { tags, summary: 'List the receivers', response: { 200: z.object({ items: z.array(receiverSchema) }) } },
    },
    () => ({ items: listReceivers() }),
  );

  app.get(
    '/v1/receivers/:id',
    {
      schema: {
        tags,
        summary: 'Get one receiver',
        params: z.object({ id: z.string() }),
        response: { 200: receiverSchema },
      },
    },
    ({ params: { id } }) => {
      const receiver = listReceivers().find((each) => each.id === id);
      if (!receiver)
        throw new ServiceError(404, `There is no receiver "${id}". GET /v1/receivers lists those that exist.`);
      return receiver;
    },
  );

  app.get(
    '/v1/materials',
    {
      schema: {
        tags,
        summary: 'List the built-in materials',
        response: { 200: z.object({ items: z.array(materialSchema.extend({ id: z.string() })) }) },
      },
    },
    () => ({ items: [...MATERIALS].map(([id, material]) => ({ id, ...material })) }),
  );
}
