import { randomBytes } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { EMBEDDED_MAIN, embeddedEnvironment } from '@urbansky/embedded';
import type { Settings } from '@urbansky/runtime';
import { migrate } from '@urbansky/store/migrate';
import { Child } from './child.js';

export const API_MAIN = new URL('../../api/dist/server.js', import.meta.url);
export const WORKER_MAIN = new URL('../../worker/dist/main.js', import.meta.url);

/** Ctrl-C should be quick, and a job that it interrupts starts again at the next start. */
const DRAIN_S = '3';

/** While the embedded database runs, this holds its address and password, for commands such as `urbansky keys`. */
export const urlFileOf = ({ DATA_DIR }: Settings): string => resolve(DATA_DIR, 'database.url');

/** The processes of one installation. Services stop before the databases that they use. */
export class Stack {
  private readonly databases: Child[] = [];
  private readonly services: Child[] = [];
  private urlFile: string | undefined;
  private isStopping = false;

  constructor(
    private readonly settings: Settings,
    private readonly onLost: (error: Error) => void,
  ) {}

  /** The URL of PostGIS, with a current schema: the one that is set, or else that of an embedded one. */
  async startDatabase(): Promise<string> {
    const url = this.settings.DATABASE_URL ?? (await this.startEmbedded('database', true));
    await migrate(url);
    if (!this.settings.DATABASE_URL) writeFileSync((this.urlFile = urlFileOf(this.settings)), url, { mode: 0o600 });
    return url;
  }

  async startStores(): Promise<{ databaseUrl: string; queueDatabaseUrl: string | undefined }> {
    const [databaseUrl, queueDatabaseUrl] = await Promise.all([this.startDatabase(), this.startQueue()]);
    return { databaseUrl, queueDatabaseUrl };
  }

  /** The embedded queue has a database to itself, so that a long import never holds up a lock's renewal. */
  private async startQueue(): Promise<string | undefined> {
    const { REDIS_URL, QUEUE_DATABASE_URL, DATABASE_URL } = this.settings;
    return (REDIS_URL ?? QUEUE_DATABASE_URL ?? DATABASE_URL) ? QUEUE_DATABASE_URL : this.startEmbedded('queue', false);
  }

  /** Returns the API's URL. */
  async startServices(databaseUrl: string, queueDatabaseUrl: string | undefined): Promise<string> {
    const shared = {
      DATABASE_URL: databaseUrl,
      QUEUE_DATABASE_URL: queueDatabaseUrl,
      LOG_LEVEL: this.settings.LOG_LEVEL ?? 'warn',
      DRAIN_S,
    };
    const [url] = await Promise.all([
      this.start(this.services, 'API', API_MAIN, (port) => ({ ...shared, PORT: String(port ?? this.settings.PORT) })),
      this.start(this.services, 'worker', WORKER_MAIN, () => shared),
    ]);
    return url;
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    if (this.urlFile) rmSync(this.urlFile, { force: true });
    for (const group of [this.services, this.databases]) await Promise.all(group.map((child) => child.stop()));
  }

  private startEmbedded(name: string, withPostgis: boolean): Promise<string> {
    const options = {
      directory: resolve(this.settings.DATA_DIR, name),
      withPostgis,
      password: randomBytes(24).toString('hex'),
    };
    return this.start(this.databases, `embedded ${name}`, EMBEDDED_MAIN, (port = 0) =>
      embeddedEnvironment({ ...options, port }),
    );
  }

  private start(
    group: Child[],
    name: string,
    module: URL,
    environment: (port?: number) => NodeJS.ProcessEnv,
  ): Promise<string> {
    if (this.isStopping) throw new Error('Stopped while starting.');
    const child = new Child({ name, module, environment, onLost: this.onLost });
    group.push(child);
    return child.start();
  }
}
