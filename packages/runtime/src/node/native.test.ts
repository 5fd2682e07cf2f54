import { compress, writeContainer } from '@lemmata/emitter';
import * as zlib from 'node:zlib';
import { readSections } from '../format/container.js';
import { codeOf, compileRows } from '../testing/lexicons.js';
import { decompress } from '../zstd.js';
import { openOwned } from '../zstd/open-compressed.js';
import { unpackerOf } from './native.js';

// The padding makes the file large enough for its sections to be unpacked one by one.
const sections = [...readSections(compileRows(['mice|mouse|PL']))].map(([name, body]) => ({ name, body }));
const bytes = writeContainer([...sections, { name: 'padd', body: new Uint8Array(300_000) }]);
const packed = Uint8Array.from(await compress(bytes));

const HOSTS = {
  'this Node': zlib,
  'a Node with neither': {},
  'a Node with both': { crc32: zlib.crc32, zstdDecompressSync: (frame) => decompress(frame) },
};

test.each(Object.keys(HOSTS))('%s opens both kinds of file, and refuses damage', (name) => {
  const open = (file) => openOwned(file, unpackerOf(HOSTS[name]));
  for (const file of [bytes, packed]) {
    expect(open(file).lemmatize('mice')).toBe('mouse');
    expect(codeOf(() => open(file.with(100, file[100] ^ 1)))).toBe('corrupt');
  }
});

test("a fault or a short result of Node's decoder is damage", () => {
  const fail = () => {
    throw new Error('Data corruption detected');
  };
  const cutShort = (frame) => decompress(frame).subarray(0, 200);
  for (const zstdDecompressSync of [fail, cutShort])
    expect(codeOf(() => openOwned(packed, unpackerOf({ zstdDecompressSync })))).toBe('corrupt');
});
