import { run } from './testing/run.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const messages = (text, options) => run(text, options).diagnostics.map(({ message }) => message);
const TEN = 'v0 v1 v2 v3 v4 v5 v6 v7 v8 v9';
const WIDE = `@ Attributes ${lines(9, (index) => `a${index} : ${TEN}`)} @ Types X : ${lines(9, (index) => `a${index}`)}`;
const allValues = (count) => lines(count, (index) => `a${index}!=v0`).replaceAll('\n', ' ');
const chain = (depth) =>
  new Map(
    Array.from({ length: depth }, (_, index) => [
      `${index}`,
      index + 1 < depth ? `#include "${index + 1}"` : '',
    ]),
  );

test('includes nest 32 deep and no deeper', () => {
  expect(messages('#include "0"', { files: chain(32) })).toEqual([]);
  expect(messages('#include "0"', { files: chain(33) })).toEqual(['includes nest more than 32 deep']);
});

test('includes that double at each level are refused', () => {
  const files = new Map([...chain(30)].map(([name, text]) => [name, `${text}\n${text}`]));
  expect(messages('#include "0"', { files })[0]).toBe('a grammar has at most 1000 includes');
  const large = new Map([['large', `;${'x'.repeat(1e6)}`]]);
  expect(
    messages(
      lines(12, () => '#include "large"'),
      { files: large },
    )[0],
  ).toMatch(/^files that are included again/);
});

test.each([
  ['value sets', `${WIDE} @ Lexicon X[${allValues(9)}] "a"`, /more than 100000 forms/],
  ['a row', `${WIDE} @ Paradigms p : X\n${allValues(9)} "a"`, /more than 100000 forms/],
  [
    'continuations',
    `@ Types X : @ Paradigms p0 : X\n"a"\n${lines(5, (index) => `p${index + 1} : X\n${`"a">p${index}|`.repeat(400)}_`)}`,
    /more than 100000 forms/,
  ],
  [
    'layers',
    `@ Types X : @ Paradigms many : X\n${'"a"|'.repeat(400)}_\np : many\nlayer many\n@ Lexicon p "a"`,
    /more than 100000 forms/,
  ],
  [
    'branching rules',
    `@ Types S : ${lines(21, (index) => `T${index} :`)} @ Grammar a : "a" S  b : "b" S
     ${lines(20, (index) => `r${index} : T${index + 1} <- T${index} S`)} @ Lexicon T0 "a"`,
    /more than 100000 forms/,
  ],
  [
    'rules in a row',
    `@ Types ${lines(200, (index) => `T${index} :`)} @ Grammar ${lines(199, (index) => `r${index} : T${index + 1} <- T${index}`)} @ Lexicon T0 "a"`,
    /over 100 rules in a row/,
  ],
  [
    'inheritance',
    `@ Paradigms ${lines(3000, (index) => `p${index} : p${index + 1}`)}\np3000 :`,
    /nested over 100 deep/,
  ],
  [
    'optional rules',
    `@ Types X : @ Spelling r : => - b/a - @ Lexicon X "${'a'.repeat(50)}"`,
    /more than 1000 spellings/,
  ],
  ['items of a rule', `@ Spelling r : => ${'a '.repeat(100)} - b/a -`, /at most 64 items/],
  ['symbols of a pair', `@ Pairs P : b/"${'a'.repeat(100)}"`, /at most 64 symbols/],
  ['pairs', '@ Classes C : "abcdefghijk" @ Pairs P : x/<C C C C C C C C C>', /more than 10000 pairs/],
  ['a stem', `@ Types X : @ Lexicon X "${'a'.repeat(5000)}"`, /at most 4096 characters/],
  [
    'derived words',
    `@ Types X : @ Derivations d : productive depth 8\nX <- X "a"|"b"|"c"|"d"|"e" @ Lexicon X "a"`,
    /more than 10000 words are derived from a/,
  ],
])('too many or too deep is refused: %s', (_, text, message) => {
  expect(messages(text)[0]).toMatch(message);
});

test('a file that is no grammar gets 20 errors and a note', () => {
  const found = messages(lines(10_000, () => '%'));
  expect([found.length, found.at(-1)]).toEqual([21, 'there are more errors']);
});

test('a long word with a change at every letter is spelled', () => {
  const { entries } = run(`@ Types X : @ Spelling r : <=> - b/a - @ Lexicon X "${'a'.repeat(1000)}"`);
  expect(entries.map(({ form }) => form)).toEqual(['b'.repeat(1000)]);
});

test('depths that multiply are refused', () => {
  const loops = (first, count) =>
    `@ Types X : @ Paradigms loop : X\n${first}\n${lines(count, () => '"a">loop depth 8')}`;
  expect(messages(loops('', 4))).toEqual(['the depths combine in over 1000 ways']);
  expect(messages(loops('_', 3))).toContain('the depths unroll to over 300000 cells');
});
