import { compress, writeContainer } from '@lemmata/emitter';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { readSections } from '../format/container.js';
import { checksum } from '../format/checksum.js';
import { VERSION_AT } from '../format/format.js';
import { Lexicon } from './lexicon.js';
import { openFile } from '../node.js';
import { codeOf, compileRows } from '../testing/lexicons.js';
import { decompress } from '../zstd.js';

const bytes = compileRows(['cats|cat|PL', 'cat|cat|SG', 'mice|mouse|PL']);
const refusal = (input) => codeOf(() => Lexicon.open(input));
const sections = [...readSections(bytes)].map(([name, body]) => ({ name, body }));

test('the checksum is CRC-32 at every length', () => {
  for (let length = 0; length < 40; length++)
    expect(checksum(bytes.subarray(0, length))).toBe(crc32(bytes.subarray(0, length)));
});

test('any one byte changed is refused', () => {
  const accepted = [...bytes.keys()].filter((at) =>
    [1, 128, 255].some((flip) => !refusal(bytes.with(at, bytes[at] ^ flip))),
  );
  expect(accepted).toEqual([]);
});

test('a file cut at any length is refused, and so is one that goes on', () => {
  expect(new Set([...bytes.keys()].slice(1).map((length) => refusal(bytes.subarray(0, length))))).toEqual(
    new Set(['truncated']),
  );
  expect(refusal(Buffer.concat([bytes, Buffer.from('\n')]))).toBe('corrupt');
});

test.each(['', '<!DOCTYPE html><title>404</title>', 'cats\tcat\tPL\n'])('%j is not a lexicon', (text) => {
  expect(refusal(Buffer.from(text))).toBe('not-a-lexicon');
});

test.each(['words.lex', undefined, Promise.resolve()])('%j is not bytes', (value) => {
  expect(refusal(value)).toBe('not-a-lexicon');
});

test('a later version is refused with both versions and the remedy', () => {
  expect(() => Lexicon.open(bytes.with(VERSION_AT, 7))).toThrow(/version 7.*version 1.*Upgrade/);
});

test('an unknown optional section is skipped, and an unknown required one is refused', () => {
  const extended = (name) => writeContainer([{ name, body: new Uint8Array(9) }, ...sections]);
  expect(Lexicon.open(extended('news')).lemmatize('mice')).toBe('mouse');
  expect(refusal(extended('NEWS'))).toBe('unsupported-version');
  expect(refusal(writeContainer(sections.slice(1)))).toBe('corrupt');
});

test('a view at an odd offset and an ArrayBuffer open, and the bytes are not kept', () => {
  const larger = new Uint8Array(bytes.length + 8);
  larger.set(bytes, 3);
  const lexicon = Lexicon.open(larger.subarray(3, 3 + bytes.length));
  larger.fill(0);
  expect(lexicon.generate('mouse')).toEqual([{ form: 'mice', tag: 'PL' }]);
  expect(Lexicon.open(bytes.slice().buffer).lemmatize('cats')).toBe('cat');
});

describe('zstd', () => {
  test('data of several frames comes back, and compressing leaves no process listeners', async () => {
    const listeners = () =>
      ['uncaughtException', 'unhandledRejection'].map((event) => process.listenerCount(event));
    const before = listeners();
    const large = new Uint8Array(1_000_000).map((_, i) => Math.imul(i >> 5, 0x9e3779b1) >>> 29);
    expect(Buffer.compare(decompress(await compress(large)), large)).toBe(0);
    expect(listeners()).toEqual(before);
  });

  test('compressed bytes are named, and any damage to them is refused or harmless', async () => {
    const packed = new Uint8Array(await compress(bytes));
    expect(refusal(packed)).toBe('compressed');
    for (let at = 0; at < packed.length; at++) {
      expect(codeOf(() => Lexicon.open(decompress(packed.subarray(0, at))))).toBeDefined();
      codeOf(() =>
        expect(Lexicon.open(decompress(packed.with(at, packed[at] ^ 0x55))).lemmatize('mice')).toBe('mouse'),
      );
    }
  });

  test('a header that promises gigabytes, or blocks that make them, are refused before any allocation', () => {
    const magic = [0x28, 0xb5, 0x2f, 0xfd];
    const runs = Array.from({ length: 2000 }, () => [2, 0, 16, 0]).flat();
    expect(codeOf(() => decompress(Uint8Array.from([...magic, 0xa0, 0, 0, 0, 0x70, 1, 0, 0])))).toBe(
      'too-large',
    );
    expect(codeOf(() => decompress(Uint8Array.from([...magic, 0, 0x40, ...runs, 1, 0, 0])))).toBe(
      'too-large',
    );
  });
});

test('openFile reads both kinds from any path, and names the path of a bad one', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'lemmata слова '));
  try {
    for (const [name, content] of [
      ['a b.lex', bytes],
      ['č.lex.zst', await compress(bytes)],
    ]) {
      await writeFile(join(folder, name), content);
      expect((await openFile(join(folder, name))).lemmatize('mice')).toBe('mouse');
    }
    await writeFile(join(folder, 'bad.lex'), 'nothing');
    await expect(openFile(join(folder, 'bad.lex'))).rejects.toMatchObject({
      code: 'not-a-lexicon',
      message: expect.stringContaining('bad.lex'),
    });
  } finally {
    await rm(folder, { recursive: true });
  }
});
