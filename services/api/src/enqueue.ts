import type { QueueName } from '@urbansky/store/queues';
import type { Context } from './context.js';

/** The work is already safe in the database. If the queue is away, a worker will find it there. */
export async function enqueue({ queues, logger }: Context, queue: QueueName, id: string): Promise<void> {
  await queues.add(queue, [id]).catch((error: unknown) => {
    logger.warn({ err: error, id }, 'could not enqueue');
  });
}
