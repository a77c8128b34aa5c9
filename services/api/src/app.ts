import { randomUUID } from 'node:crypto';
import multipart from '@fastify/multipart';
import { COLLECTIONS, ServiceError, validate, type Collection } from '@urbansky/contracts';
import { fastify, type FastifyBaseLogger } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import type { App, Context } from './context.js';
import { MAX_BODY_MB, sendProblem } from './errors.js';
import { addOpenApi } from './openapi.js';
import { addBuildingRoutes } from './routes/buildings.js';
import { addCoverageRoutes } from './routes/coverage.js';
import { addDatasetRoutes } from './routes/datasets.js';
import { addJobRoutes } from './routes/jobs.js';
import { addMaterialRoute } from './routes/materials.js';
import { addObservationRoutes } from './routes/observations.js';
import { addProcessRoutes } from './routes/processes.js';
import { addReceiverRoutes } from './routes/receivers.js';
import { addResultRoutes } from './routes/results.js';
import { addServiceRoutes } from './routes/service.js';
import { addSkyRoute } from './routes/sky.js';

export async function buildApp(context: Context): Promise<App> {
  const loggerInstance: FastifyBaseLogger = context.logger;
  const app = fastify({
    loggerInstance,
    bodyLimit: MAX_BODY_MB * 2 ** 20,
    genReqId: () => randomUUID(),
    frameworkErrors: sendProblem,
  }).withTypeProvider<ZodTypeProvider>();

  app.setValidatorCompiler<z.ZodType>(({ schema, httpPart }) => (data) => {
    try {
      return { value: validate(schema, data, httpPart === 'querystring' ? 'query' : (httpPart ?? 'request')) };
    } catch (error) {
      return { error: error as Error };
    }
  });
  // Response schemas are for the documentation and the type checker; tests hold the answers to them.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.removeContentTypeParser('text/plain');
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler((request) => {
    throw new ServiceError(
      404,
      `There is no route ${request.method} ${request.url.split('?')[0]}. /docs lists those that exist.`,
    );
  });

  await app.register(multipart);
  await addOpenApi(app);
  addServiceRoutes(app, context);
  for (const collection of Object.keys(COLLECTIONS) as Collection[]) addDatasetRoutes(app, context, collection);
  addObservationRoutes(app, context);
  addBuildingRoutes(app, context);
  addSkyRoute(app, context);
  addMaterialRoute(app);
  addReceiverRoutes(app, context);
  addProcessRoutes(app, context);
  addJobRoutes(app, context);
  addResultRoutes(app, context);
  addCoverageRoutes(app, context);
  return app;
}
