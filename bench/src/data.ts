import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { InputFile } from '@urbansky/formats';

const DATA_DIRECTORY =
  process.env.URBANSKY_TEST_DATA ?? fileURLToPath(new URL('../../../shared/data', import.meta.url));

export const dataPath = (name: string): string => join(DATA_DIRECTORY, name);

export const hasData = (...names: string[]): boolean => names.every((name) => existsSync(dataPath(name)));

/** In pieces of the size that the store gives. */
export const fileAt = (path: string): InputFile => ({
  name: path,
  open: () => createReadStream(path, { highWaterMark: 2 ** 20 }),
});

export const dataFile = (name: string): InputFile => fileAt(dataPath(name));
