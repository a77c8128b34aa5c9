import { problemOf, ServiceError, type Problem } from '@urbansky/contracts';
import { messageOf, type Logger, type Threads } from '@urbansky/runtime';
import { isUnavailable, type Store } from '@urbansky/store';
import type { WorkerTasks } from './thread.js';

const MAX_ATTEMPTS = 3;

interface Attempt {
  id: string;
  /** Earlier attempts that came to no end. */
  crashes: number;
  run(): Promise<void>;
  fail(problem: Problem): Promise<void>;
  handBack(): Promise<void>;
}

/** Claims what the queues deliver, runs it in a thread, and decides what a failure means. */
export class Dispatcher {
  private isStopping = false;

  constructor(
    private readonly store: Store,
    private readonly threads: Threads<WorkerTasks>,
    private readonly logger: Logger,
  ) {}

  async upload(id: string): Promise<void> {
    const { datasets } = this.store;
    const claim = await datasets.claim(id);
    if (!claim) return;
    await this.attempt({
      id,
      crashes: claim.attempts - 1,
      run: () => this.threads.run('importDataset', claim),
      fail: (problem) => datasets.fail(id, problem),
      handBack: () => datasets.handBack(id),
    });
  }

  async job(id: string): Promise<void> {
    const { jobs } = this.store;
    const claim = await jobs.claim(id);
    if (!claim) return;
    await this.attempt({
      id,
      crashes: claim.crashes,
      run: () => this.threads.run('runJob', claim),
      fail: (problem) => jobs.fail(claim, problem),
      handBack: () => jobs.handBack(claim),
    });
  }

  /** Ends what is running, and leaves it for the next worker. */
  async interrupt(): Promise<void> {
    this.isStopping = true;
    await this.threads.close();
  }

  /** Work that is left unfinished here comes round again when the queue is next refilled. */
  private async attempt(work: Attempt): Promise<void> {
    const giveUp = (cause: string): Promise<void> =>
      work.fail(
        new ServiceError(
          500,
          `Given up after ${MAX_ATTEMPTS} attempts: ${cause}. The worker's log has more, under ${work.id}.`,
        ).toProblem(),
      );
    if (work.crashes >= MAX_ATTEMPTS) return giveUp('the worker died each time, perhaps for want of memory');

    const log = this.logger.child({ id: work.id });
    try {
      await work.run();
      log.info('ended');
    } catch (error) {
      const problem = problemOf(error);
      if (problem) return work.fail(problem);
      if (this.isStopping || isUnavailable(error)) return work.handBack();
      log.error({ err: error }, 'attempt failed');
      if (work.crashes + 1 >= MAX_ATTEMPTS) await giveUp(messageOf(error));
    }
  }
}
