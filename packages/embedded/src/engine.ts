import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { PGlite, type Extensions } from '@electric-sql/pglite';
import { postgis } from '@electric-sql/pglite-postgis';

/** The status with which the engine unwinds after an ordinary SQL error. */
const SQL_ERROR_STATUS = 100;

/** A new cluster is made beside its place and then moved in, so that an interrupted first start leaves no half of one. */
export async function openEngine(directory: string, withPostgis: boolean): Promise<PGlite> {
  const extensions: Extensions = withPostgis ? { postgis } : {};
  if (!existsSync(directory)) {
    const draft = `${directory}.new`;
    await rm(draft, { recursive: true, force: true });
    await (await PGlite.create(draft)).close();
    await rename(draft, directory);
  }
  return PGlite.create(directory, { extensions });
}

/**
 * PGlite swallows a C++ exception from GEOS or PROJ, answers with no rows, and is corrupt afterwards.
 * Only its private main loop sees the exception, which is why the version is pinned.
 */
export function watchForFaults(engine: PGlite, onFault: (error: unknown) => never): void {
  const runtime = engine.Module as unknown as { _PostgresMainLoopOnce: () => void };
  const step = runtime._PostgresMainLoopOnce;
  runtime._PostgresMainLoopOnce = () => {
    try {
      step();
    } catch (error) {
      if ((error as { status?: number } | undefined)?.status === SQL_ERROR_STATUS) throw error;
      onFault(error);
    }
  };
}
