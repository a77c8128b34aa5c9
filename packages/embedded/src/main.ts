/** One embedded database, as a child process of the launcher. */
import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { exitWith, messageOf, runService } from '@urbansky/runtime';
import { lockWorkingDirectory } from './directory-lock.js';
import type { EmbeddedOptions } from './index.js';

runService(async () => {
  const { directory, withPostgis, port, password } = JSON.parse(process.env.URBANSKY_EMBEDDED ?? '') as EmbeddedOptions;
  mkdirSync(directory, { recursive: true });
  process.chdir(directory);
  if (!(await lockWorkingDirectory())) {
    throw new Error(
      `${dirname(directory)} is in use by another running urbansky. Stop that one, or set DATA_DIR to another directory.`,
    );
  }

  const [{ openEngine, watchForFaults }, { serve }] = await Promise.all([
    import('./engine.js'),
    import('./front-end.js'),
  ]);
  const onFault = (error: unknown): never =>
    exitWith(`The embedded database met a fault and must restart: ${messageOf(error)}`);
  const engine = await openEngine(resolve('cluster'), withPostgis);
  watchForFaults(engine, onFault);
  const frontEnd = await serve(engine, { port, password, onFault });
  return {
    url: frontEnd.url,
    async stop() {
      await frontEnd.close();
      await engine.close();
    },
  };
});
