import { LIMITS } from '@lemmata/model';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { runs } from '#testing/fuzz';
import { read } from '../testing/reading.js';

/** Enough rows that those after them meet the scanner. */
const LEAD = 'a\ta\tX\n'.repeat(20);
const ROWS = ['ženou|žena|N,7', 'a b|a b|X'];

describe('the scanner', () => {
  const word = fc
    .string({ unit: fc.constantFrom(...'abžﬁ𝔸#,;\' "\u00a0\x7f'), minLength: 1, maxLength: 12 })
    .filter((text) => /[^ ]/.test(text));

  test('reads what csv-parse reads, in any column order and chunking', async () => {
    let scanned = 0;
    const table = fc.array(fc.tuple(word, word, word, fc.nat().map(String), word), {
      minLength: 25,
      maxLength: 50,
    });
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
    const property = fc.asyncProperty(
      table,
      order,
      fc.constantFrom('\n', '\r\n', '\n\n'),
      fc.integer({ min: 20, max: 900 }),
      async (rows, fields, end, chunkSize) => {
        const text = rows.map((row) => fields.map((field) => row[field]).join('\t')).join(end);
        const columns = fields.map((field) => ['form', 'lemma', 'tag', 'weight', '-'][field]);
        const expected = parse(text, { delimiter: '\t', quote: false, columns, skip_empty_lines: true }).map(
          ({ form, lemma, tag, weight }) =>
            [form, lemma, tag, ...(weight === '0' ? [] : [weight])]
              .map((cell) => cell.replace(/^ +| +$/g, ''))
              .join('|'),
        );
        const result = await read(text, { columns, quotes: false, chunkSize });
        expect(result).toMatchObject({ rows: expected, messages: [] });
        scanned += result.scanned;
      },
    );
    await fc.assert(property, runs(40));
    expect(scanned).toBeGreaterThan(100);
  });

  test('never changes the outcome for a line, however faulty', async () => {
    const line = fc.string({ unit: fc.constantFrom(...'aaaaž11\t\t\t\t "\0\x01\ufeff.-'), maxLength: 14 });
    const property = fc.asyncProperty(line, async (text) => {
      const scanned = await read(`${LEAD}${text}\n`);
      const general = await read(`${LEAD.slice(6)}${text}\n`);
      expect(scanned.rows.slice(20)).toEqual(general.rows.slice(19));
      expect(scanned.messages).toEqual(
        general.messages.map((message) => message.replace(/:20\b/, ':21').replace('20 |', '21 |')),
      );
    });
    await fc.assert(property, runs(200));
  });

  test('takes every plain row after the first lines', async () => {
    expect(await read(LEAD.repeat(3))).toMatchObject({ scanned: 40, messages: [] });
  });
});

test.each([
  'null',
  'NaN',
  'constructor',
  '__proto__',
  '#',
  '# a',
  '"',
  '""',
  '"a"',
  'a b',
  'form',
  '\u00a0!',
])('%j is an ordinary form', async (form) => {
  const row = `${form}\t${form}\tX\n`;
  const { rows, messages } = await read(row + LEAD + row);
  expect([rows[0], rows.at(-1), messages]).toEqual([`${form}|${form}|X`, `${form}|${form}|X`, []]);
});

test.each([
  ['stray spaces and blank rows', ' ženou \tžena\tN,7 \n\n  \n\t\t\na b\ta b\tX\t\t', []],
  ['a header in any case and order', 'Tag \tLEMMA\tWord\nN,7\tžena\tženou\nX\ta b\ta b', []],
  ['a title', 'My words\t\t\n\nform\tlemma\ttag\nženou\tžena\tN,7\na b\ta b\tX', [/:1: warning: .*title/]],
  [
    'another column',
    'id\tform\tlemma\ttag\n1\tženou\tžena\tN,7\n2\ta b\ta b\tX',
    [/note: .*"id" is skipped/],
  ],
  [
    'joined files',
    '\ufeffform\tlemma\ttag\nženou\tžena\tN,7\n\ufeffform\tlemma\ttag\na b\ta b\tX',
    [/:3: note: .*repeated/],
  ],
  ['semicolons', 'ženou;žena;N,7\na b;a b;X', []],
  ["Excel's delimiter line", 'sep=;\nženou;žena;N,7\na b;a b;X', []],
  ['commas and quotes', 'ženou, žena, "N,7" \n"a b",a b,X', []],
  ['a cell of two lines', 'form,lemma,tag,\nženou,žena,"N,7","one\ntwo"\na b,a b,X', []],
  ["Excel's quotes in TSV", 'ženou\tžena\t"N,7"\na b\ta b\tX', [/note: quotes/]],
  ['quotes on every field', '"ženou"\t"žena"\t"N,7"\n"a b"\t"a b"\t"X"', [/note: quotes/]],
])('a table with %s reads like a clean one', async (_, text, expected) => {
  for (const chunkSize of [3, 1000])
    expect(await read(text, { chunkSize })).toMatchObject({
      rows: ROWS,
      messages: expected.map((message) => expect.stringMatching(message)),
    });
});

test('tag columns are joined, and empty ones left out', async () => {
  const options = { columns: ['form', 'tag', 'lemma', 'tag'], tagSeparator: '::' };
  const { rows, scanned } = await read('as\tv\tavoir\tP2s\nen\tprep\ten\t\nx\t\tx\ts\n'.repeat(10), options);
  expect(rows).toEqual(Array(10).fill(['as|avoir|v::P2s', 'en|en|prep', 'x|x|s']).flat());
  expect(scanned).toBe(10);
});

test('weights are read as people write them', async () => {
  const { rows } = await read(
    ['', '12', '-1.5', '2,5', '1e3', '1\u00a0200'].map((weight) => `a\ta\tX\t${weight}\n`).join(''),
  );
  expect(rows.map((row) => row.split('|')[3])).toEqual([undefined, '12', '-1.5', '2.5', '1000', '1200']);
});

test('every faulty row gets its line, its cause and a hint, in one run', async () => {
  const faults = [
    ['cats cat N', /expected at least 3 fields \(form, lemma, tag\), found 1.*not spaces/s],
    ['cats\t\tcat\tN', /:6: error: expected the lemma in field 2.*doubled tab/s],
    ['cats\tcat\t\tN', /found "N".*doubled tab/s],
    ['cats\t\tN', /lemma in field 2, found it empty.*Fill it in/s],
    ['a\ta\tN\t1\tb', /at most 4 fields/],
    ['a\ta\tN\t1,200', /no mark between thousands/],
    ['a\0\ta\tN', /NUL/],
    [`${'ž'.repeat(LIMITS.formBytes / 2 + 1)}\ta\tN`, /form is longer than the limit of 4,096 bytes/],
    [`a\ta\t${'N'.repeat(LIMITS.tagBytes + 1)}`, /tag is longer than the limit/],
  ];
  const { rows, messages } = await read(LEAD + faults.map(([line]) => `${line}\nb\tb\tX\n\n`).join(''));
  expect(rows).toHaveLength(20 + faults.length);
  expect(messages).toEqual(faults.map(([, message]) => expect.stringMatching(message)));
  expect(messages.map((message) => Number(message.split(':')[1]))).toEqual(
    faults.map((_, index) => 21 + 3 * index),
  );
});

test.each([
  ['a row above a header', 'cats\tcat\tN\nform\tlemma\ttag', {}, /:1: error: .*may be a title or a row/],
  ['a header that lacks a column', 'form\tlema\ttag\ncats\tcat\tN', {}, /error: .*looks like a header/],
  ['a header in another language', 'tvar\tlemma\tznačka\nženou\tžena\tN', {}, /warning: .*may be a header/],
  ['a misspelt column', 'form\tlemma\ttag\twieght\na\ta\tN\t1', {}, /warning: .*name it "weight"/s],
  [
    'a header against the declared columns',
    'lemma\tform\ttag',
    { columns: ['form', 'lemma', 'tag'] },
    /calls column 1 "lemma"/,
  ],
  ['a misspelt declared column', '', { columns: ['form', 'lema'] }, /Did you mean "lemma"/],
  [
    'columns in another order',
    'cats\tN\tcat\ndogs\tN\tdog\nran\tV\trun',
    {},
    /warning: .*another order.*lemma "N"/,
  ],
  ['an open quote', 'a,a,X\n"b,b,X\nc,c,X', {}, /:2: error: a quote opens/],
  ['points between thousands', 'a;a;X;1,5\nb;b;X;1.200', {}, /:2:7: error: .*"1.200"/],
  [
    'a late byte of a code page',
    Buffer.from(`${LEAD}${LEAD}\xe9\ta\tX`, 'latin1'),
    { chunkSize: 70 },
    /:41: .*--encoding/s,
  ],
])('%s does not pass in silence', async (_, text, options, message) => {
  expect((await read(text, options)).messages).toEqual([expect.stringMatching(message)]);
});

test('the header option settles what the first row is', async () => {
  expect((await read('form\tlemma\ttag', { header: false })).rows).toEqual(['form|lemma|tag']);
  expect((await read('tvar\tzáklad\tznačka\na\tb\tc', { header: true })).rows).toEqual(['a|b|c']);
});
