import { copyFileSync, readFileSync } from 'node:fs';
import { EntryMarks } from '@lemmata/inspect';
import { Lexicon } from '@lemmata/runtime';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';
import { loadProject, verify } from '../index.js';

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

test.each([
  ['one of its three rows', tsv('cats|cat|PL'), 'in 2 entries'],
  [
    'a further row that it guesses right',
    tsv('cats|cat|PL', 'saw|see|V|5', 'saw|saw|N|1', 'bats|bat|PL'),
    'in 1 entry',
  ],
  ['other weights', tsv('cats|cat|PL', 'saw|see|V|1', 'saw|saw|N|5'), 'saw  see V -> saw N'],
])('a guesser-only file fails against %s', async (_, input, message) => {
  await buildTable('words', tsv('cats|cat|PL', 'saw|see|V|5', 'saw|saw|N|1'), '--guesser-only');
  expect(await lemmata('verify words.lex -', { input })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test('a module that keeps state gives the same entries each time that it is read', async () => {
  writeFiles({
    'lexicon.json': '{ "sources": [{ "module": "once.mjs" }] }',
    'once.mjs': `const left = ['a', 'b'];
      export default () => left.splice(0).map((form) => ({ form, lemma: form, tag: '' }));`,
  });
  await lemmata('build . --out x.lex --no-cache');
  expect((await lemmata('verify x.lex .')).stdout).toContain('2 entries');
});

test('a frozen file that does not say what it was built without still equals its sources', async () => {
  const frozen = new URL('../../../runtime/fixtures/version-1-without.lex', import.meta.url).pathname;
  const derivations = '@ Derivations\nag :\n  n <- NOUN "er"\n';
  writeFiles({
    'g.mm': `@ Types\nNOUN :\n@ Paradigms\nn : NOUN\n  "s"\n${derivations}@ Lexicon\nn "cat" >ag\n`,
  });
  expect(await lemmata(['verify', frozen, 'g.mm'])).toMatchObject({ status: 0 });
});
