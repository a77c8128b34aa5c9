import type { PGlite } from '@electric-sql/pglite';
import { BODY_START, messagesIn, query, textAt, typeOf } from './wire.js';

/** After the type, the length and the sender's process id. */
const CHANNEL_START = BODY_START + 4;

export interface Client {
  searchPath: string;
  notify(channel: string, notification: Buffer): void;
}

export interface Reply {
  bytes: Buffer;
  /** False inside a transaction or an unfinished batch. */
  isIdle: boolean;
}

/** PGlite has a single session. This lends it to one client at a time, and passes notifications on to all. */
export class Session {
  readonly clients = new Set<Client>();
  private holder: Client | undefined;
  private readonly waiting: { client: Client; resume: () => void }[] = [];
  private searchPath: string | undefined;

  constructor(private readonly engine: PGlite) {}

  isHeldBy(client: Client): boolean {
    return this.holder === client;
  }

  async acquire(client: Client): Promise<void> {
    if (this.holder === client) return;
    if (this.holder) await new Promise<void>((resume) => this.waiting.push({ client, resume }));
    this.holder = client;
    if (this.searchPath === client.searchPath) return;
    await this.run(query(`SET search_path TO ${client.searchPath}`));
    this.searchPath = client.searchPath;
  }

  release(): void {
    const next = this.waiting.shift();
    this.holder = next?.client;
    next?.resume();
  }

  /** For the holder only. */
  async run(batch: Buffer): Promise<Reply> {
    const pieces: Buffer[] = [];
    await this.engine.execProtocolRawStream(batch, { onRawData: (piece) => pieces.push(Buffer.from(piece)) });

    const kept: Buffer[] = [];
    let ready: Buffer | undefined;
    for (const each of messagesIn(Buffer.concat(pieces))) {
      if (typeOf(each) === 'A') for (const client of this.clients) client.notify(textAt(each, CHANNEL_START), each);
      // After an error the engine says "ready" twice, and a client would take the second for its next query's.
      else if (typeOf(each) === 'Z') ready = each;
      else kept.push(each);
    }
    return {
      bytes: Buffer.concat(ready ? [...kept, ready] : kept),
      isIdle: ready?.toString('latin1', BODY_START) === 'I',
    };
  }
}
