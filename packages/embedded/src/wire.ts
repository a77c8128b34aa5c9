/** The pieces of PostgreSQL's wire protocol that the front end needs (PostgreSQL manual, "Message Formats"). */

/** A type byte and a 32-bit length. */
export const BODY_START = 5;

export const typeOf = (message: Buffer): string => String.fromCharCode(message[0]);

export const text = (value: string): Buffer => Buffer.from(`${value}\0`);

export const textAt = (bytes: Buffer, start: number): string => bytes.toString('utf8', start, bytes.indexOf(0, start));

export function message(type: string, ...parts: Buffer[]): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(BODY_START, type), ...parts]);
  bytes.writeInt32BE(bytes.length - 1, 1);
  return bytes;
}

export const SYNC = message('S');
export const ASK_FOR_PASSWORD = message('R', Buffer.from([0, 0, 0, 3]));

export const query = (sql: string): Buffer => message('Q', text(sql));

export const fatalError = (code: string, reason: string): Buffer =>
  message('E', ...['SFATAL', `C${code}`, `M${reason}`, ''].map(text));

export function* messagesIn(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length;) {
    const end = at + 1 + bytes.readInt32BE(at + 1);
    yield bytes.subarray(at, end);
    at = end;
  }
}

/** Gathers what a socket delivers until a whole message has arrived. */
export class Inbox {
  private pieces: Buffer[] = [];
  private length = 0;
  private needed = BODY_START;

  add(piece: Buffer): void {
    this.pieces.push(piece);
    this.length += piece.length;
  }

  /** The messages that open a connection have no type byte. Throws for a length that cannot be right. */
  take(hasType: boolean, maxBytes: number): Buffer | undefined {
    if (this.length < this.needed) return undefined;
    const bytes = this.pieces.length === 1 ? this.pieces[0] : Buffer.concat(this.pieces);
    const size = hasType ? 1 + bytes.readInt32BE(1) : bytes.readInt32BE(0);
    if (size < BODY_START || size > maxBytes) throw new Error(`A message claims to be ${size} bytes long`);

    const isWhole = bytes.length >= size;
    this.pieces = [isWhole ? bytes.subarray(size) : bytes];
    this.length = this.pieces[0].length;
    this.needed = isWhole ? BODY_START : size;
    return isWhole ? bytes.subarray(0, size) : undefined;
  }
}
