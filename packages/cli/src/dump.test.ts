import { readFileSync } from 'node:fs';
import { compare, LexiconBuilder } from '@lemmata/compiler';
import { Lexicon } from '@lemmata/runtime';
import { lemmata, useScratchFolder, writeFiles } from '#testing/command';
import { runs } from '#testing/fuzz';
import fc from 'fast-check';

useScratchFolder();

function compiled(entries, options = {}) {
  const builder = new LexiconBuilder({ without: ['guesser'], ...options });
  for (const entry of entries) builder.add(entry);
  return builder.finish().bytes;
}

async function throughDump(bytes, ...flags) {
  writeFiles({ 'first.lex': bytes });
  const { stdout } = await lemmata(['dump', 'first.lex', ...flags]);
  const { status, stderr } = await lemmata('build - --out second.lex --without guesser --quiet', {
    input: stdout,
  });
  expect([status, stderr]).toEqual([0, expect.not.stringContaining('error')]);
  return { stdout, stderr, lexicon: Lexicon.open(readFileSync('second.lex')) };
}

const PIECES = [
  ...[
    '"',
    '""',
    '"a,b"',
    "'",
    ',',
    ';',
    ' ',
    '#',
    '# ',
    '\\',
    '=',
    '1',
    '1e3',
    'a',
    'é',
    'e\u0301',
    '😀',
    '```',
  ],
  ...[
    '\t',
    '\n',
    '\r',
    '\0',
    '\x1a',
    '\x85',
    '\xa0',
    '\u2028',
    '\ufeff',
    '\ufffd',
    'sep=,',
    '<html>',
    'V;PST',
  ],
  ...['form', 'lemma', 'tag', 'action', 'remove', '{"form":"a"}', '# lemmata dump: form lemma tag'],
];
const text = (minLength) =>
  fc.array(fc.constantFrom(...PIECES), { minLength, maxLength: 2 }).map((pieces) => pieces.join(''));
const either = (minLength, plain) => fc.oneof(text(minLength), fc.constant(plain));
const entry = fc.record({
  form: either(1, 'cats'),
  lemma: either(1, 'cat'),
  tag: either(0, 'N'),
  weight: fc.constantFrom(0, 1, -7, 1200, 2 ** 28 - 1),
  places: fc.constantFrom(undefined, undefined, undefined, ['first', 'middle'], ['last'], ['enclitic']),
});
/** Rows that sort before nearly all others, and fill the part of a file from which its dialect is guessed. */
const PADDING = Array.from({ length: 6 }, (_, row) => ({
  form: `${row}`,
  lemma: '\x01'.repeat(4000),
  tag: 'N',
}));

test('whatever dump writes, with any options, build reads back as the same lexicon', async () => {
  const options = fc.subarray(['--weights', '--elements', '--format=jsonl']);
  const property = fc.asyncProperty(
    fc.array(entry, { maxLength: 3 }),
    options,
    fc.boolean(),
    async (some, flags, isPadded) => {
      const entries = [{ form: 'zz', lemma: 'zz', tag: 'N' }, ...some, ...(isPadded ? PADDING : [])];
      const { lexicon } = await throughDump(compiled(entries), ...flags);
      const asked = entries.filter(({ places }) => !places || flags.includes('--elements'));
      // A word weighs as much as an element with the same reading, so only a full dump is sure to have the weights given.
      const kinds = flags.includes('--weights') ? [] : ['weights', 'firstReadings'];
      const expected = Lexicon.open(
        compiled(asked.map((one) => ({ ...one, weight: heaviest(entries, one) }))),
      );
      expect([...compare(expected, lexicon)].filter(({ kind }) => !kinds.includes(kind))).toEqual([]);
    },
  );
  await fc.assert(property, runs(40));
});

/** Rows of one reading merge, and keep their greatest weight. */
function heaviest(entries, one) {
  const keyOf = ({ form, lemma, tag }) => JSON.stringify([form.normalize(), lemma.normalize(), tag]);
  return Math.max(...entries.filter((other) => keyOf(other) === keyOf(one)).map(({ weight = 0 }) => weight));
}

test.each([
  ['"a,b"', 'a', 'X'],
  ['form', 'lemma', 'tag'],
  ['action', 'form', 'lemma'],
  [' a', 'a ', ' '],
])('the entry %j %j %j survives, under a line that says how it is written', async (form, lemma, tag) => {
  const { stdout, lexicon } = await throughDump(compiled([{ form, lemma, tag }]));
  expect(stdout).toMatch(/^# lemmata dump: form lemma tag\n/);
  expect(lexicon.lookup(form)).toMatchObject([{ lemma, tag }]);
});

test('elements are listed on request, and otherwise counted in a note', async () => {
  const entries = [
    { form: 'Schule', lemma: 'Schule', tag: 'N' },
    { form: 'Schul', lemma: 'Schule', tag: 'N', places: ['first'] },
  ];
  const { stdout, lexicon } = await throughDump(compiled(entries), '--elements');
  expect(stdout.split('\n').sort()).toEqual([
    '',
    '# lemmata dump: form lemma tag places',
    'Schul\tSchule\tN\tfirst',
    'Schule\tSchule\tN\tword last',
  ]);
  expect(lexicon.split('Schulschule')).toEqual([['Schul', 'schule']]);
  expect(await lemmata('dump first.lex')).toMatchObject({
    stdout: 'Schule\tSchule\tN\n',
    stderr: expect.stringContaining('--elements adds 1 '),
  });
});

test('decomposed entries are not composed in silence', async () => {
  const bytes = compiled([{ form: 'e\u0301', lemma: 'e', tag: '' }], { metadata: { normalization: 'none' } });
  expect((await throughDump(bytes)).stderr).toContain('"normalization": "none"');
});

test.each([
  ['{"form":"b","lemma":"b","tag":"","freq":1}', 'unknown key "freq"'],
  ['{"form":"b","lemma":"b"', 'not JSON'],
  ['{"form":"","lemma":"b","tag":""}', 'form is empty'],
  ['{"form":"b","lemma":"b","tag":"","places":["end"]}', 'places'],
  ['# lemmata dump: form lemma tag\n"b\tb\tX', 'JSON string'],
])('the faulty row %j is refused by line', async (row, cause) => {
  const { status, stderr } = await lemmata('build - --out x.lex', {
    input: `{"form":"a","lemma":"a","tag":""}\n${row}\n`,
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`:[23]: error: .*${cause}`))]);
});
