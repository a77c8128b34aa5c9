import type { QueueName } from '@urbansky/store/queues';
import type { Context } from './context.js';

/** The work is already safe in the database. If the queue is away, a worker will find it there. */
export async function enqueue({ queues, logger }: Context, queue: QueueName, ids: readonly string[]): Promise<void> {
  await queues.add(queue, ids).catch((error: unknown) => {
    logger.warn({ err: error, queue }, 'could not enqueue');
  });
}
