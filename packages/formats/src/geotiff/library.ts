/** geotiff, with Node's inflate in place of its own: that is faster, and can be stopped. */
import { inflateSync } from 'node:zlib';
import { addDecoder, BaseDecoder } from 'geotiff';
import { MAX_BLOCK_MB } from '../surfaces/source.js';

export { fromFile } from 'geotiff';

const DEFLATE_CODES = [8, 32_946];

class BoundedInflater extends BaseDecoder {
  override decodeBlock(packed: ArrayBufferLike): ArrayBufferLike {
    return new Uint8Array(inflateSync(new Uint8Array(packed), { maxOutputLength: MAX_BLOCK_MB * 2 ** 20 })).buffer;
  }
}

addDecoder(DEFLATE_CODES, () => Promise.resolve(BoundedInflater));
