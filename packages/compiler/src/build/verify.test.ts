import { copyFileSync, readFileSync } from 'node:fs';
import { Lexicon } from '@lemmata/runtime';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';
import { loadProject, verify } from '../index.js';
import { EntryMarks } from './entry-marks.js';

useScratchFolder();

const ROWS = tsv('cats|cat|PL', 'cats|cat|PL', 'cafe\u0301s|cafe\u0301|e\u0301', 'oxes|ox|PL');

test.each([
  ['lookup and generate', []],
  ['lookup and dump', ['--without', 'generation']],
])('a file equals its sources by %s', async (ways, options) => {
  await buildTable('words', ROWS, ...options);
  expect((await lemmata('verify words.lex -', { input: ROWS })).stdout).toBe(
    `words.lex equals its sources by ${ways}: 3 entries\n`,
  );
});

test('entries that either side lacks are named', async () => {
  await buildTable('words', ROWS);
  writeFiles({ 'words.tsv': ROWS.replace('oxes', 'oxen') });
  const { status, stderr } = await lemmata('verify words.lex words.tsv');
  expect([status, ...stderr.split('\n').slice(0, 3)]).toEqual([
    1,
    'error: missing from the file: form "oxen", lemma "ox", tag "PL"',
    'error: missing from the sources: form "oxes", lemma "ox", tag "PL"',
    'words.lex: error: it differs from its sources in 2 entries',
  ]);
});

test('a stale compressed copy is found', async () => {
  await buildTable('words', ROWS);
  await buildTable('other', tsv('a|a|X'));
  copyFileSync('other.lex.zst', 'words.lex.zst');
  expect((await lemmata('verify words.lex words.tsv')).stderr).toMatch(/^words\.lex\.zst: error/);
});

test.each([
  ['lookup', (real, word) => (word === 'oxes' ? [] : real), { form: 'oxes', byLookup: false }],
  ['lookup', (real) => [...real, { lemma: 'x', tag: '' }], { lemma: 'x', inSources: false }],
  ['generate', (real, word) => (word === 'ox' ? [] : real), { form: 'oxes', byGeneration: false }],
  ['generate', (real) => [...real, { form: 'x', tag: '' }], { form: 'x', inSources: false }],
])('a wrong answer of %s is found', async (method, spoil, mismatch) => {
  await buildTable('words', ROWS);
  const lexicon = Lexicon.open(readFileSync('words.lex'));
  const answer = lexicon[method].bind(lexicon);
  lexicon[method] = (word) => spoil(answer(word), word);
  expect((await verify(lexicon, await loadProject(['words.tsv']))).examples[0]).toMatchObject(mismatch);
});

test('marks survive growth, and fields do not run together', () => {
  const marks = new EntryMarks(0);
  for (let index = 0; index < 5000; index++) marks.mark(`a${index}`, 'b', '', 1 + (index % 7));
  expect(marks.count(() => true)).toBe(5000);
  expect([marks.mark('a9', 'b', '', 4), marks.mark('a9', 'b', '', 0)]).toEqual([3, 7]);
  expect([marks.mark('a', '9b', '', 0), marks.mark('a9', '', 'b', 0)]).toEqual([0, 0]);
});
