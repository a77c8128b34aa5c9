import { createHash, timingSafeEqual } from 'node:crypto';
import type { Socket } from 'node:net';
import type { Client, Session } from './session.js';
import { StatementNames } from './statement-names.js';
import { ASK_FOR_PASSWORD, BODY_START, fatalError, Inbox, query, SYNC, textAt, typeOf } from './wire.js';

const PROTOCOL_3 = 3;
const ENCRYPTION_REQUESTS = [80_877_103, 80_877_104];
const MAX_GREETING_BYTES = 10_000;
const MAX_MESSAGE_BYTES = 2 ** 30;

/** Query, Sync and Flush each ask for an answer. */
const ENDS_BATCH = 'QSH';
const SUBSCRIPTION = /(?<=^|[\n;]) *(UN)?LISTEN\s+"?(\w+|\*)"?/gi;

const digest = (secret: string): Buffer => createHash('sha256').update(secret).digest();

let connections = 0;

/** One client. Its messages run in whole batches, and it keeps the session from the start to the end of a transaction. */
export class Connection implements Client {
  searchPath = '"$user", public';
  private readonly inbox = new Inbox();
  private readonly statements = new StatementNames(`c${++connections}_`);
  private readonly channels = new Set<string>();
  private startup: Buffer | undefined;
  private isAuthenticated = false;
  private batch: Buffer[] = [];
  private work = Promise.resolve();

  constructor(
    private readonly socket: Socket,
    private readonly session: Session,
    private readonly password: string,
    private readonly onFault: (error: unknown) => void,
  ) {
    session.clients.add(this);
    socket.setNoDelay(true);
    socket.on('data', (piece: Buffer) => {
      this.receive(piece);
    });
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      session.clients.delete(this);
      if (this.isAuthenticated) this.inTurn(() => this.cleanUp());
    });
  }

  notify(channel: string, notification: Buffer): void {
    if (this.channels.has(channel)) this.send(notification);
  }

  private receive(piece: Buffer): void {
    this.inbox.add(piece);
    try {
      while (this.socket.writable) {
        const next = this.inbox.take(
          this.startup !== undefined,
          this.isAuthenticated ? MAX_MESSAGE_BYTES : MAX_GREETING_BYTES,
        );
        if (!next) return;
        if (!this.startup) this.greet(next);
        else if (this.isAuthenticated) this.collect(next);
        else this.authenticate(next, this.startup);
      }
    } catch {
      // Whatever this is, it does not speak PostgreSQL's protocol.
      this.socket.destroy();
    }
  }

  private greet(greeting: Buffer): void {
    const code = greeting.readInt32BE(4);
    if (ENCRYPTION_REQUESTS.includes(code)) {
      this.send(Buffer.from('N'));
    } else if (code >> 16 === PROTOCOL_3) {
      this.startup = greeting;
      this.searchPath = /search_path=([^\s\0]+)/.exec(greeting.toString())?.[1] ?? this.searchPath;
      this.send(ASK_FOR_PASSWORD);
    } else {
      this.socket.end();
    }
  }

  private authenticate(answer: Buffer, startup: Buffer): void {
    this.isAuthenticated =
      typeOf(answer) === 'p' && timingSafeEqual(digest(textAt(answer, BODY_START)), digest(this.password));
    if (this.isAuthenticated) this.submit(startup);
    else this.socket.end(fatalError('28P01', 'password authentication failed'));
  }

  private collect(received: Buffer): void {
    const type = typeOf(received);
    if (type === 'X') {
      this.socket.end();
      return;
    }
    this.batch.push(type === 'Q' ? this.followSubscriptions(received) : this.statements.rename(received));
    if (!ENDS_BATCH.includes(type)) return;
    this.submit(Buffer.concat(this.batch));
    this.batch = [];
  }

  /** The shared session never stops listening, or one client's UNLISTEN would deafen the others. */
  private followSubscriptions(simpleQuery: Buffer): Buffer {
    const sql = textAt(simpleQuery, BODY_START).replace(
      SUBSCRIPTION,
      (statement, isEnding: string | undefined, channel: string) => {
        if (!isEnding) this.channels.add(channel);
        else if (channel === '*') this.channels.clear();
        else this.channels.delete(channel);
        return isEnding ? '' : statement;
      },
    );
    return query(sql);
  }

  private submit(batch: Buffer): void {
    this.inTurn(async () => {
      await this.session.acquire(this);
      const { bytes, isIdle } = await this.session.run(batch);
      this.send(bytes);
      if (isIdle) this.session.release();
    });
  }

  private async cleanUp(): Promise<void> {
    const leftWorkOpen = this.session.isHeldBy(this);
    await this.session.acquire(this);
    if (leftWorkOpen) {
      await this.session.run(SYNC);
      await this.session.run(query('ROLLBACK'));
    }
    await this.session.run(this.statements.closeAll());
    this.session.release();
  }

  private inTurn(step: () => Promise<void>): void {
    this.work = this.work.then(step).catch(this.onFault);
  }

  private send(bytes: Buffer): void {
    if (this.socket.writable) this.socket.write(bytes);
  }
}
