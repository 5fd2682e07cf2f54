import { gzipSync } from 'node:zlib';
import { LIMITS } from '@lemmata/model';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { runs } from '#testing/fuzz';
import { inChunks } from '../testing/reading.js';
import { decodeText, readLines } from './text.js';

const file = 'a.txt';
const CZECH = 'příliš žluťoučký kůň\núpěl ďábelské ódy\n';

async function allLines(chunks, options = {}) {
  const lines = [];
  for await (const batch of readLines(chunks, { file, ...options })) lines.push(...batch);
  return lines;
}

test('any encoding, line end, compression and chunking gives the same lines', async () => {
  const line = fc.string({ unit: fc.constantFrom(...'ab žř\t"𝔸'), minLength: 1, maxLength: 30 });
  const saved = fc.record({
    lines: fc.array(fc.tuple(line, fc.constantFrom('\n', '\r\n', '\r')), { minLength: 1 }),
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le'),
    isPacked: fc.boolean(),
    isCut: fc.boolean(),
    size: fc.integer({ min: 1, max: 80 }),
  });
  const property = fc.asyncProperty(saved, async ({ lines, encoding, isPacked, isCut, size }) => {
    const text = lines
      .flat()
      .slice(0, isCut ? -1 : undefined)
      .join('');
    const plain = iconv.encode(`\ufeff${text}`, encoding);
    const bytes = isPacked ? gzipSync(plain) : plain;
    expect(await allLines(inChunks(bytes, size))).toEqual(lines.map(([words]) => words));
    expect(decodeText(bytes, { file })).toBe(lines.map(([words]) => `${words}\n`).join(''));
  });
  await fc.assert(property, runs(100));
});

test.each(['utf-16le', 'utf-16be'])('%s is known without a byte-order mark', (encoding) => {
  expect(decodeText(iconv.encode(CZECH, encoding), { file })).toBe(CZECH);
});

test.each([
  ['windows-1250', CZECH],
  ['ISO-8859-2', CZECH],
  ['ISO-8859-2', 'zażółć gęślą jaźń\n'],
  ['windows-1252', 'le cœur a ses raisons, où déjà\n'],
  ['Shift_JIS', 'いろはにほへと 散りぬるを\n'],
  ['windows-1251', 'съешь же ещё этих мягких булок\n'],
])('%s is read when declared, and named first when not', (encoding, text) => {
  const bytes = iconv.encode(`one\n${text}`, encoding);
  expect(decodeText(bytes, { file, encoding })).toBe(`one\n${text}`);
  expect(() => decodeText(bytes, { file })).toThrow(
    new RegExp(`^a.txt:2: .*likely ${encoding} .*--encoding ${encoding}`, 's'),
  );
});

test('a declared code page gives way to UTF-8 only where that reads better', () => {
  const options = { file, encoding: 'windows-1250' };
  expect(decodeText(Buffer.from(CZECH), options)).toBe(CZECH);
  expect(decodeText(iconv.encode('RŮŽE\n', 'windows-1250'), options)).toBe('RŮŽE\n');
});

test.each([
  [
    'a stray byte',
    Buffer.concat([Buffer.from(CZECH), Buffer.from([0x61, 0xe9])]),
    undefined,
    /a.txt:3:2: .*mixes/s,
  ],
  [
    'the wrong code page',
    iconv.encode(CZECH, 'windows-1250'),
    'ISO-8859-2',
    /a.txt:1:6: .*not valid ISO-8859-2/,
  ],
  [
    'half a UTF-16 unit',
    iconv.encode('\ufeffa\nb', 'utf-16le').subarray(0, -1),
    undefined,
    /a.txt:2:1: .*UTF-16/,
  ],
  ['a misspelt encoding', Buffer.from('a'), 'windws-1250', /Did you mean windows-1250/],
  ['a spreadsheet', Buffer.from('PK\x03\x04rest'), undefined, /\.xlsx/],
  ['cut gzip', gzipSync(CZECH).subarray(0, 30), undefined, /gzip data is damaged or cut short/],
  [
    'a line past the limit',
    Buffer.from(`a\n${'b'.repeat(LIMITS.lineBytes + 1)}\n`),
    undefined,
    /a.txt:2: .*1,048,576 bytes/,
  ],
])('%s is refused by name', async (_, bytes, encoding, message) => {
  expect(() => decodeText(bytes, { file, encoding })).toThrow(message);
  await expect(allLines([bytes], { encoding })).rejects.toThrow(message);
});

test('a line at the limit is read', () => {
  expect(decodeText(Buffer.alloc(LIMITS.lineBytes, 'a'), { file })).toHaveLength(LIMITS.lineBytes + 1);
});

test('a typed line is handed on before more input comes', async () => {
  async function* typing() {
    yield Buffer.from('a\n');
    throw new Error('read ahead');
  }
  expect((await readLines(typing(), { file }).next()).value).toEqual(['a']);
});
