import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, isHealthy, launch, script, until } from './processes.js';

/** The embedded stack or, given test servers, the commands of docker-compose.yml with two workers. */
export default async function startService() {
  const { URBANSKY_TEST_DATABASE_URL: DATABASE_URL, URBANSKY_TEST_REDIS_URL: REDIS_URL } = process.env;
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'urbansky-test-'));
  const PORT = await freePort();
  const settings = {
    PORT,
    DATA_DIR,
    DATABASE_URL,
    REDIS_URL,
    DEMO: 'false',
    MAX_UPLOAD_MB: '16',
    LOG_LEVEL: 'warn',
    CALLBACK_NETWORKS: '127.0.0.1/32',
  };

  if (DATABASE_URL) {
    const migration = launch(script('migrate'), settings);
    if ((await migration.closed) !== 0) throw new Error(migration.output);
  }
  const running = (DATABASE_URL ? ['api', 'worker', 'worker'] : ['start']).map((name) =>
    launch(script(name), settings),
  );
  globalThis.stopService = async () => {
    await Promise.all(running.map((each) => each.stop()));
    rmSync(DATA_DIR, { recursive: true, force: true });
    const logged = running.flatMap(({ output }) => output.split('\n').filter((line) => /^(\{|urbansky:)/.test(line)));
    if (logged.length > 0) console.error(`The service logged:\n${logged.join('\n')}`);
  };

  const url = `http://127.0.0.1:${PORT}`;
  try {
    await until(() => {
      const ended = running.find(({ child }) => child.exitCode !== null);
      if (ended) throw new Error(ended.output);
      return isHealthy(url);
    });
  } catch (error) {
    await globalThis.stopService();
    throw error;
  }
  process.env.URBANSKY_TEST_URL = url;
}
