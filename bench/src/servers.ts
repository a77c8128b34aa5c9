/** Debian's PostGIS and Redis, on loopback and in a temporary directory: for benchmarks, and for the tests of faults. */
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
export const START_MS = 60_000;
export const POLL_MS = 20;

export const isInstalled = (program: string): boolean =>
  (process.env.PATH ?? '').split(':').some((directory) => existsSync(join(directory, program)));

export const hasServers = (): boolean => existsSync(DEBIAN_POSTGRES) && isInstalled('redis-server');

export const NO_SERVERS = "skipped, as Debian's postgresql-15-postgis-3 or redis-server is not installed";

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function end(child: ChildProcess | undefined, signal: NodeJS.Signals): Promise<void> {
  if (child?.exitCode === null && child.kill(signal)) await once(child, 'exit');
}

export async function retry(attempt: () => unknown): Promise<void> {
  for (const deadline = Date.now() + START_MS; ;) {
    try {
      await attempt();
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(POLL_MS);
    }
  }
}

export class Servers {
  readonly directory = mkdtempSync(join(tmpdir(), 'urbansky-servers-'));
  postgres: ChildProcess | undefined;
  redis: ChildProcess | undefined;

  private constructor(private readonly ports: Record<'postgres' | 'redis', string>) {}

  static async start(): Promise<Servers> {
    const servers = new Servers({ postgres: String(await freePort()), redis: String(await freePort()) });
    await servers.startPostgres();
    servers.startEmptyRedis();
    return servers;
  }

  get settings(): Record<'DATABASE_URL' | 'REDIS_URL', string> {
    const { postgres, redis } = this.ports;
    return {
      DATABASE_URL: `postgres://postgres@127.0.0.1:${postgres}/postgres`,
      REDIS_URL: `redis://127.0.0.1:${redis}`,
    };
  }

  /** With the data that it had before, if any. */
  async startPostgres(): Promise<void> {
    const { directory, ports } = this;
    const program = (name: string): string =>
      join(DEBIAN_POSTGRES, readdirSync(DEBIAN_POSTGRES).sort().reverse()[0], 'bin', name);
    // PostgreSQL refuses to run as root.
    const uid = process.getuid?.() === 0 ? Number(execFileSync('id', ['-u', 'postgres'])) : undefined;
    if (uid) chownSync(directory, uid, 0);
    const asOwner = { uid, cwd: directory, stdio: 'ignore' } as const;
    const address = ['-h', '127.0.0.1', '-p', ports.postgres];
    if (!this.postgres)
      execFileSync(
        program('initdb'),
        ['-D', 'data', '-U', 'postgres', '--auth=trust', '--encoding=UTF8', '--no-locale'],
        asOwner,
      );
    this.postgres = spawn(program('postgres'), ['-D', 'data', '-k', directory, ...address], asOwner);
    await retry(() => execFileSync(program('pg_isready'), address, asOwner));
  }

  startEmptyRedis(): void {
    const files = ['--dir', mkdtempSync(join(this.directory, 'redis-')), '--appendonly', 'yes'];
    this.redis = spawn('redis-server', ['--port', this.ports.redis, '--bind', '127.0.0.1', ...files], {
      stdio: 'ignore',
    });
  }

  async remove(): Promise<void> {
    await Promise.all([end(this.postgres, 'SIGINT'), end(this.redis, 'SIGINT')]);
    rmSync(this.directory, { recursive: true });
  }
}
