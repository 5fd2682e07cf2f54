import { LexiconBuilder } from '@lemmata/builder';
import { Lexicon } from '@lemmata/runtime';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';
import fc from 'fast-check';
import { diff } from './diff.js';

useScratchFolder();

async function buildPair() {
  await buildTable('old', tsv('cats|cat|PL', 'oxes|ox|PL', 'ox|ox|N', 'yak|yak|SG'));
  await buildTable('new', tsv('cats|cat|PL', 'oxen|ox|PL', 'ox|ox|SG', 'ant|ant|SG'));
}

test('text groups the readings by lemma, under the totals', async () => {
  await buildPair();
  expect((await lemmata('diff old.lex new.lex.zst')).stdout).toBe(
    [
      'Readings of 3 lemmas differ: 2 added, 2 removed, 1 changed.',
      '@@ ant @@',
      '+ ant  SG',
      '@@ ox @@',
      '- oxes  PL',
      '+ oxen  PL',
      '! ox  N -> SG',
      '@@ yak @@',
      '- yak  SG\n',
    ].join('\n'),
  );
  expect((await lemmata('diff old.lex old.lex --format markdown')).stdout).toBe('No readings differ.\n');
});

test('--limit shortens the list and not the totals', async () => {
  await buildPair();
  expect(JSON.parse((await lemmata('diff old.lex new.lex --format json --limit 1')).stdout)).toEqual({
    totals: { lemmas: 3, added: 2, removed: 2, changed: 1, lost: 3 },
    lemmas: [{ lemma: 'ant', added: [{ form: 'ant', tag: 'SG' }], removed: [], changed: [] }],
  });
  expect((await lemmata('diff old.lex new.lex --limit 0')).stdout).toContain('Not listed: 3 more lemmas.');
});

test('--max-lost counts removed and changed readings', async () => {
  await buildPair();
  expect((await lemmata('diff old.lex new.lex --max-lost 3')).status).toBe(0);
  expect(await lemmata('diff old.lex new.lex --max-lost 2')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('- oxes'),
    stderr: 'new.lex: error: 3 readings lost, where --max-lost allows 2\n',
  });
});

function compiled(rows) {
  const builder = new LexiconBuilder({ without: ['guesser'] });
  for (const [form, lemma, tag] of rows) builder.add({ form, lemma, tag });
  return builder.finish().bytes;
}

test("users' text cannot leave the code block in Markdown", async () => {
  const text = '```\n```\r<img src=x onerror=1> @all \x1b[2J';
  writeFiles({ 'old.lex': compiled([['a', 'a', 'X']]), 'new.lex': compiled([[text, text, text]]) });
  const [totals, , open, ...rest] = (await lemmata('diff old.lex new.lex --format markdown')).stdout.split(
    /\r|\n/,
  );
  expect([totals, open, ...rest.splice(-2)]).toEqual([
    expect.stringMatching(/^Readings/),
    '```diff',
    '```',
    '',
  ]);
  expect(rest).toEqual(Array(4).fill(expect.stringMatching(/^(@@|[-+]) \P{Cc}+$/u)));
});

test('applying the differences to the old entries gives the new ones', () => {
  const word = fc.constantFrom('a', 'ab', 'b', 'ž', '\uffee', '😀');
  const rows = fc.array(fc.tuple(word, word, fc.constantFrom('', 'X', 'Y')), { minLength: 1, maxLength: 30 });
  const property = fc.property(rows, rows, (before, after) => {
    const entries = new Set(before.map(String));
    const wanted = new Set(after.map(String));
    const remove = (...row) =>
      expect([entries.delete(String(row)), wanted.has(String(row))]).toEqual([true, false]);
    const add = (...row) => entries.add(String(row));
    for (const { lemma, added, removed, changed } of diff(
      Lexicon.open(compiled(before)),
      Lexicon.open(compiled(after)),
    )) {
      for (const { form, tag } of removed) remove(form, lemma, tag);
      for (const { form, tag } of added) add(form, lemma, tag);
      for (const { form, oldTag, newTag } of changed) {
        remove(form, lemma, oldTag);
        add(form, lemma, newTag);
      }
    }
    expect([...entries].sort()).toEqual([...wanted].sort());
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});
