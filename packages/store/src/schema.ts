import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Database } from './database.js';

/** In an installed package the workspaces lie one level deeper, in node_modules/@urbansky. */
const ROOT = import.meta.url.includes('/node_modules/@urbansky/') ? '../../../..' : '../../..';

export const MIGRATIONS_DIRECTORY = fileURLToPath(new URL(`${ROOT}/migrations`, import.meta.url));
export const MIGRATIONS_TABLE = 'migrations';

const UNDEFINED_TABLE = '42P01';

/** The migrations of this release that the database has not had. */
export async function pendingMigrations(database: Database): Promise<string[]> {
  const applied = await database
    .rows<{ name: string }>(`SELECT name FROM ${MIGRATIONS_TABLE}`)
    .catch((error: unknown) => {
      if ((error as { code?: string }).code === UNDEFINED_TABLE) return [];
      throw error;
    });
  return readdirSync(MIGRATIONS_DIRECTORY)
    .map((file) => file.replace(/\.sql$/, ''))
    .filter((name) => !applied.some((row) => row.name === name));
}
