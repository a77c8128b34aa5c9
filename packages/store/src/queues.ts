import { setTimeout as sleep } from 'node:timers/promises';
import { createPostgresBackend, Queue, setDefaultBackendFactory, Worker, type ConnectionOptions } from 'bullmq';
import { Redis } from 'ioredis';

export const QUEUE_NAMES = ['uploads', 'jobs'] as const;
export type QueueName = (typeof QUEUE_NAMES)[number];

/** Together these set how soon the work of a dead worker is taken up again. */
const LOCK_MS = 15_000;
const STALLED_CHECK_MS = 5000;

/** With its server away, a queue would hold a call for ever. */
const CALL_TIMEOUT_MS = 3000;

export interface Consumer {
  /** Takes no more work, and resolves when what is in hand is done. */
  close(): Promise<void>;
}

/** The queues carry only ids. PostgreSQL holds the work itself, so a lost queue can be refilled. */
export class Queues {
  private readonly connection: ConnectionOptions;
  private readonly queues: Record<QueueName, Queue>;

  /** The one place where the backend is chosen: Redis for a redis: URL, otherwise PostgreSQL. */
  constructor(
    url: string,
    private readonly onError: (error: Error) => void,
  ) {
    if (/^rediss?:/.test(url)) {
      this.connection = new Redis(url, { maxRetriesPerRequest: null }).on('error', onError);
    } else {
      setDefaultBackendFactory(createPostgresBackend);
      this.connection = { connectionString: url, max: 2, migrate: true };
    }
    const open = (name: QueueName): Queue => new Queue(name, { connection: this.connection }).on('error', onError);
    this.queues = { uploads: open('uploads'), jobs: open('jobs') };
  }

  async waitUntilReady(): Promise<void> {
    for (const name of QUEUE_NAMES) await this.queues[name].waitUntilReady();
  }

  /** An id that is already waiting or in hand is not added twice. */
  async add(name: QueueName, ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    const entries = ids.map((jobId) => ({
      name,
      data: {},
      opts: { jobId, removeOnComplete: true, removeOnFail: true },
    }));
    await withTimeout(this.queues[name].addBulk(entries));
  }

  /** Throws when the queue's server does not answer. */
  async ping(): Promise<void> {
    await withTimeout(this.queues.jobs.getWaitingCount());
  }

  consume(name: QueueName, concurrency: number, handle: (id: string) => Promise<void>): Consumer {
    const options = {
      connection: this.connection,
      concurrency,
      lockDuration: LOCK_MS,
      stalledInterval: STALLED_CHECK_MS,
    };
    return new Worker(name, (entry) => handle(String(entry.id)), options).on('error', this.onError);
  }

  async close(): Promise<void> {
    await withTimeout(Promise.all(QUEUE_NAMES.map((name) => this.queues[name].close()))).catch(this.onError);
    if (this.connection instanceof Redis) this.connection.disconnect();
  }
}

async function withTimeout(call: Promise<unknown>): Promise<void> {
  const timer = new AbortController();
  const timeout = sleep(CALL_TIMEOUT_MS, undefined, { signal: timer.signal }).then(() => {
    throw new Error('The queue does not answer');
  });
  await Promise.race([call, timeout]).finally(() => {
    timer.abort();
  });
}
