import fc from 'fast-check';
import { formatWord, parseWord } from './word.js';

test('a word with every part is written as one line and read back', () => {
  const word = {
    lemma: 'brát',
    paradigm: 'nést',
    features: `Aspect=Imp|Perf 'Gender[psor]'=Fem`,
    stem: 'br&aa;',
    stems: { present: 'ber' },
    weight: -2,
    places: ['first', 'last'],
    derive: 'a>b|!c',
    cells: 'Nom "a"|="b" / - Gen',
  };
  const line = `nést[Aspect=Imp|Perf 'Gender[psor]'=Fem] "br&aa;" = "brát" $present="ber" (-2 first last) >a>b|!c { Nom "a"|="b" / - Gen }`;
  expect(formatWord(word)).toBe(line);
  expect(parseWord(line)).toEqual(word);
});

test('rows on several lines become one line without their comments', () => {
  expect(parseWord('X "a" {\n Nom "b" ; note\n Gen "c"\n}').cells).toBe('Nom "b" / Gen "c"');
});

test('any text stays text', () => {
  const unit = fc.constantFrom(...'a"\'\\;@#{}[]/ ž𐌰$', '#include "x"', '__proto__');
  const text = fc.string({ unit, minLength: 1 });
  const property = fc.property(text, text, text, (lemma, stem, name) => {
    const word = { lemma, paradigm: 'noun', stem, stems: Object.fromEntries([[name, stem]]) };
    expect(parseWord(formatWord(word))).toEqual(word);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [{ lemma: 'a\n@ Types' }, /lemma holds a tab, a line end/],
  [{ lemma: '' }, /has no lemma/],
  [{ paradigm: 'noun "b"' }, /expected the end of the paradigm/],
  [{ features: 'Nom] "b" X[' }, /expected the end of the features/],
  [{ cells: 'Nom "a" } "b" {' }, /expected a form/],
  [{ derive: 'a "b"' }, /expected the end of the derivations/],
  [{ weight: 1.5 }, /whole number/],
  [{ places: ['nowhere'] }, /as the places/],
  [{ stems: 'ber' }, /expected an object/],
  [{ stem: 1 }, /expected text as the word's stem/],
  [{ feature: 'Nom' }, /unknown key feature[^]*Did you mean features/],
])('a faulty word is refused: %j', (fault, message) => {
  expect(() => formatWord({ lemma: 'a', paradigm: 'noun', ...fault })).toThrow(message);
});

test('a line with two words is refused', () => {
  expect(() => parseWord('noun "a" "b"')).toThrow('expected one word, found 2');
});
