import { gzipSync } from 'node:zlib';
import { unpack, unpackStream } from './gzip.js';

const member = gzipSync(Buffer.alloc(4 << 20));
const bomb = Buffer.concat(Array(100).fill(member));

test('a whole file may not unpack past the limit', () => {
  expect(() => unpack(bomb, 'a.gz')).toThrow(/limit of 256 MiB/);
});

test('a stream may not unpack out of all proportion', async () => {
  const stream = unpackStream([bomb], 'a.gz');
  const drain = async () => {
    while (!(await stream.next()).done);
  };
  await expect(drain()).rejects.toThrow(/decompressed size passes the limit of 200 times/);
});
