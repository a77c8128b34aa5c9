import { createLogger, databaseUrlOf, queueUrlOf, readSettings, runService, Threads } from '@urbansky/runtime';
import { Store } from '@urbansky/store';
import { parseTileId, Queues } from '@urbansky/store/queues';
import { Dispatcher } from './dispatcher.js';
import type { WorkerTasks } from './thread.js';

const UPLOAD_THREADS = 2;
const REFILL_INTERVAL_MS = 5000;

/** How long work in hand gets to finish when the worker stops. */
const DRAIN_MS = 3000;

runService(async () => {
  const settings = readSettings();
  const logger = createLogger('worker', settings);
  const logError = (error: unknown): void => {
    logger.error({ err: error }, 'background fault');
  };
  const store = new Store(databaseUrlOf(settings));
  await store.check();
  const queues = new Queues(queueUrlOf(settings), logError);
  await queues.waitUntilReady();

  const { WORKER_THREADS } = settings;
  const module = new URL('./thread.js', import.meta.url);
  const threads = new Threads<WorkerTasks>(module, { least: 1, most: WORKER_THREADS + UPLOAD_THREADS + 1 }, logError);
  const tileThreads = new Threads<WorkerTasks>(module, { least: 0, most: WORKER_THREADS }, logError);
  const dispatcher = new Dispatcher(store, threads, tileThreads, logger);
  const queueTiles = async (jobId?: string): Promise<void> => {
    for (const { id, tiles } of await store.tiles.pending(jobId)) await queues.addFlow(id, tiles);
  };
  const consumers = [
    queues.consume('uploads', UPLOAD_THREADS, (id) => dispatcher.upload(id)),
    queues.consume('jobs', WORKER_THREADS, (id) => dispatcher.job(id).then(() => queueTiles(id))),
    queues.consume('tiles', WORKER_THREADS, (id) => dispatcher.tile(...parseTileId(id))),
    queues.consume('assemblies', 1, (id) => dispatcher.assembly(id)),
  ];

  // PostgreSQL is the truth: whatever it holds as unfinished belongs in the queue, however the queue came to lose it.
  const refill = async (): Promise<void> => {
    await queues.add('uploads', await store.datasets.unfinishedIds());
    await queues.add('jobs', await store.jobs.unfinishedIds());
    await queueTiles();
    await store.datasets.dropAbandoned();
  };
  await refill();
  const refiller = setInterval(() => void refill().catch(logError), REFILL_INTERVAL_MS);
  logger.info('ready');

  return {
    async stop() {
      clearInterval(refiller);
      const impatience = setTimeout(() => void dispatcher.interrupt(), DRAIN_MS);
      await Promise.all(consumers.map((consumer) => consumer.close()));
      clearTimeout(impatience);
      await Promise.all([threads.close(), tileThreads.close(), queues.close(), store.close()]);
    },
  };
});
