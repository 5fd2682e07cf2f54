import { readFileSync } from 'node:fs';
import { LexiconBuilder } from '@lemmata/builder';
import { readMorfologik } from '@lemmata/ingest';
import { entryOfRow } from '@lemmata/model';
import { Lexicon } from '@lemmata/runtime';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';
import { runs } from '#testing/fuzz';
import fc from 'fast-check';
import { toMorfologik } from './morfologik.js';

useScratchFolder();

function compiled(entries, metadata = {}) {
  const builder = new LexiconBuilder({ without: ['guesser'], metadata });
  for (const entry of entries) builder.add(entry);
  return builder.finish().bytes;
}

const keysOf = (entries) =>
  [...new Set(entries.map(({ form, lemma, tag }) => JSON.stringify([form, lemma, tag])))].sort();

async function readBack(entries) {
  const { dict, info } = toMorfologik(Lexicon.open(compiled(entries)));
  const read = [];
  const sink = { add: (entry) => read.push({ ...entry }), addRow: (row) => read.push(entryOfRow(row)) };
  const files = { dict: { file: 'x.dict', bytes: dict }, info: { file: 'x.info', bytes: Buffer.from(info) } };
  await readMorfologik(files, sink, { report: ({ message }) => read.push({ form: message }), pause() {} });
  return read;
}

test('a Morfologik dictionary reads back as the same entries', async () => {
  const word = fc
    .array(fc.constantFrom('a', 'ne', 'žen', 'ou', '+', ';', '😀', '😁', 'x'.repeat(199), 'é'.repeat(100)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((pieces) => pieces.join(''));
  const entry = fc.record({ form: word, lemma: word, tag: fc.constantFrom('', 'N', 'N+Pl', 'V|ž') });
  const property = fc.asyncProperty(fc.array(entry, { minLength: 1, maxLength: 12 }), async (entries) => {
    const read = await readBack(entries);
    const hasTags = entries.some(({ tag }) => tag);
    const expected = keysOf(entries.map((one) => ({ ...one, tag: one.tag || (hasTags ? '_' : '') })));
    expect([read.length, keysOf(read)]).toEqual([expected.length, expected]);
  });
  await fc.assert(property, runs(25));
});

test('text that a format cannot hold is counted and named, and the credits go along', async () => {
  const entries = ['a\tb', 'a,b', '#a', 'a=>b', 'ok'].map((form) => ({ form, lemma: 'ok', tag: 'X' }));
  writeFiles({
    'x.lex': compiled(entries, { license: 'GPL-2.0', sources: [{ name: 'Words', credit: 'A\nB' }] }),
  });
  expect((await lemmata('export x.lex --format morfologik --out x.dict')).stderr).toMatch(
    /1 entry is left out.*"a\\tb" of "ok"\nwrote 4 entries to x.dict and x.info\n$/,
  );
  expect((await lemmata('export x.lex --format stemmer_override --out x.txt')).stderr).toMatch(
    /4 forms are left out.*"a,b"[^]*wrote 1 form to/,
  );
  const head = '# Exported by Lemmata\n# Licence: GPL-2.0\n# Source: Words; A\\u000aB\n';
  expect(readFileSync('x.txt', 'utf8')).toBe(`${head}ok => ok\n`);
  expect(readFileSync('x.info', 'utf8')).toContain(head);
});

test('each token has one rule, in small letters, with the lemma of its first reading', async () => {
  await buildTable(
    'x',
    tsv(
      'saw|see|V|5',
      'saw|saw|N|1',
      'saws|saw|N|1',
      'see|see|V|5',
      'May|May|N|9',
      'may|might|V|1',
      'Prahou|Praha|N|0',
      'İzmir|İzmir|N|0',
    ),
  );
  await lemmata('export x.lex --format stemmer_override --out x.txt');
  expect(readFileSync('x.txt', 'utf8').split('\n').slice(1, -1)).toEqual([
    'prahou => praha',
    'may => might',
    'saws => saw',
    'saw, see => see',
    'izmir => izmir',
  ]);
});

test('an export replaces an earlier export, and no other file', async () => {
  await buildTable('x', tsv('cats|cat|PL'));
  writeFiles({ 'other.info': 'fsa.dict.separator=+\n' });
  const statusOf = async (format, out) =>
    (await lemmata(`export x.lex --format ${format} --out ${out}`)).status;
  for (let time = 0; time < 2; time++)
    expect([await statusOf('morfologik', 'x.dict'), await statusOf('stemmer_override', 'x.txt')]).toEqual([
      0, 0,
    ]);
  for (const out of ['x.lex', 'x.tsv']) expect(await statusOf('stemmer_override', out)).toBe(1);
  expect([await statusOf('morfologik', 'other.dict'), await statusOf('morfologik', 'x.bin')]).toEqual([1, 2]);
});
