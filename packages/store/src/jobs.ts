import type { Job, JobQuery, Problem, ProcessId } from '@urbansky/contracts';
import { isId, isoTime, type Database } from './database.js';

const SHARE_DONE = 'nullif(coalesce(tiles_done::float8 / tiles, progress / 100.0), 0)';

const DOCUMENT = `id AS "jobID", 'process' AS type, process_id AS "processID", status, progress, message,
  CASE WHEN status = 'running' THEN ceil(extract(epoch FROM now() - started_at) * (1 / ${SHARE_DONE} - 1))::integer END AS "remainingS",
  ${isoTime('created_at')} AS created, ${isoTime('started_at')} AS started,
  ${isoTime('finished_at')} AS finished, ${isoTime('updated_at')} AS updated`;

/** Matches the job only for as long as the claim in $1 and $2 holds. */
export const CLAIM_HOLDS = `id = $1 AND attempt = $2 AND status = 'running'`;

/** A worker's right to run a job. It lapses when the job is dismissed or claimed again. */
export interface JobClaim {
  id: string;
  attempt: number;
  /** Attempts that ended without a word, as when a worker dies. */
  crashes: number;
}

export interface JobOutcome {
  summary: object;
  /** The members that every JSON output carries beside its items. */
  context: object;
}

export type JobResult = { processId: ProcessId; status: Job['status']; error: Problem | null } & {
  [Key in keyof JobOutcome]: JobOutcome[Key] | null;
};

export class Jobs {
  constructor(private readonly database: Database) {}

  async create(processId: ProcessId, inputs: object): Promise<Job> {
    const [job] = await this.database.rows<Job>(
      `INSERT INTO jobs (process_id, inputs) VALUES ($1, $2) RETURNING ${DOCUMENT}`,
      [processId, inputs],
    );
    return job;
  }

  async find(id: string): Promise<Job | undefined> {
    return isId(id) ? this.database.row(`SELECT ${DOCUMENT} FROM jobs WHERE id = $1`, [id]) : undefined;
  }

  /** Newest first. */
  list({ status, processID, datetime, limit, offset }: JobQuery): Promise<Job[]> {
    return this.database.rows(
      `SELECT ${DOCUMENT} FROM jobs
       WHERE ($1::text[] IS NULL OR status = ANY($1)) AND ($2::text[] IS NULL OR process_id = ANY($2))
         AND ($3::timestamptz IS NULL OR created_at >= $3)
         AND ($4::timestamptz IS NULL OR date_trunc('milliseconds', created_at) <= $4)
       ORDER BY created_at DESC, id LIMIT $5 OFFSET $6`,
      [status, processID, datetime?.start, datetime?.end, limit, offset],
    );
  }

  async result(id: string): Promise<JobResult | undefined> {
    if (!isId(id)) return undefined;
    return this.database.row(
      'SELECT process_id AS "processId", status, summary, context, error FROM jobs WHERE id = $1',
      [id],
    );
  }

  /** Stops the job if it is running, and drops its results. */
  async dismiss(id: string): Promise<Job | undefined> {
    if (!isId(id)) return undefined;
    const job = await this.database.row<Job>(
      `UPDATE jobs SET status = 'dismissed', message = 'Dismissed', summary = NULL, context = NULL,
         finished_at = coalesce(finished_at, now()), updated_at = now()
       WHERE id = $1 RETURNING ${DOCUMENT}`,
      [id],
    );
    await this.dropResults(id);
    return job;
  }

  /** Starts the job afresh. Undefined when it has already ended, or has been cut into tiles. */
  async claim(id: string): Promise<JobClaim | undefined> {
    const claim = await this.database.row<JobClaim>(
      `UPDATE jobs SET status = 'running', attempt = attempt + 1, progress = 0, message = 'Started',
         started_at = coalesce(started_at, now()), updated_at = now()
       WHERE id = $1 AND status IN ('accepted', 'running') AND tiles IS NULL RETURNING id, attempt, attempt - 1 - handed_back AS crashes`,
      [id],
    );
    if (claim && claim.attempt > 1) await this.dropResults(id);
    return claim;
  }

  order({ id, attempt }: JobClaim): Promise<{ processId: ProcessId; inputs: unknown } | undefined> {
    return this.database.row(`SELECT process_id AS "processId", inputs FROM jobs WHERE ${CLAIM_HOLDS}`, [id, attempt]);
  }

  /** False when the claim has lapsed, and the work should stop. */
  report({ id, attempt }: JobClaim, progress: number, message: string): Promise<boolean> {
    return this.database.change(
      `UPDATE jobs SET progress = $3, message = $4, updated_at = now() WHERE ${CLAIM_HOLDS}`,
      [id, attempt, progress, message],
    );
  }

  async handBack({ id, attempt }: JobClaim): Promise<void> {
    await this.database.change(
      `UPDATE jobs SET status = CASE WHEN tiles IS NULL THEN 'accepted' ELSE status END, handed_back = handed_back + 1,
         progress = CASE WHEN tiles IS NULL THEN 0 ELSE progress END, message = 'Waiting for a worker', updated_at = now() WHERE ${CLAIM_HOLDS}`,
      [id, attempt],
    );
  }

  async succeed({ id, attempt }: JobClaim, { summary, context }: JobOutcome): Promise<void> {
    await this.database.change(
      `UPDATE jobs SET status = 'successful', progress = 100, message = 'Done', summary = $3, context = $4,
         finished_at = now(), updated_at = now() WHERE ${CLAIM_HOLDS}`,
      [id, attempt, summary, context],
    );
  }

  async fail({ id, attempt }: JobClaim, problem: Problem): Promise<void> {
    const hasFailed = await this.database.change(
      `UPDATE jobs SET status = 'failed', message = $3, error = $4, finished_at = now(), updated_at = now() WHERE ${CLAIM_HOLDS}`,
      [id, attempt, problem.detail.replaceAll('\0', ''), problem],
    );
    if (hasFailed) await this.dropResults(id);
  }

  async unfinishedIds(): Promise<string[]> {
    const rows = await this.database.rows<{ id: string }>(
      `SELECT id FROM jobs WHERE status IN ('accepted', 'running') AND tiles IS NULL ORDER BY created_at`,
    );
    return rows.map(({ id }) => id);
  }

  /** A statement of its own, so that it sees any chunk that was being written when the claim lapsed. */
  private async dropResults(id: string): Promise<void> {
    await this.database.change(
      'WITH tiles AS (DELETE FROM job_tiles WHERE job_id = $1) DELETE FROM series_chunks WHERE job_id = $1',
      [id],
    );
  }
}
