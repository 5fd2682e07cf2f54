import { SectionWriter, writeContainer } from '@lemmata/emitter';
import { FUZZ_TIMEOUT, mutations, runs } from '#testing/fuzz';
import fc from 'fast-check';
import { readSections } from '../format/container.js';
import { lemmasOf } from './enumerate.js';
import { STEM_SECTION } from '../format/format.js';
import { Lexicon } from './lexicon.js';
import { derivatives, derivedFrom, segment } from '../morphemes.js';
import { codeOf, compileRows, sealed } from '../testing/lexicons.js';
import { sampleOptions, sampleRows } from '../testing/sample.js';

const sectionsOf = (bytes) => [...readSections(bytes)].map(([name, body]) => ({ name, body }));
const withSection = (bytes, name, body) =>
  writeContainer(sectionsOf(bytes).map((section) => (section.name === name ? { name, body } : section)));

const sample = compileRows(sampleRows, sampleOptions);
const words = [
  'Kanaďanka',
  'KANADA',
  'je',
  'být',
  'nehrá',
  'hrát',
  'neblatá',
  'polozlatá',
  'je-li',
  'nexyzlatá',
  '😀s',
];

/** Opens a file and asks it everything. Any error but a LexiconError escapes, and any answer must be well typed. */
function exercise(bytes) {
  return codeOf(() => {
    const lexicon = Lexicon.open(bytes);
    const texts = [];
    for (const word of words) {
      const analyses = [
        lexicon.lookup(word),
        lexicon.analyze(word, { ignoreDiacritics: true }),
        lexicon.guess(word),
        lexicon.prefixes(word),
        segment(lexicon, word),
      ];
      for (const { lemma, tag } of analyses.flat()) texts.push(lemma, tag);
      for (const { form, tag } of lexicon.generate(word)) texts.push(form, tag);
      texts.push(
        ...lexicon.split(word).flat(),
        ...derivatives(lexicon, word, { recursive: true }),
        ...derivedFrom(lexicon, word),
      );
    }
    for (const [lemma, rows] of lemmasOf(lexicon)) texts.push(lemma, ...rows.map(({ form }) => form));
    expect(texts.filter((text) => typeof text !== 'string' || text.includes('undefined'))).toEqual([]);
  });
}

test('the sound file passes the exercise', () => {
  expect(exercise(sample)).toBeUndefined();
});

test.each(sectionsOf(sample))(
  'mutations of section $name give answers or a typed error',
  ({ name, body }) => {
    const outcomes = new Set();
    fc.assert(
      fc.property(
        mutations(body),
        (mutant) => void outcomes.add(exercise(withSection(sample, name, mutant))),
      ),
      runs(150),
    );
    expect([...outcomes]).toContain('corrupt');
  },
  FUZZ_TIMEOUT,
);

test(
  'mutations of the section table give answers or a typed error',
  () => {
    const head = sample.subarray(0, 24 + 8 * sectionsOf(sample).length);
    const rejoined = (mutant) => sealed(Uint8Array.from([...mutant, ...sample.subarray(head.length)]));
    const outcomes = new Set();
    fc.assert(
      fc.property(mutations(head), (mutant) => void outcomes.add(exercise(rejoined(mutant)))),
      runs(100),
    );
    expect([...outcomes]).toContain('corrupt');
  },
  FUZZ_TIMEOUT,
);

describe('crafted automata', () => {
  const base = compileRows(['a|a|T']);
  const crafted = (alphabet, shapes, labels, references, values) => {
    const writer = new SectionWriter();
    for (const stream of [[0], [0], [0], [0], [1], [0], alphabet, shapes, labels, references, values])
      writer.numbers(stream);
    return withSection(base, STEM_SECTION, writer.finish(STEM_SECTION).body);
  };

  test('a sound one opens', () => {
    expect(Lexicon.open(crafted([98], [4, 1], [0], [0], [0])).lookup('b')).toHaveLength(1);
  });

  test('one that names a state from within it is refused', () => {
    expect(codeOf(() => Lexicon.open(crafted([98], [4, 7], [0, 0], [0, 1], [0])))).toBe('corrupt');
  });

  test('a count far beyond the data is refused without allocating for it', () => {
    expect(
      codeOf(() => Lexicon.open(withSection(base, STEM_SECTION, Uint8Array.of(255, 255, 255, 255, 7)))),
    ).toBe('corrupt');
  });

  test('2^60 stems in 400 bytes stall neither a folded search nor a listing', () => {
    const depth = 60;
    const levels = Array.from({ length: depth }, (_, level) => level);
    const bytes = crafted(
      [65, 97],
      [8, ...levels.slice(1).map(() => 10), 3],
      levels.flatMap(() => [0, 1]),
      levels.flatMap((level) => [0, depth - level]),
      [0],
    );
    const lexicon = Lexicon.open(bytes);
    expect(lexicon.lookup('aA'.repeat(depth / 2))).toHaveLength(1);
    expect(lexicon.analyze('A'.repeat(depth - 1))).toEqual([]);
    expect(codeOf(() => [...lemmasOf(lexicon)])).toBe('corrupt');
  });
});
