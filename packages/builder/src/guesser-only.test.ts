import fc from 'fast-check';
import { compileGuesser, inflected, openGuesser, stems } from '@lemmata/runtime/testing/guessing';
import { openRows, shown } from '@lemmata/runtime/testing/lexicons';

const sevenWords = [
  'walking|walk|VPP',
  'talking|talk|VPP',
  'red|red|AJ',
  'walked|walk|VPA',
  'talked|talk|VPA',
  'ring|ring|NC',
  'ring|ring|VPR',
  'ringing|ring|VPP',
];

it("keeps the paper's seven words, and guesses others", () => {
  const lexicon = openGuesser(sevenWords, { only: true });
  const forms = [...new Set(sevenWords.map((row) => row.split('|')[0]))];
  expect(
    forms.flatMap((form) => shown(lexicon.analyze(form)).map((reading) => `${form}|${reading}`)),
  ).toEqual(sevenWords);
  expect(['sucked', 'sucking'].map((word) => shown(lexicon.analyze(word)))).toEqual([
    ['suck|VPA'],
    ['suck|VPP'],
  ]);
  expect(['red', 'sucked', 'zzz'].map((word) => lexicon.analyze(word)[0].source)).toEqual([
    'guess',
    'guess',
    'guess',
  ]);
  expect(lexicon.lookup('red')).toEqual([]);
});

it('counts the nodes of the plain reversed trie', () => {
  const endings = sevenWords.flatMap((row) =>
    [...row.split('|')[0]].map((_, i, form) => form.slice(i).join('')),
  );
  const { trieNodes, prunedTrieNodes, states } = openGuesser(sevenWords, { only: true }).info.counts;
  expect(trieNodes).toBe(new Set(endings).size + 1);
  expect(prunedTrieNodes).toBeLessThan(trieNodes / 2);
  expect(states).toBeLessThanOrEqual(prunedTrieNodes);
});

it('gives every form exactly the readings that the dictionary does', () => {
  const text = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom('a', 'n', 'e', 'A', '-', '😀', '😁'), minLength, maxLength });
  const lexicons = fc.record({
    roots: fc.array(text(1, 6), { minLength: 1, maxLength: 40, size: 'max' }),
    cells: fc.array(fc.tuple(fc.constantFrom('', '', 'ne', 'nea'), text(0, 3), fc.nat(12)), {
      minLength: 1,
      maxLength: 14,
    }),
    lemmaEnding: text(0, 3),
    strays: fc.array(fc.tuple(text(1, 6), text(1, 6), fc.nat(3))),
    endstrings: fc.array(fc.tuple(text(1, 3), text(0, 2), fc.nat(3)), { maxLength: 3 }),
    confidence: fc.constantFrom(0, 0.5, 1),
  });
  fc.assert(
    fc.property(lexicons, ({ roots, cells, lemmaEnding, strays, endstrings, confidence }) => {
      const rows = [
        ...roots.flatMap((root) =>
          cells.map(([prefix, ending, tag]) => `${prefix}${root}${ending}|${root}${lemmaEnding}|${tag}`),
        ),
        ...strays.map((row) => row.join('|')),
      ];
      const dictionary = openRows(rows);
      const alone = openGuesser(rows, {
        only: true,
        confidence,
        endstrings: endstrings.map((row) => row.join('|')),
      });
      const forms = rows.map((row) => row.split('|')[0]);
      expect(forms.map((form) => shown(alone.analyze(form)).sort())).toEqual(
        forms.map((form) => shown(dictionary.lookup(form)).sort()),
      );
    }),
    { seed: 2003, numRuns: 25 },
  );
});

it('keeps the order of weights, and more readings than a guess is capped at', () => {
  const rows = Array.from({ length: 300 }, (_, i) => `je|lemma${i % 7}|T${i}|${i}`);
  expect(shown(openGuesser(rows, { only: true }).analyze('je'))).toEqual(shown(openRows(rows).lookup('je')));
});

it('does not generalise from a single irregular form', () => {
  const lexicon = openGuesser(['st|street|N', 'cow|cow|N'], { only: true });
  expect(['st', 'blorst'].map((word) => lexicon.lemmatize(word))).toEqual(['street', 'blorst']);
});

it('gives no guess from an ending whose forms agree less than the confidence asks', () => {
  const rows = [...inflected(stems(3), '_s|_|NS'), ...inflected(stems(2, 3), '_s|_|VS')];
  expect(openGuesser(rows, { only: true, confidence: 0.6 }).guess('zis')).toEqual([
    { lemma: 'zi', tag: 'NS', source: 'guess', score: 0.5 },
  ]);
  expect(openGuesser(rows, { only: true, confidence: 0.7 }).guess('zis')).toEqual([]);
});

it.each([{ confidence: 2 }, { confidence: NaN }, { pruning: -1 }])('refuses the setting %j', (settings) => {
  expect(() => compileGuesser(sevenWords, settings)).toThrow(/the guesser's/);
});
