import fc from 'fast-check';
import { compileRows } from '../testing/lexicons.js';
import { sampleOptions, sampleRows } from '../testing/sample.js';
import { analyze, lookup } from './analyzer.js';
import { contentsOf, Lexicon } from './lexicon.js';
import { WordCache } from './word-cache.js';

const lexicon = Lexicon.open(compileRows(sampleRows, sampleOptions));

test('remembered answers are those of the plain path, whatever callers did to earlier ones', () => {
  const contents = contentsOf(lexicon);
  const piece = fc.constantFrom('', 'ne', 'polo', 'zlatá', 'zlata', 'JE', 'je', '-li', 'Kanaďana', 'x');
  const word = fc.tuple(piece, piece, piece).map((pieces) => pieces.join(''));
  const options = fc.record({ guess: fc.boolean(), ignoreDiacritics: fc.boolean() }, { requiredKeys: [] });
  const agrees = (text, chosen) => {
    const answers = [lexicon.analyze(text, chosen), lexicon.lookup(text)];
    expect(answers).toEqual([analyze(contents, text, chosen), lookup(contents, text)]);
    expect(lexicon.lemmatize(text)).toBe(analyze(contents, text)[0]?.lemma ?? text);
    for (const readings of answers) {
      for (const reading of readings) Object.assign(reading, { lemma: 'spoilt' }).parts?.pop();
      readings.pop();
    }
  };
  fc.assert(fc.property(word, options, agrees), { seed: 1, numRuns: 1500 });
});

function counted() {
  const asked = [];
  const cache = new WordCache((word) => {
    asked.push(word);
    return Array(1000).fill(word);
  });
  return { asked, get: (word, revision = 0) => cache.get(word, revision)[0] };
}

test('a word is worked out once for each revision', () => {
  const { asked, get } = counted();
  const words = Array.from({ length: 300 }, (_, i) => 'x'.repeat(i % 20) + i);
  for (const revision of [0, 0, 1, 1]) expect(words.map((word) => get(word, revision))).toEqual(words);
  expect(asked).toEqual([...words, ...words]);
});

test('a full cache forgets, and a long word is never kept', () => {
  const { asked, get } = counted();
  const long = 'x'.repeat(100);
  for (const word of ['first', long, long, ...Array.from({ length: 600 }, (_, i) => `${i}`), 'first'])
    get(word);
  expect(asked.filter((word) => !/\d/.test(word))).toEqual(['first', long, long, 'first']);
});

test('a cache that has lost its patience with new words takes up again those that repeat', () => {
  const asked = [];
  const cache = new WordCache((word) => asked.push(word), 64);
  const words = Array.from({ length: 50 }, (_, i) => `word${i}`);
  const costOf = (passes) => {
    asked.length = 0;
    for (const word of passes.flat()) cache.get(word, 0);
    return asked.length;
  };
  const strangers = Array.from({ length: 10_000 }, (_, i) => `${i}`);
  costOf([strangers]);
  expect(costOf([strangers.slice(-10)])).toBeGreaterThan(0);
  costOf(Array(40).fill(words));
  expect(costOf([words])).toBe(0);
});
