import { problemOf, ServiceError, type Problem } from '@urbansky/contracts';
import { messageOf, type Logger, type Threads } from '@urbansky/runtime';
import { isUnavailable, type JobClaim, type Store } from '@urbansky/store';
import type { WorkerTasks } from './thread.js';

const MAX_ATTEMPTS = 3;

interface Attempt {
  id: string;
  tile?: number;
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
    /** Apart from the others, so that each keeps its district loaded. */
    private readonly tileThreads: Threads<WorkerTasks>,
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
    await this.attemptJob('runJob', await this.store.jobs.claim(id));
  }

  async assembly(id: string): Promise<void> {
    await this.attemptJob('assemble', await this.store.tiles.claimAssembly(id));
  }

  async tile(jobId: string, tile: number): Promise<void> {
    const { jobs, tiles } = this.store;
    const claim = await tiles.claim(jobId, tile);
    if (!claim) return;
    await this.attempt({
      id: jobId,
      tile,
      crashes: claim.crashes,
      run: () => this.tileThreads.run('runTile', claim),
      fail: (problem) => jobs.fail(claim.job, problem),
      handBack: () => tiles.handBack(claim),
    });
  }

  /** Ends what is running, and leaves it for the next worker. */
  async interrupt(): Promise<void> {
    this.isStopping = true;
    await Promise.all([this.threads.close(), this.tileThreads.close()]);
  }

  private async attemptJob(task: 'runJob' | 'assemble', claim: JobClaim | undefined): Promise<void> {
    const { jobs } = this.store;
    if (!claim) return;
    await this.attempt({
      id: claim.id,
      crashes: claim.crashes,
      run: () => this.threads.run(task, claim),
      fail: (problem) => jobs.fail(claim, problem),
      handBack: () => jobs.handBack(claim),
    });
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

    const log = this.logger.child({ id: work.id, tile: work.tile });
    try {
      await work.run();
      log[work.tile === undefined ? 'info' : 'debug']('ended');
    } catch (error) {
      const problem = problemOf(error);
      if (problem) return work.fail(problem);
      if (this.isStopping || isUnavailable(error)) return work.handBack();
      log.error({ err: error }, 'attempt failed');
      if (work.crashes + 1 >= MAX_ATTEMPTS) await giveUp(messageOf(error));
    }
  }
}
