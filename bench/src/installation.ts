/** A production installation on loopback, for the time of a benchmark: PostGIS, Redis, the API and workers. */
import { execFileSync, spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const START_MS = 60_000;
const POLL_MS = 20;
const JOB_POLL_MS = 500;

const serviceAt = (path: string): string => fileURLToPath(new URL(`../../services/${path}`, import.meta.url));

export const isInstalled = (program: string): boolean =>
  (process.env.PATH ?? '').split(':').some((directory) => existsSync(join(directory, program)));

export const hasServers = (): boolean => existsSync(DEBIAN_POSTGRES) && isInstalled('redis-server');

export const NO_SERVERS = "skipped, as Debian's postgresql-15-postgis-3 or redis-server is not installed";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export class Installation {
  readonly directory = mkdtempSync(join(tmpdir(), 'urbansky-bench-'));
  readonly workers: ChildProcess[] = [];
  databaseUrl = '';
  private url = '';
  private settings: NodeJS.ProcessEnv = {};
  private readonly children: ChildProcess[] = [];

  /** Runs `use` on an installation without workers, and removes it afterwards. */
  static async with<T>(use: (installation: Installation) => Promise<T>): Promise<T> {
    const installation = new Installation();
    try {
      await installation.start();
      return await use(installation);
    } finally {
      for (const child of installation.children.toReversed())
        if (child.exitCode === null && child.kill('SIGINT')) await once(child, 'exit');
      rmSync(installation.directory, { recursive: true });
    }
  }

  async addWorker(settings: NodeJS.ProcessEnv = {}): Promise<void> {
    const worker = this.launch(process.execPath, [serviceAt('worker/dist/main.js')], {
      env: { ...this.settings, LOG_LEVEL: 'info', ...settings },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.workers.push(worker);
    // Its first line says that it is ready.
    if (worker.stdout) await once(worker.stdout.resume(), 'data', { signal: AbortSignal.timeout(START_MS) });
  }

  /** The most memory that any worker has held, in MiB. */
  peakWorkerMb(): number {
    return Math.max(
      ...this.workers.map(
        ({ pid }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024,
      ),
    );
  }

  async call<T>(path: string, body?: object): Promise<T> {
    const init =
      body instanceof FormData
        ? { body }
        : { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
    const response = await fetch(`${this.url}/v1${path}`, body && { method: 'POST', ...init });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return (await response.json()) as T;
  }

  /** Returns the id, once the data set is ready. */
  async upload(collection: string, path: string, options: Record<string, string> = {}): Promise<string> {
    const form = new FormData();
    form.append('file', new Blob([readFileSync(path)]), 'file');
    for (const [name, value] of Object.entries(options)) form.append(name, value);
    const { id } = await this.call<{ id: string }>(`/${collection}`, form);
    await this.awaitStatus(`/${collection}/${id}`, 'ready');
    return id;
  }

  /** Seconds from sending a job until it has succeeded. It polls as a dashboard would, and takes the end from the job. */
  async timeJob(processId: string, inputs: object): Promise<number> {
    const startMs = Date.now();
    const { jobID } = await this.call<{ jobID: string }>(`/processes/${processId}/execution`, { inputs });
    const { finished } = await this.awaitStatus<{ finished: string }>(`/jobs/${jobID}`, 'successful', JOB_POLL_MS);
    return (Date.parse(finished) - startMs) / 1000;
  }

  private async awaitStatus<T>(path: string, wanted: string, pollMs = POLL_MS): Promise<T> {
    for (;;) {
      const document = await this.call<T & { status: string }>(path);
      if (document.status === wanted) return document;
      if (document.status === 'failed') throw new Error(JSON.stringify(document));
      await sleep(pollMs);
    }
  }

  private launch(program: string, args: string[], options: SpawnOptions = {}): ChildProcess {
    const child = spawn(program, args, { stdio: 'ignore', ...options });
    this.children.push(child);
    return child;
  }

  private async start(): Promise<void> {
    const { directory } = this;
    const programs = join(DEBIAN_POSTGRES, readdirSync(DEBIAN_POSTGRES).sort().reverse()[0], 'bin');
    // PostgreSQL refuses to run as root.
    const uid = process.getuid?.() === 0 ? Number(execFileSync('id', ['-u', 'postgres'])) : undefined;
    if (uid) chownSync(directory, uid, 0);
    const [databasePort, redisPort, port] = [await freePort(), await freePort(), await freePort()].map(String);
    const asOwner = { uid, cwd: directory, stdio: 'ignore' } as const;
    execFileSync(
      join(programs, 'initdb'),
      ['-D', 'data', '-U', 'postgres', '--auth=trust', '--encoding=UTF8', '--no-locale'],
      asOwner,
    );
    this.launch(
      join(programs, 'postgres'),
      ['-D', 'data', '-p', databasePort, '-k', directory, '-h', '127.0.0.1'],
      asOwner,
    );
    this.launch('redis-server', [
      '--port',
      redisPort,
      '--bind',
      '127.0.0.1',
      '--dir',
      directory,
      '--appendonly',
      'yes',
    ]);

    this.databaseUrl = `postgres://postgres@127.0.0.1:${databasePort}/postgres`;
    this.url = `http://127.0.0.1:${port}`;
    this.settings = {
      DATABASE_URL: this.databaseUrl,
      REDIS_URL: `redis://127.0.0.1:${redisPort}`,
      PORT: port,
      LOG_LEVEL: 'silent',
    };
    await retry(() =>
      execFileSync(process.execPath, [serviceAt('launcher/dist/migrate.js')], { env: this.settings, stdio: 'ignore' }),
    );
    this.launch(process.execPath, [serviceAt('api/dist/server.js')], { env: this.settings });
    await retry(() => this.call('/processes'));
  }
}

async function retry(attempt: () => unknown): Promise<void> {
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
