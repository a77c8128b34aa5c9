import { createReadStream } from 'node:fs';
import { ServiceError } from '@urbansky/contracts';
import { readyDataset } from '@urbansky/engine';
import { scratchDirectory } from '@urbansky/formats';
import { z } from 'zod';
import type { App, Context } from '../context.js';
import { chooseFormat, contentTypeOf } from '../formats.js';
import { inFormats } from '../openapi.js';

const FORMATS = ['geojson', 'shp'] as const;
const FILE_NAMES = { geojson: 'buildings.geojson', shp: 'buildings.shp.zip' };

export function addBuildingRoutes(app: App, { slowThreads }: Context): void {
  app.get(
    '/v1/building-models/:id/buildings',
    {
      schema: {
        tags: ['Data sets'],
        summary: 'Download a building model, in WGS 84',
        params: z.object({ id: z.string() }),
        querystring: z.strictObject({ f: z.enum(FORMATS).optional() }),
        response: { 200: inFormats(FORMATS, 'GeoJSON, or a zipped MultiPatch shapefile', z.never()) },
      },
    },
    async (request, reply) => {
      const {
        store,
        params: { id },
      } = request;
      if (!(await store.datasets.find('building-models', id)))
        throw new ServiceError(
          404,
          `There is no building model "${id}". GET /v1/building-models lists those that exist.`,
        );
      const { summary } = await readyDataset(store, 'building-models', id);
      const format = chooseFormat(request, request.query.f, 'buildings', FORMATS);

      // A shapefile's header holds its length, so it is written to disk first.
      const scratch = await scratchDirectory();
      try {
        const path = scratch.path('model');
        await slowThreads.run('exportModel', {
          id,
          format,
          path,
          isFromGround: summary.verticalReference === 'ground',
        });
        return await reply
          .type(contentTypeOf(format))
          .header('content-disposition', `attachment; filename="${FILE_NAMES[format]}"`)
          .send(createReadStream(path));
      } finally {
        await scratch.remove();
      }
    },
  );
}
