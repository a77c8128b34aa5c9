import type { TestFile } from './client.js';

/** A file in memory, delivered in pieces small enough to cut through every kind of token. */
export function inputFile({ name, bytes }: TestFile, pieceBytes = bytes.length > 100_000 ? 65_536 : 61) {
  const all = Buffer.from(bytes);
  return {
    name,
    async *open() {
      for (let at = 0; at < all.length; at += pieceBytes) yield all.subarray(at, at + pieceBytes);
    },
  };
}

export const input = (bytes: string | Uint8Array, name = 'test') => inputFile({ name, bytes });

export const headerLine = (content: string, label: string) => `${content.padEnd(60)}${label}\n`;
