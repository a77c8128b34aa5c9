import { readBuildings } from '@urbansky/formats';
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

/** A database without a register of coordinate systems: projections are then undone by proj4, and no datum is shifted. */
export const noRegister = { definitionOf: async () => undefined, transformOf: () => async () => undefined };

export async function readModel(files: TestFile[], options = {}) {
  const buildings = [];
  const imported = await readBuildings(
    files.map((file) => inputFile(file)),
    options,
    noRegister,
    async (batch) => {
      buildings.push(...batch);
      return { repaired: [], collapsed: [] };
    },
  );
  return { ...imported, buildings };
}
