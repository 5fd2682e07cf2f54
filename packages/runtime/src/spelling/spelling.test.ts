import fc from 'fast-check';
import { Overlay } from '../overlay.js';
import { completions, corrections } from '../spelling.js';
import { element, openRows } from '../testing/lexicons.js';

const english = openRows([
  'receive|receive|V|5',
  'received|receive|V|5',
  'relieve|relieve|V|5',
  'recipe|recipe|N|6',
  'the|the|D|12',
  'thy|thy|D',
  'Berlin|Berlin|N',
  'příliš|příliš|D',
  'prills|prill|N|4',
  element('re|re|P', 'first'),
]);

test.each([
  ['recieve', 'receive'],
  ['Recieve', 'Receive'],
  ['RECIEVE', 'RECEIVE'],
  ['thw', 'the'],
  ['thy', 'thy'],
  ['berlin', 'Berlin'],
  ['prilis', 'příliš'],
  ['pirlis', 'příliš'],
  ['rec\u00adeeive', 'receive'],
  ['re', 'the'],
  ['xxxxxx', undefined],
  ['', undefined],
  ['r'.repeat(1e6), undefined],
])('correction %# comes first', (word, first) => {
  expect(corrections(english, word)[0]).toBe(first);
});

test('completions are the heaviest forms, in the case that was typed', () => {
  expect(completions(english, 'rec')).toEqual(['recipe', 'receive', 'received']);
  expect(completions(english, 'Re', { limit: 2 })).toEqual(['Recipe', 'Receive']);
  expect(completions(english, 'ber')).toEqual(['Berlin']);
  expect(completions(english, '', { limit: 1 })).toEqual(['the']);
  expect(() => completions(english, 'a', { limit: -1 })).toThrow(RangeError);
});

test('both follow an overlay', () => {
  const overlay = new Overlay(english);
  overlay.remove({ form: 'receive' });
  overlay.add({ form: 'recife', lemma: 'recife', tag: 'N' });
  expect(corrections(overlay, 'recieve').sort()).toEqual(['received', 'recife', 'recipe', 'relieve']);
  expect(completions(overlay, 'rec')).toEqual(['recife', 'recipe', 'received']);
});

/** Edits with swaps, by the definition. */
function isWithin(a, b, edits) {
  if (a === b || edits < 0) return edits >= 0;
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), edits);
  const cuts = [[1, 0], [0, 1], [1, 1], ...(a[0] === b[1] && a[1] === b[0] ? [[2, 2]] : [])];
  return cuts.some(([i, j]) => isWithin(a.slice(i), b.slice(j), edits - 1));
}

test('both agree with a search through a plain list', () => {
  const text = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength, maxLength });
  const words = fc.array(fc.tuple(text(1, 5), fc.integer({ min: -3, max: 3 })), {
    minLength: 1,
    maxLength: 25,
  });
  const cells = fc.array(fc.tuple(fc.constantFrom('', '', 'ca'), text(0, 3)), { minLength: 1, maxLength: 5 });
  const property = fc.property(words, cells, text(1, 7), (lemmas, affixes, query) => {
    const rows = lemmas.flatMap(([lemma, weight]) =>
      affixes.map(([prefix, ending], cell) => ({
        form: prefix + lemma + ending,
        lemma,
        tag: `T${cell}`,
        weight: weight - cell,
      })),
    );
    const lexicon = openRows(rows);
    const rank = ({ form, lemma, weight }) => 2 * weight + Number(form === lemma);
    const ranked = rows.toSorted(
      (a, b) => rank(b) - rank(a) || a.form.length - b.form.length || (a.form < b.form ? -1 : 1),
    );
    const forms = [...new Set(ranked.map(({ form }) => form))];
    const near = forms.filter((form) => isWithin(query, form, 2));
    expect(corrections(lexicon, query, { limit: Infinity }).sort()).toEqual(near.sort());
    const start = query.slice(0, 2);
    expect(completions(lexicon, start, { limit: 6 })).toEqual(
      forms.filter((form) => form.startsWith(start)).slice(0, 6),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});
