import { LexiconBuilder } from '@lemmata/builder';
import { Lexicon } from '@lemmata/runtime';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';
import { writeContainer } from '@lemmata/emitter';
import { readTable } from '@lemmata/runtime/internal';
import fc from 'fast-check';
import { compare, diff } from './compare.js';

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
  expect(JSON.parse((await lemmata('diff old.lex new.lex --format json --limit 1')).stdout)).toMatchObject({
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

const open = (entries, options = {}) => {
  const builder = new LexiconBuilder({ without: ['guesser'], ...options });
  for (const entry of entries) builder.add(entry);
  return Lexicon.open(builder.finish().bytes);
};

test('a changed first reading is counted apart from lost ones, with a threshold of its own', async () => {
  await buildTable('old', tsv('saw|see|V|5', 'saw|saw|N|1', 'left|leave|V|2', 'left|left|A|1'));
  await buildTable('new', tsv('saw|see|V|1', 'saw|saw|N|5', 'left|left|A|1'));
  expect((await lemmata('diff old.lex new.lex --max-lost 1 --max-first-changed 1')).status).toBe(0);
  expect(await lemmata('diff old.lex new.lex --max-lost 1 --max-first-changed 0')).toEqual({
    status: 1,
    stderr: 'new.lex: error: 1 first reading changed, where --max-first-changed allows 0\n',
    stdout: [
      'Readings of 1 lemma differ: 0 added, 1 removed, 0 changed.',
      '1 form has another first reading.',
      'Weights of 2 lemmas differ.',
      '@@ leave @@',
      '- left  V',
      '@@@ first readings @@@',
      '! saw  see V -> saw N',
      '@@@ weights @@@',
      '! saw  saw N  1 -> 5',
      '! saw  see V  5 -> 1\n',
    ].join('\n'),
  });
});

test('the changed first readings are those that looking up every form finds', () => {
  const word = fc.constantFrom('may', 'May', 'MAY', 'mays', 'unmay', 'ma', 'mayor');
  const entry = fc.record({
    form: word,
    lemma: word,
    tag: fc.constantFrom('X', 'Y'),
    weight: fc.integer({ min: 0, max: 2 }),
  });
  const some = (maxLength) => fc.array(entry, { maxLength });
  let found = 0;
  const property = fc.property(entry, some(12), some(2), some(2), (one, shared, ownOld, ownNew) => {
    const [before, after] = [ownOld, ownNew].map((own) => open([one, ...shared, ...own]));
    const expected = [...new Set([one, ...shared, ...ownOld, ...ownNew].map(({ form }) => form))].filter(
      (form) => {
        const [old, now] = [before, after].map((lexicon) =>
          lexicon.analyze(form).map(({ lemma, tag }) => `${lemma} ${tag}`),
        );
        const wasKnown = [form, form.toLowerCase()].some((known) => before.lookup(known).length > 0);
        return wasKnown && now.indexOf(old[0]) > 0;
      },
    );
    found += expected.length;
    const changes = [...compare(before, after)].filter(({ kind }) => kind === 'firstReadings');
    expect(changes.map(({ change }) => change.form).sort()).toEqual(expected.sort());
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
  expect(found).toBeGreaterThan(10);
});

test('a section that this version does not know is compared too', () => {
  const bytes = compiled([['a', 'a', 'X']]);
  const known = readTable(bytes, bytes.length).map(({ name, start, end }) => ({
    name,
    body: bytes.slice(start, end),
  }));
  const [none, one, two] = [[], [1], [2]].map((values) =>
    Lexicon.open(
      writeContainer([...known, ...values.map((value) => ({ name: 'next', body: Uint8Array.of(value) }))]),
    ),
  );
  const states = (before, after) =>
    [...compare(before, after)].map(({ change }) => `${change.section} ${change.state}`);
  expect([states(none, one), states(one, two), states(two, none), states(two, two)]).toEqual([
    ['next added'],
    ['next changed'],
    ['next removed'],
    [],
  ]);
});
