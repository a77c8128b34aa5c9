import pg from 'pg';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** Ids come from users, and PostgreSQL answers a malformed one with an error rather than with no rows. */
export const isId = (text: string): boolean => UUID.test(text);

/**
 * Every write is a single statement, and so atomic. There are no transactions across round trips, as an open one
 * would hold up every other connection to the embedded database.
 */
export class Database {
  private readonly pool: pg.Pool;

  constructor(url: string) {
    this.pool = new pg.Pool({ connectionString: url, max: 5, connectionTimeoutMillis: 30_000 });
    // The pool drops an idle connection that breaks, and the next query reports any lasting fault.
    this.pool.on('error', () => undefined);
  }

  async rows<Row extends object>(sql: string, parameters: unknown[] = []): Promise<Row[]> {
    return (await this.pool.query<Row>(sql, parameters)).rows;
  }

  async row<Row extends object>(sql: string, parameters: unknown[] = []): Promise<Row | undefined> {
    return (await this.rows<Row>(sql, parameters)).at(0);
  }

  /** Whether the statement touched any row. */
  async change(sql: string, parameters: unknown[] = []): Promise<boolean> {
    return ((await this.pool.query(sql, parameters)).rowCount ?? 0) > 0;
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}

/** Whether an error means that the database cannot be reached just now, rather than that a statement is wrong. */
export function isUnavailable(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '' } = error as NodeJS.ErrnoException;
  return (
    /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|08|53|57P)/.test(code) ||
    /Connection terminated|timeout exceeded/.test(error.message)
  );
}

/** A timestamp column as ISO 8601 in UTC. */
export const isoTime = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

/** Whether a geometry meets the box in four parameters from `first` on. Either may run on past ±180°. */
export const meetsBox = (column: string, first: number): string =>
  `(${[0, -360, 360]
    .map(
      (turn) =>
        `${column} && ST_MakeEnvelope($${first}::float8 + ${turn}, $${first + 1}, $${first + 2}::float8 + ${turn}, $${first + 3}, 4326)`,
    )
    .join(' OR ')})`;
