import { promisify } from 'node:util';
import { constants, gunzip, gzipSync } from 'node:zlib';

const gunzipAsync = promisify(gunzip);

/** Only threads write, so this may block. */
export const packJson = (value: unknown): Buffer => gzipSync(JSON.stringify(value), { level: constants.Z_BEST_SPEED });

export const unpackJson = async (bytes: Buffer): Promise<unknown> =>
  JSON.parse((await gunzipAsync(bytes)).toString()) as unknown;
