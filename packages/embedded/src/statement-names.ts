import { BODY_START, message, SYNC, text, textAt, typeOf } from './wire.js';

/** Keeps one client's prepared statements apart from all others in the shared session. */
export class StatementNames {
  private readonly used = new Set<string>();

  constructor(private readonly prefix: string) {}

  rename(original: Buffer): Buffer {
    const start = nameStart(original);
    if (start === undefined || original[start] === 0) return original;
    this.used.add(this.prefix + textAt(original, start));
    return message(
      typeOf(original),
      original.subarray(BODY_START, start),
      Buffer.from(this.prefix),
      original.subarray(start),
    );
  }

  /** A batch that frees them all. */
  closeAll(): Buffer {
    return Buffer.concat([...[...this.used].map((name) => message('C', text(`S${name}`))), SYNC]);
  }
}

/** Where Parse, Bind, Describe and Close name a statement. */
function nameStart(bytes: Buffer): number | undefined {
  const type = typeOf(bytes);
  if (type === 'P') return BODY_START;
  if (type === 'B') return bytes.indexOf(0, BODY_START) + 1;
  const namesStatement = (type === 'D' || type === 'C') && bytes.toString('latin1', BODY_START, BODY_START + 1) === 'S';
  return namesStatement ? BODY_START + 1 : undefined;
}
