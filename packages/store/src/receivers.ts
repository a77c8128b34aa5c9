import type { Page, Receiver } from '@urbansky/contracts';
import { isId, type Database } from './database.js';

const DOCUMENT = 'id, title, origin, profile, fitted_on AS "fittedOn"';

/** Calibrated and imported receivers. A stored one never changes. */
export class Receivers {
  constructor(
    private readonly database: Database,
    private readonly project: string,
  ) {}

  async save({ id, title, origin, profile, fittedOn }: Receiver): Promise<void> {
    await this.database.change(
      'INSERT INTO receivers (id, title, origin, profile, fitted_on, project) VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING',
      [id, title, origin, profile, JSON.stringify(fittedOn), this.project],
    );
  }

  async find(id: string): Promise<Receiver | undefined> {
    return isId(id)
      ? this.database.row(`SELECT ${DOCUMENT} FROM receivers WHERE id = $1 AND project = $2`, [id, this.project])
      : undefined;
  }

  /** Newest first. */
  list({ limit, offset }: Page): Promise<Receiver[]> {
    return this.database.rows(
      `SELECT ${DOCUMENT} FROM receivers WHERE project = $3 ORDER BY created_at DESC, id LIMIT $1 OFFSET $2`,
      [limit, offset, this.project],
    );
  }

  async delete(id: string): Promise<boolean> {
    return isId(id) && this.database.change('DELETE FROM receivers WHERE id = $1 AND project = $2', [id, this.project]);
  }
}
