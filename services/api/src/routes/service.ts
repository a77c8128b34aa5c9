import { COLLECTIONS, linkSchema, ServiceError } from '@urbansky/contracts';
import { messageOf } from '@urbansky/runtime';
import { z } from 'zod';
import type { App, Context } from '../context.js';
import { Links } from '../links.js';

const OGC_RELATIONS = 'http://www.opengis.net/def/rel/ogc/1.0';

export function addServiceRoutes(app: App, { store, queues, settings }: Context): void {
  app.get('/', { schema: { hide: true } }, (_, reply) => reply.redirect('docs'));

  app.get(
    '/health',
    {
      logLevel: 'warn',
      schema: {
        tags: ['Service'],
        summary: '200 when work can be taken, else 503',
        response: { 200: z.object({ status: z.literal('ok') }) },
      },
    },
    async () => {
      await Promise.all([store.check(), queues.ping()]).catch((error: unknown) => {
        throw new ServiceError(503, `The service cannot take work: ${messageOf(error)}`);
      });
      return { status: 'ok' as const };
    },
  );

  app.get(
    '/v1',
    {
      schema: {
        tags: ['Service'],
        summary: 'Links to everything else',
        response: { 200: z.object({ title: z.string(), links: z.array(linkSchema) }) },
      },
    },
    (request) => {
      const links = new Links(request, settings);
      return {
        title: 'urbansky',
        links: [
          links.to('/v1', 'self'),
          links.to('/openapi.json', 'service-desc', 'application/vnd.oai.openapi+json;version=3.1'),
          links.to('/docs', 'service-doc', 'text/html'),
          links.to('/v1/processes', `${OGC_RELATIONS}/processes`),
          links.to('/v1/jobs', `${OGC_RELATIONS}/job-list`),
          ...[...Object.keys(COLLECTIONS), 'receivers', 'materials'].map((name) => ({
            ...links.to(`/v1/${name}`, 'related'),
            title: name,
          })),
        ],
      };
    },
  );
}
