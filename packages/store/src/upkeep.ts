import type { Database } from './database.js';

/** So that no one statement holds the database for long. */
const JOBS_DROPPED_AT_ONCE = 50;

export interface Backlog {
  kind: 'job' | 'upload' | 'callback';
  status: string;
  count: number;
  oldestS: number;
}

/** What concerns the operator, across all projects. */
export class Upkeep {
  constructor(private readonly database: Database) {}

  backlog(): Promise<Backlog[]> {
    const figures = 'count(*)::integer AS count, extract(epoch FROM now() - min(created_at))::float8 AS "oldestS"';
    return this.database.rows(
      `SELECT 'job' AS kind, status, ${figures} FROM jobs GROUP BY status
       UNION ALL SELECT 'upload', status, ${figures} FROM datasets GROUP BY status
       UNION ALL SELECT 'callback', CASE WHEN next_at IS NULL THEN 'failed' ELSE 'retrying' END, ${figures}
         FROM callbacks JOIN jobs ON jobs.id = job_id WHERE delivered_at IS NULL AND last_error IS NOT NULL GROUP BY 2`,
    );
  }

  /** Removes what was left behind by an API that died in the middle of an upload, or by a job that did not succeed. */
  async dropAbandoned(): Promise<void> {
    await this.database.change(
      `DELETE FROM datasets WHERE status = 'uploading' AND coalesce(
         (SELECT jobs.status IN ('failed', 'dismissed') FROM jobs WHERE jobs.id = datasets.id), created_at < now() - interval '1 day')`,
    );
  }

  /** Drops some jobs, with their results, whose whole batch ended more than `days` ago. */
  async dropOldJobs(days: number): Promise<void> {
    const before = `now() - $1::float8 * interval '1 day'`;
    const rows = await this.database.rows<{ batch: string | null }>(
      `DELETE FROM jobs WHERE id IN (
         SELECT id FROM jobs AS old WHERE created_at < ${before} AND finished_at < ${before}
           AND NOT EXISTS (SELECT FROM jobs WHERE batch_id = old.batch_id AND coalesce(finished_at >= ${before}, true))
         LIMIT ${JOBS_DROPPED_AT_ONCE}) RETURNING batch_id AS batch`,
      [days],
    );
    if (rows.length === 0) return;
    await this.database.change(
      'DELETE FROM batches WHERE id = ANY($1::uuid[]) AND NOT EXISTS (SELECT FROM jobs WHERE batch_id = batches.id)',
      [rows.map(({ batch }) => batch)],
    );
  }
}
