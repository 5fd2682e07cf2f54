import { readdirSync, readFileSync } from 'node:fs';
import AdmZip from 'adm-zip';
import fc from 'fast-check';
import { FUZZ_TIMEOUT, mutations, runs } from '#testing/fuzz';
import { record } from '../testing/reading.js';
import { dictionaryInJar } from './jar.js';
import { readMorfologik } from './read-morfologik.js';

const FOLDER = new URL('../../fixtures/morfologik/', import.meta.url);
const fixture = (name) => readFileSync(new URL(name, FOLDER));
const NAMES = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.dict'))
  .map((name) => name.replace('.dict', ''));
const ROWS = fixture('rows.tsv').toString().trimEnd().replaceAll('\t', '|').split('\n').sort();
const INFO = 'fsa.dict.separator=;\nfsa.dict.encoding=UTF-8\nfsa.dict.encoder=SUFFIX\n';

function read(dict, info = INFO, options = {}) {
  const files = { dict: { file: 'a.dict', bytes: dict }, info: { file: 'a.info', bytes: Buffer.from(info) } };
  return record((sink, report) => readMorfologik(files, sink, { report, ...options }));
}

const readJar = (bytes) =>
  record((sink, report) => readMorfologik(dictionaryInJar({ file: 'a.jar', bytes }), sink, { report }));

/** An FSA5 file from arcs of label, flags (1 final, 2 last) and the index of the target's first arc. */
function fsa5(arcs) {
  const all = [['\0', 0], ['^', 2, 0], ...arcs];
  const body = all.flatMap(([label, flags, target = -2]) => {
    const value = (target + 2) * 4 * 8 + flags;
    return [label.charCodeAt(0), value & 255, (value >> 8) & 255, value >> 16];
  });
  return Uint8Array.from([...Buffer.from('\\fsa\x05_+\x03'), ...body]);
}

const oneEntry = (text) =>
  fsa5([...text].map((label, index) => (index < text.length - 1 ? [label, 2, index + 1] : [label, 3])));
const doubling = (depth) =>
  Array.from({ length: depth }, (_, level) => [
    ['a', 0, 2 * level + 2],
    ['b', 2, 2 * level + 2],
  ]).flat();

describe.each(NAMES)('%s', (name) => {
  const [dict, info] = [fixture(`${name}.dict`), fixture(`${name}.info`)];

  test('gives the rows that it was made from', async () => {
    const { rows, messages } = await read(dict, info);
    expect([rows.sort(), messages]).toEqual([ROWS, []]);
  });

  test(
    'gives rows or a diagnostic for any mutation',
    async () => {
      const property = fc.asyncProperty(mutations(dict), async (bytes) => {
        expect((await read(bytes, info)).rows).not.toContainEqual(expect.stringMatching(/[\0\t\n\r\ufffd]/));
      });
      await fc.assert(property, runs(80));
    },
    FUZZ_TIMEOUT,
  );
});

test('tags that are joined with + can be split', async () => {
  const { rows } = await read(fixture('fsa5-suffix.dict'), INFO, { splitTags: true });
  expect(rows.filter((row) => /^(kota|\+)/.test(row))).toEqual([
    '+|+|+',
    'kota|kot|subst:sg:gen',
    'kota|kot|subst:sg:acc',
  ]);
});

test.each([
  ['a frequency', 'cats;B;NM', `${INFO}fsa.dict.frequency-included=true`, 'cats|cat|N|12'],
  [
    'the older switches',
    'undo+CA+V',
    'fsa.dict.separator : +\nfsa.dict.encoding utf-8\nfsa.dict.uses-prefixes=true',
    'undo|do|V',
  ],
  ['an escaped separator', 'cats\tB\tN', INFO.replace(';', '\\t'), 'cats|cat|N'],
])('%s is read', async (_, entry, info, row) => {
  expect(await read(oneEntry(entry), info)).toMatchObject({ rows: [row], messages: [] });
});

test.each([
  [
    'a cycle',
    fsa5([
      ['a', 2, 1],
      ['b', 3, 0],
    ]),
    INFO,
    /has a cycle/,
  ],
  ['2^60 entries', fsa5([...doubling(60), ['c', 3]]), INFO, /decompressed size passes the limit/],
  ['2^2000 entries', fsa5([...doubling(2000), ['c', 3]]), INFO, /decompressed size passes the limit/],
  ['2^60 dead ends', fsa5([...doubling(60), ['c', 2]]), INFO, /ends in no entry/],
  ['a very long entry', oneEntry('a'.repeat(20_000)), INFO, /entry is longer than the limit/],
  ['a long form', oneEntry(`${'a'.repeat(5000)};A;N`), INFO, /form is longer than the limit/],
  ['an arc past the end', fsa5([['a', 3, 9]]), INFO, /past its end/],
  ['too long a cut', oneEntry('a;Z;N'), INFO, /cuts more than its form has/],
  ['bytes that are not UTF-8', oneEntry('\xe9;A;N'), INFO, /not valid UTF-8/],
  ['a spelling dictionary', oneEntry('cats'), INFO, /spelling dictionary/],
  ['text', Buffer.from('<html>'), INFO, /starts with \\fsa/],
  ['another automaton format', Buffer.from('\\fsa\xc5 and so on', 'latin1'), INFO, /found CFSA/],
  ['no separator', oneEntry('a;A;N'), '', /a.info: error: fsa.dict.separator is missing/],
  [
    'a misspelt encoder',
    oneEntry('a;A;N'),
    INFO.replace('SUFFIX', 'SUFIX'),
    /a.info:3: .*Did you mean SUFFIX/s,
  ],
])('%s is refused', async (_, dict, info, message) => {
  expect(await read(dict, info)).toMatchObject({ rows: [], messages: [expect.stringMatching(message)] });
});

function zip(files) {
  const archive = new AdmZip();
  for (const [name, bytes] of Object.entries(files))
    archive.addFile(name, Buffer.from(bytes)).header.time = new Date(2020, 0);
  return archive.toBuffer();
}

describe('a jar', () => {
  const files = { 'pl/a.dict': oneEntry('cats;B;N'), 'pl/a.info': Buffer.from(INFO) };
  const jar = zip(files);

  test('is read if it has one dictionary', async () => {
    expect((await readJar(jar)).rows).toEqual(['cats|cat|N']);
    const two = zip({ ...files, 'b.dict': files['pl/a.dict'], 'b.info': files['pl/a.info'] });
    expect((await readJar(two)).messages).toEqual([expect.stringMatching(/found b, pl\/a/)]);
  });

  test(
    'gives its rows or a diagnostic for any mutation',
    async () => {
      const property = fc.asyncProperty(mutations(jar), async (bytes) => {
        const { rows, messages } = await readJar(bytes);
        expect(messages.length > 0 ? ['cats|cat|N'] : rows).toEqual(['cats|cat|N']);
      });
      await fc.assert(property, runs(100));
    },
    FUZZ_TIMEOUT,
  );
});
