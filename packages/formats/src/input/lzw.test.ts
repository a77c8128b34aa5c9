import { buffer } from 'node:stream/consumers';
import { input } from '../../../../test/support/files.js';
import { uncompress } from './lzw.js';

// Larger tables, and their resets, are covered by the .Z files of the public data.
test('unpacks the output of Unix compress, with a code that is used before it is defined', async () => {
  const packed = Buffer.from('H52QVJ4IKfJEipMnVAIOLKiQoEGEIMJInEgR', 'base64');
  expect((await buffer(uncompress(input(packed).open()))).toString()).toBe('TOBEORNOTTOBEORTOBEORNOT aaaaaaaaaa');
});
