import { runner } from 'node-pg-migrate';
import { MIGRATIONS_DIRECTORY, MIGRATIONS_TABLE } from './schema.js';

/** Brings the schema up to date, and returns the names of the migrations that it took. Safe to run twice at once. */
export async function migrate(databaseUrl: string): Promise<string[]> {
  const applied = await runner({
    databaseUrl,
    dir: MIGRATIONS_DIRECTORY,
    migrationsTable: MIGRATIONS_TABLE,
    direction: 'up',
    singleTransaction: true,
    advisoryLockMode: 'wait',
    log: () => undefined,
  });
  return applied.map(({ name }) => name);
}
