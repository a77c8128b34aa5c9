import { setTimeout as sleep } from 'node:timers/promises';
import {
  createPostgresBackend,
  FlowProducer,
  Queue,
  setDefaultBackendFactory,
  Worker,
  type ConnectionOptions,
} from 'bullmq';
import { Redis } from 'ioredis';

export const QUEUE_NAMES = ['uploads', 'jobs', 'tiles', 'assemblies', 'callbacks'] as const;
export type QueueName = (typeof QUEUE_NAMES)[number];

/** Together these set how soon the work of a dead worker is taken up again. */
const LOCK_MS = 15_000;
const STALLED_CHECK_MS = 5000;

/** With its server away, a queue would hold a call for ever. */
const CALL_TIMEOUT_MS = 3000;

const DROP_WHEN_ENDED = { removeOnComplete: true, removeOnFail: true };

/** An id in the queue of tiles. */
export function parseTileId(id: string): [jobId: string, tile: number] {
  const [jobId, tile] = id.split('_');
  return [jobId, Number(tile)];
}

export interface Consumer {
  /** Takes no more work, and resolves when what is in hand is done. */
  close(): Promise<void>;
}

/** The queues carry only ids. PostgreSQL holds the work itself, so a lost queue can be refilled. */
export class Queues {
  private readonly connection: ConnectionOptions;
  private readonly queues: Record<QueueName, Queue>;
  /** Only workers need one. */
  private flows: FlowProducer | undefined;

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
    this.queues = {
      uploads: open('uploads'),
      jobs: open('jobs'),
      tiles: open('tiles'),
      assemblies: open('assemblies'),
      callbacks: open('callbacks'),
    };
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
      opts: { jobId, ...DROP_WHEN_ENDED },
    }));
    await withTimeout(this.queues[name].addBulk(entries));
  }

  /**
   * Queues tiles, and after them their job's assembly, unless it has such a flow already. A tile's priority is its place
   * in the flow, so the first tiles of a new job go ahead of the rest of a long one.
   */
  async addFlow(jobId: string, tiles: readonly number[]): Promise<void> {
    if (await withTimeout(this.queues.assemblies.getJob(jobId))) return;
    const children = tiles.map((tile, place) => ({
      name: 'tile',
      queueName: 'tiles',
      opts: { jobId: `${jobId}_${tile}`, priority: 1 + place, removeDependencyOnFailure: true, ...DROP_WHEN_ENDED },
    }));
    this.flows ??= new FlowProducer({ connection: this.connection }).on('error', this.onError);
    await this.flows.add({
      name: 'assembly',
      queueName: 'assemblies',
      opts: { jobId, ...DROP_WHEN_ENDED },
      ...(tiles.length > 0 && { children }),
    });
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
    await withTimeout(
      Promise.all([this.flows?.close(), ...QUEUE_NAMES.map((name) => this.queues[name].close())]),
    ).catch(this.onError);
    if (this.connection instanceof Redis) this.connection.disconnect();
  }
}

function withTimeout<T>(call: Promise<T>): Promise<T> {
  const timer = new AbortController();
  const timeout = sleep(CALL_TIMEOUT_MS, undefined, { signal: timer.signal }).then(() => {
    throw new Error('The queue does not answer');
  });
  return Promise.race([call, timeout]).finally(() => {
    timer.abort();
  });
}
