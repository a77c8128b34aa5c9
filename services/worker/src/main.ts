import { createLogger, databaseUrlOf, queueUrlOf, readSettings, runService, Threads } from '@urbansky/runtime';
import { Store } from '@urbansky/store';
import { Queues } from '@urbansky/store/queues';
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

  const threads = new Threads<WorkerTasks>(
    new URL('./thread.js', import.meta.url),
    { least: 1, most: settings.WORKER_THREADS + UPLOAD_THREADS },
    logError,
  );
  const dispatcher = new Dispatcher(store, threads, logger);
  const consumers = [
    queues.consume('uploads', UPLOAD_THREADS, (id) => dispatcher.upload(id)),
    queues.consume('jobs', settings.WORKER_THREADS, (id) => dispatcher.job(id)),
  ];

  // PostgreSQL is the truth: whatever it holds as unfinished belongs in the queue, however the queue came to lose it.
  const refill = async (): Promise<void> => {
    await queues.add('uploads', await store.datasets.unfinishedIds());
    await queues.add('jobs', await store.jobs.unfinishedIds());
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
      await Promise.all([threads.close(), queues.close(), store.close()]);
    },
  };
});
