import fc from 'fast-check';
import { runs } from '#testing/fuzz';
import { morphemesOf, run } from './testing/run.js';

const letter = fc.constantFrom('a', 'a', 'i', 'k', 'k', 't', '𐌰');
const symbol = fc.oneof({ weight: 12, arbitrary: letter }, fc.constant('&AA;'));
const text = (minLength, maxLength) => fc.array(symbol, { minLength, maxLength }).map((all) => all.join(''));
const pair = fc.constantFrom(
  'i/a',
  'c/k',
  '<>/i',
  'e/<>',
  '<t t>/t',
  'x/<k t>',
  'a/AA',
  'ä/AA',
  'y/?',
  '<V V>/V',
);
const choice = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom('a', 'i', 'k', 't', 'V', 'C', '?', '+', '+', '*', '~', 'AA') },
  pair,
);
const item = fc.oneof(
  { weight: 6, arbitrary: choice },
  fc.constantFrom('{C}', '{C i +}', '{? +}', '(V)', '!k', '(+)', 'a|~', '{c/k t}', '(e/<>)'),
);
const context = fc.array(item, { maxLength: 3 }).map((items) => items.join(' '));
const rule = fc
  .tuple(
    fc.constantFrom('<=>', '<=>', '<=>', '=>', '<='),
    context,
    pair,
    context,
    fc.constantFrom('', '', 'N[Plur]'),
  )
  .map(
    ([operator, left, focus, right, constraint]) => `${operator} ${left} - ${focus} - ${right} ${constraint}`,
  );
const form = fc
  .tuple(
    fc.constantFrom('Sing', 'Plur'),
    fc.option(text(1, 2), { freq: 2 }),
    fc.array(text(0, 2), { maxLength: 2 }),
  )
  .map(
    ([number, prefix, endings]) =>
      `${number} ${prefix ? `"${prefix}"+` : ''}_${endings.map((ending) => `+"${ending}"`).join('')}`,
  );
// Few beginnings and endings around many middles, so that words really share stencils.
const stems = fc
  .tuple(
    ...[2, 6, 2].map((count) => fc.array(text(count > 2 ? 1 : 0, 3), { minLength: count, maxLength: count })),
  )
  .map(([heads, middles, tails]) =>
    heads.flatMap((head) => middles.flatMap((middle) => tails.map((tail) => head + middle + tail))),
  );

const grammar = fc
  .tuple(
    fc.array(rule, { minLength: 1, maxLength: 3 }),
    fc.array(form, { minLength: 1, maxLength: 3 }),
    stems,
  )
  .map(
    ([rules, forms, words]) => `
      @ Alphabets Lexical : ? AA  Surface : ?
      @ Attributes Number : Sing Plur
      @ Types N : Number
      @ Classes V : a i  C : k t
      @ Spelling elsewhere : => - o/AA -
      ${rules.map((body, index) => `rule${index} : ${body}`).join('\n')}
      @ Paradigms noun : N
      ${forms.join('\n')}
      @ Lexicon noun ${words.map((stem, index) => `"${stem}" = "w${index}"`).join(' ')}`,
  );

test('the shortcut gives the forms, morphemes and warnings of the plain method on random grammars', () => {
  const property = fc.property(grammar, (source) => {
    const [quick, plain] = [false, true].map((plainSpelling) =>
      JSON.stringify(run(source, { plainSpelling })),
    );
    if (quick !== plain) expect(JSON.parse(quick)).toEqual(JSON.parse(plain));
  });
  fc.assert(property, runs(60));
});

test('words with one ending share their morpheme patterns, which spell their forms', () => {
  const { entries } = run(`
    @ Types N :
    @ Spelling soften : <=> - c/k - + e   start : <=> + - "rr"/r -
    @ Paradigms noun : N
      "e" / "a"+_+"e"
    @ Lexicon noun "matk" "babk" "rybk" "rusalk"`);
  expect(entries[0].morphemes).toBe(entries[2].morphemes);
  expect(
    entries.map((entry) =>
      morphemesOf(entry)
        .map(({ deep, surface }) => `${deep}:${surface}`)
        .join(' '),
    ),
  ).toEqual([
    'matk:matc e:e',
    'a:a matk:matc e:e',
    'babk:babc e:e',
    'a:a babk:babc e:e',
    'rybk:rybc e:e',
    'a:a rybk:rrybc e:e',
    'rusalk:rusalc e:e',
    'a:a rusalk:rrusalc e:e',
  ]);
});
