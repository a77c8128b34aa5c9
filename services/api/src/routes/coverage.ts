import {
  cellSeriesQuerySchema,
  cellsQuerySchema,
  heightQuerySchema,
  PROCESSES,
  ServiceError,
  type OutputFormat,
} from '@urbansky/contracts';
import { CoverageResult } from '@urbansky/engine';
import { CELL_LAYER, cellFeaturesIn, plainView, zoomsOf } from '@urbansky/formats';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { App, Context } from '../context.js';
import { finishedJob, outputOf } from '../finished-job.js';
import { asBuffer, chooseFormat, contentTypeOf } from '../formats.js';
import { Links } from '../links.js';
import { inFormats } from '../openapi.js';
import { sendSeries } from '../send-series.js';

const OUTPUTS = PROCESSES.coverage.outputs;
const VECTOR_TILE = 'application/vnd.mapbox-vector-tile';
const MOST_ZOOM = 30;

const params = z.object({ id: z.string() });
const index = z.coerce.number().int().min(0);

/** The outputs of a coverage, which are read from its tiles rather than from a series. */
export function addCoverageRoutes(app: App, { settings, threads, slowThreads }: Context): void {
  const describe = (
    output: keyof typeof OUTPUTS,
  ): { tags: string[]; summary: string; params: typeof params; response: { 200: object } } => ({
    tags: ['Coverage'],
    summary: OUTPUTS[output].title,
    params,
    response: {
      200: inFormats(OUTPUTS[output].formats, 'As GET /v1/processes/coverage describes it', z.looseObject({})),
    },
  });
  const open = async (
    request: FastifyRequest,
    id: string,
    output: string,
    query: z.output<typeof heightQuerySchema>,
  ): Promise<{ result: CoverageResult; level: number; format: OutputFormat; envelope: object }> => {
    const { processId, context } = await finishedJob(request.store, id);
    const format = chooseFormat(request, query.f, output, outputOf(processId, output).formats);
    const result = await CoverageResult.open(request.store, id);
    return { result, level: result.levelOf(query.heightAboveGroundM), format, envelope: context ?? {} };
  };

  app.get(
    '/v1/jobs/:id/results/cells',
    { schema: { ...describe('cells'), querystring: cellsQuerySchema } },
    async (request, reply) => {
      const { query } = request;
      const { result, level, format, envelope } = await open(request, request.params.id, 'cells', query);
      const levels = query.heightAboveGroundM === undefined ? [...result.plan.heightsM.keys()] : [level];
      const view = { ...plainView(Object.keys(OUTPUTS.cells.row.shape)), features: cellFeaturesIn(result.plan.grid) };
      const page = { offset: query.offset, limit: query.limit ?? Infinity };
      return sendSeries(reply, new Links(request, settings), {
        view,
        format,
        page,
        read: (range) => result.cells(levels, range),
        envelope,
      });
    },
  );

  app.get(
    '/v1/jobs/:id/results/cell-series',
    { schema: { ...describe('cell-series'), querystring: cellSeriesQuerySchema } },
    async (request, reply) => {
      const { result, level, format, envelope } = await open(request, request.params.id, 'cell-series', request.query);
      const { cell, rows } = await result.series(level, request.query);
      const view = plainView(Object.keys(OUTPUTS['cell-series'].row.shape));
      const page = { offset: 0, limit: Infinity };
      return sendSeries(reply, new Links(request, settings), {
        view,
        format,
        page,
        read: () => [rows],
        envelope: { ...envelope, cell },
      });
    },
  );

  app.get(
    '/v1/jobs/:id/results/raster',
    { schema: { ...describe('raster'), querystring: heightQuerySchema } },
    async (request, reply) => {
      const jobId = request.params.id;
      const { level, format } = await open(request, jobId, 'raster', request.query);
      const raster = await slowThreads.run('coverageRaster', { jobId, level });
      return reply
        .type(contentTypeOf(format))
        .header('content-disposition', 'attachment; filename="coverage.tif"')
        .send(asBuffer(raster));
    },
  );

  app.get(
    '/v1/jobs/:id/results/tiles',
    { schema: { ...describe('tiles'), querystring: heightQuerySchema } },
    async (request) => {
      const { id } = request.params;
      const { result, level } = await open(request, id, 'tiles', request.query);
      const address = new Links(request, settings).href(`/v1/jobs/${id}/results/tiles`);
      const fields = Object.fromEntries(
        Object.entries(OUTPUTS.cells.row.shape).map(([name, { description = '' }]) => [name, description]),
      );
      return {
        tilejson: '3.0.0',
        tiles: [`${address}/{z}/{x}/{y}?heightAboveGroundM=${result.plan.heightsM[level]}`],
        bounds: result.bbox,
        ...zoomsOf(result.plan.grid),
        vector_layers: [{ id: CELL_LAYER, fields }],
      };
    },
  );

  app.get(
    '/v1/jobs/:id/results/tiles/:z/:x/:y',
    {
      schema: {
        tags: ['Coverage'],
        summary: 'One vector tile of the cells',
        params: params.extend({ z: index.max(MOST_ZOOM), x: index, y: index }),
        querystring: heightQuerySchema.omit({ f: true }),
        response: {
          200: { description: 'In web Mercator', content: { [VECTOR_TILE]: { schema: z.unknown() } } },
          204: z.null().describe('No cell lies in it'),
        },
      },
    },
    async (request, reply) => {
      const { id: jobId, ...address } = request.params;
      const { result, level } = await open(request, jobId, 'tiles', request.query);
      const { minzoom } = zoomsOf(result.plan.grid);
      if (address.z < minzoom || Math.max(address.x, address.y) >= 2 ** address.z)
        throw new ServiceError(
          404,
          `There is no such tile. Take z from ${minzoom} on, and x and y below 2 to the power of z.`,
        );
      const tile = await threads.run('coverageTile', { jobId, level, address });
      return tile ? reply.type(VECTOR_TILE).send(asBuffer(tile)) : reply.status(204).send(null);
    },
  );
}
