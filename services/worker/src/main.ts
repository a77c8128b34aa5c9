import { createLogger, databaseUrlOf, queueUrlOf, readSettings, runService, Threads } from '@urbansky/runtime';
import { Store } from '@urbansky/store';
import { parseTileId, Queues } from '@urbansky/store/queues';
import { deliver } from './callbacks/deliver.js';
import { Dispatcher } from './dispatcher.js';
import { serveProbes } from './probes.js';
import type { WorkerTasks } from './thread.js';

const UPLOAD_THREADS = 2;
const CALLBACKS_AT_ONCE = 16;
const REFILL_INTERVAL_MS = 5000;

runService(async () => {
  const settings = readSettings();
  const logger = createLogger('worker', settings);
  const logError = (error: unknown): void => {
    logger.error({ err: error }, 'background fault');
  };
  const store = Store.open(databaseUrlOf(settings));
  await store.check();
  const queues = new Queues(queueUrlOf(settings), logError);
  await queues.waitUntilReady();

  const { WORKER_THREADS, THREAD_HEAP_MB: heapMb, WORKER_PORT, RETENTION_DAYS } = settings;
  const pool = (least: number, most: number): Threads<WorkerTasks> =>
    new Threads(new URL('./thread.js', import.meta.url), { least, most, heapMb }, logError);
  const [threads, tileThreads] = [pool(1, WORKER_THREADS + UPLOAD_THREADS + 1), pool(0, WORKER_THREADS)];
  const dispatcher = new Dispatcher(store, threads, tileThreads, logger);

  /** What has become due for one job, or for all: tiles and callbacks. */
  const queueSequels = async (jobId?: string): Promise<void> => {
    for (const { id, tiles } of await store.tiles.pending(jobId)) await queues.addFlow(id, tiles);
    await queues.add('callbacks', await store.callbacks.dueIds(jobId));
  };
  const runJob = async (id: string): Promise<void> => {
    await dispatcher.job(id, () => void queueSequels(id).catch(logError));
    await queueSequels(id);
  };
  const consumers = [
    queues.consume('uploads', UPLOAD_THREADS, (id) => dispatcher.upload(id, settings.MAX_READ_S)),
    queues.consume('jobs', WORKER_THREADS, runJob),
    queues.consume('tiles', WORKER_THREADS, (id) => dispatcher.tile(...parseTileId(id))),
    queues.consume('assemblies', 1, (id) => dispatcher.assembly(id).then(() => queueSequels(id))),
    queues.consume('callbacks', CALLBACKS_AT_ONCE, (id) =>
      deliver(store, id, { allowed: settings.CALLBACK_NETWORKS }, logger),
    ),
  ];

  // PostgreSQL is the truth: whatever it holds as unfinished belongs in the queue, however the queue came to lose it.
  const refill = async (): Promise<void> => {
    await queues.add('uploads', await store.datasets.unfinishedIds());
    await queues.add('jobs', await store.jobs.unfinishedIds());
    await queueSequels();
    await store.upkeep.dropAbandoned();
    if (RETENTION_DAYS) await store.upkeep.dropOldJobs(RETENTION_DAYS);
  };
  await refill();
  const refiller = setInterval(() => void refill().catch(logError), REFILL_INTERVAL_MS);
  if (WORKER_PORT) await serveProbes(settings.HOST, WORKER_PORT, () => Promise.all([store.check(), queues.ping()]));
  logger.info('ready');

  return {
    async stop() {
      clearInterval(refiller);
      const impatience = setTimeout(() => void dispatcher.interrupt(), 1000 * settings.DRAIN_S);
      await Promise.all(consumers.map((consumer) => consumer.close()));
      clearTimeout(impatience);
      await Promise.all([threads.close(), tileThreads.close(), queues.close(), store.close()]);
    },
  };
});
