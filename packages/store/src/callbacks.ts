import type { CallbackState } from '@urbansky/contracts';
import { isoTime, type Database } from './database.js';

const IS_REACHED = `CASE event WHEN 'inProgress' THEN started_at IS NOT NULL WHEN 'success' THEN status = 'successful'
  ELSE status IN ('failed', 'dismissed') END`;

/** Longer than a try can take. If its worker dies, the callback is due again after this. */
const TRY_S = 30;

export type CallbackClaim = Pick<CallbackState, 'event' | 'uri' | 'attempts'> &
  Record<'id' | 'jobId' | 'project' | 'origin' | 'secret', string>;

/** What subscribers are owed. It is written with the job, so no fault between the two can lose a callback. */
export class Callbacks {
  constructor(private readonly database: Database) {}

  /** Of all jobs, or of one. Those whose job has ended otherwise are dropped. */
  async dueIds(jobId?: string): Promise<string[]> {
    const isOpen = 'jobs.id = job_id AND next_at <= now() AND ($1::uuid IS NULL OR job_id = $1)';
    const rows = await this.database.rows<{ id: string }>(
      `WITH moot AS (DELETE FROM callbacks USING jobs WHERE ${isOpen} AND finished_at IS NOT NULL AND NOT ${IS_REACHED})
       SELECT callbacks.id FROM callbacks, jobs WHERE ${isOpen} AND ${IS_REACHED} ORDER BY next_at, event <> 'inProgress'`,
      [jobId],
    );
    return rows.map(({ id }) => id);
  }

  claim(id: string): Promise<CallbackClaim | undefined> {
    return this.database.row(
      `UPDATE callbacks SET attempts = attempts + 1, next_at = now() + interval '${TRY_S} s' FROM jobs, projects
       WHERE callbacks.id = $1 AND next_at <= now() AND jobs.id = job_id AND name = project
       RETURNING callbacks.id, job_id AS "jobId", event, uri, origin, attempts, project, webhook_secret AS secret`,
      [id],
    );
  }

  async succeed(id: string): Promise<void> {
    await this.database.change('UPDATE callbacks SET delivered_at = now(), next_at = NULL WHERE id = $1', [id]);
  }

  /** Without `retryS` it is given up. */
  async fail(id: string, reason: string, retryS: number | undefined): Promise<void> {
    await this.database.change(
      `UPDATE callbacks SET last_error = $2, next_at = now() + $3::float8 * interval '1 s' WHERE id = $1`,
      [id, reason, retryS],
    );
  }

  statesOf(jobId: string): Promise<CallbackState[]> {
    return this.database.rows(
      `SELECT event, uri, attempts, last_error AS "lastError", ${isoTime('delivered_at')} AS delivered,
              ${isoTime('CASE WHEN attempts > 0 THEN next_at END')} AS "nextTry"
       FROM callbacks WHERE job_id = $1 ORDER BY event`,
      [jobId],
    );
  }
}
