import { randomBytes } from 'node:crypto';
import { resolve } from 'node:path';
import { EMBEDDED_MAIN, embeddedEnvironment } from '@urbansky/embedded';
import type { Settings } from '@urbansky/runtime';
import { Child } from './child.js';

const API_MAIN = new URL('../../api/dist/server.js', import.meta.url);
const WORKER_MAIN = new URL('../../worker/dist/main.js', import.meta.url);

/** The processes of one installation. Services stop before the databases that they use. */
export class Stack {
  private readonly databases: Child[] = [];
  private readonly services: Child[] = [];
  private isStopping = false;

  constructor(
    private readonly settings: Settings,
    private readonly onLost: (error: Error) => void,
  ) {}

  /** The URL of PostGIS: the one that is set, or else that of an embedded one. */
  async startDatabase(): Promise<string> {
    return this.settings.DATABASE_URL ?? this.startEmbedded('database', true);
  }

  /** The embedded queue has a database to itself, so that a long import never holds up a lock's renewal. */
  async startQueue(): Promise<string | undefined> {
    const { REDIS_URL, QUEUE_DATABASE_URL, DATABASE_URL } = this.settings;
    return (REDIS_URL ?? QUEUE_DATABASE_URL ?? DATABASE_URL) ? QUEUE_DATABASE_URL : this.startEmbedded('queue', false);
  }

  /** Returns the API's URL. */
  async startServices(databaseUrl: string, queueDatabaseUrl: string | undefined): Promise<string> {
    const shared = {
      DATABASE_URL: databaseUrl,
      QUEUE_DATABASE_URL: queueDatabaseUrl,
      LOG_LEVEL: this.settings.LOG_LEVEL ?? 'warn',
    };
    const [url] = await Promise.all([
      this.start(this.services, 'API', API_MAIN, (port) => ({ ...shared, PORT: String(port ?? this.settings.PORT) })),
      this.start(this.services, 'worker', WORKER_MAIN, () => shared),
    ]);
    return url;
  }

  async stop(): Promise<void> {
    this.isStopping = true;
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
