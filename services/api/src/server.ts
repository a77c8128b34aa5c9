import { createLogger, databaseUrlOf, queueUrlOf, readSettings, runService, Threads } from '@urbansky/runtime';
import { Store } from '@urbansky/store';
import { Queues } from '@urbansky/store/queues';
import { buildApp } from './app.js';
import type { ApiTasks } from './thread.js';

/** How long requests under way get to finish when the service stops. */
const DRAIN_MS = 5000;

runService(async () => {
  const settings = readSettings();
  const logger = createLogger('api', settings);
  const logError = (error: Error): void => {
    logger.error({ err: error }, 'background fault');
  };
  const store = new Store(databaseUrlOf(settings));
  const queues = new Queues(queueUrlOf(settings), logError);
  const module = new URL('./thread.js', import.meta.url);
  const threads = new Threads<ApiTasks>(module, { least: 1, most: settings.API_THREADS }, logError);
  const slowThread = new Threads<ApiTasks>(module, { least: 0, most: 1 }, logError);

  const app = await buildApp({ settings, logger, store, queues, threads, slowThread });
  const url = await app.listen({ host: settings.HOST, port: settings.PORT }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${settings.PORT} is in use. Stop what uses it, or set PORT to another.`);
  });
  if (!/^(127\.|localhost$|::1$)/.test(settings.HOST)) {
    logger.warn(
      `Listening on ${settings.HOST} with no access control: anyone who can reach this address can read and delete all data`,
    );
  }

  return {
    url,
    async stop() {
      setTimeout(() => {
        app.server.closeAllConnections();
      }, DRAIN_MS);
      await app.close();
      await Promise.all([threads.close(), slowThread.close(), queues.close(), store.close()]);
    },
  };
});
