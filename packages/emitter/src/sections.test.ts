import { AutomatonBuilder } from '@lemmata/dafsa';
import { Lexicon } from '@lemmata/runtime';
import { derivatives, derivedFrom, segment } from '@lemmata/runtime/morphemes';
import { decompress } from '@lemmata/runtime/zstd';
import fc from 'fast-check';
import {
  compoundSection,
  compress,
  derivationSection,
  dictionarySections,
  generationSection,
  guesserSection,
  metadataSection,
  morphemeSection,
  morphSection,
  writeContainer,
} from './index.js';
import { SectionWriter } from './section-writer.js';

const [WORD, FIRST, LAST] = [1, 2, 8];

function automatonOf(values) {
  const builder = new AutomatonBuilder();
  for (const key of Object.keys(values).sort()) builder.add(key, values[key]);
  return builder.finish();
}

const ints = (...numbers) => Int32Array.from(numbers);
const morpheme = (role, surface, deep = surface) => ({ deep, surface, role });
const edit = (frontCut, endCut, prepend, append) => ({ frontCut, endCut, prepend, append });
const shown = (analyses) => analyses.map(({ lemma, tag }) => `${lemma} ${tag}`);

/** A noun with a prefixed cell, a verb that is lighter than it, and a verb whose stem is not in its lemma. */
const entries = {
  tags: ['NEG', 'PAST', 'PL', 'SG', 'V3'],
  prefixes: ['', 'non'],
  endings: ['', 'go', 's'],
  patterns: [
    { before: [], rootCut: 0, rootAppend: '', after: [morpheme('ending', 's', '&z;')] },
    { before: [morpheme('prefix', 'non')], rootCut: 1, rootAppend: '&t;', after: [] },
  ],
  slots: [
    { prefix: 0, places: WORD | FIRST | LAST, readings: [{ tag: 3, penalty: 0 }] },
    { prefix: 0, places: WORD | LAST, readings: [{ tag: 2, penalty: 200 }] },
    { prefix: 1, places: WORD, readings: [{ tag: 0, penalty: 0 }] },
    { prefix: 0, places: WORD, readings: [{ tag: 4, penalty: 0 }] },
    { prefix: 0, places: WORD, readings: [{ tag: 1, penalty: 0 }] },
  ],
  paradigms: [
    { slots: ints(0, 1, 2), endings: ints(0, 2, 0), patterns: ints(-1, 0, 1) },
    { slots: ints(3), endings: ints(2), patterns: ints(-1) },
    { slots: ints(4), endings: ints(0), patterns: ints(-1) },
  ],
  lexemes: [
    { paradigm: 0, cut: 0, append: 0, weight: 0 },
    { paradigm: 1, cut: 0, append: 0, weight: -199 },
    { paradigm: 1, cut: 0, append: 0, weight: -201 },
    { paradigm: 2, cut: 4, append: 1, weight: 0 },
  ],
  classes: [ints(0), ints(0, 1), ints(0, 2), ints(3)],
};
const STEMS = { cat: 0, hunt: 1, boat: 2, went: 3 };

const fileOf = (sections, stems = STEMS) =>
  writeContainer([metadataSection({}, {}), ...dictionarySections(entries, automatonOf(stems)), ...sections]);
const openWith = (...sections) => Lexicon.open(fileOf(sections));

describe('the runtime reads', () => {
  it('metadata, with each source once and in order', () => {
    const [a, b] = [{ name: 'a', license: 'MIT', credit: 'Žofie' }, { name: 'b' }];
    const metadata = metadataSection({ language: 'en', license: 'MIT', sources: [b, a, b] }, { entries: 12 });
    const { info } = Lexicon.open(
      writeContainer([metadata, ...dictionarySections(entries, automatonOf({}))]),
    );
    expect(info).toMatchObject({ language: 'en', license: 'MIT', normalization: 'NFC', sources: [a, b] });
    expect([info.counts, info.sections.metadata]).toEqual([{ entries: 12 }, metadata.body.length]);
  });

  it('paradigms, with their prefixes and edits', () => {
    const lexicon = openWith();
    expect(['cat', 'cats', 'noncat', 'noncats', 'went'].map((form) => shown(lexicon.lookup(form)))).toEqual([
      ['cat SG'],
      ['cat PL'],
      ['cat NEG'],
      [],
      ['go PAST'],
    ]);
  });

  it('weights and penalties', () => {
    expect(['hunts', 'boats'].map((form) => shown(openWith().lookup(form)))).toEqual([
      ['hunt V3', 'hunt PL'],
      ['boat PL', 'boat V3'],
    ]);
  });

  it('any automaton of stems, and no other key', () => {
    const stem = fc.string({ unit: fc.constantFrom('a', 'ž', '😀'), minLength: 1, maxLength: 4 });
    const keepsStems = (stems, others) => {
      const lexicon = Lexicon.open(fileOf([], stems));
      for (const key of [...Object.keys(stems), ...others])
        expect(lexicon.lookup(`${key}s`)).toHaveLength(key in stems ? 1 + stems[key] : 0);
    };
    const property = fc.property(fc.dictionary(stem, fc.nat(1), { maxKeys: 40 }), fc.array(stem), keepsStems);
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('the stems that generation needs', () => {
    const otherStems = { words: automatonOf({ go: 0 }), lists: [[edit(0, 2, '', 'went')]] };
    expect(openWith(generationSection(otherStems)).generate('go')).toEqual([{ form: 'went', tag: 'PAST' }]);
  });

  it('derivations in both directions', () => {
    const derived = {
      words: automatonOf({ tie: 0 }),
      lists: [[edit(0, 0, 'un', ''), edit(0, 2, '', 'ying')]],
    };
    const bases = {
      words: automatonOf({ untie: 1, tying: 0 }),
      lists: [[edit(0, 4, '', 'ie')], [edit(2, 0, '', '')]],
    };
    const lexicon = openWith(derivationSection(derived, bases));
    expect(derivatives(lexicon, 'tie')).toEqual(['untie', 'tying']);
    expect(['untie', 'tying', 'tie'].map((word) => derivedFrom(lexicon, word))).toEqual([
      ['tie'],
      ['tie'],
      [],
    ]);
  });

  it('morphemes around an open root', () => {
    const lexicon = openWith(morphemeSection(entries));
    expect(['cats', 'noncat', 'cat'].map((word) => segment(lexicon, word)[0].morphemes)).toEqual([
      [morpheme('root', 'cat'), morpheme('ending', 's', '&z;')],
      [morpheme('prefix', 'non'), morpheme('root', 'cat', 'ca&t;')],
      [morpheme('root', 'cat')],
    ]);
  });

  it('morphs, with their weights and tags', () => {
    const morphs = [
      { text: 't', role: 'suffix', weight: 1, tag: 'SG' },
      { text: 'b', role: 'prefix', weight: -3, tag: '' },
    ];
    const surfaces = (word) =>
      segment(openWith(morphSection(morphs)), word)[0].morphemes.map(({ surface }) => surface);
    expect(['boat', 'boats'].map(surfaces)).toEqual([['boa', 't'], ['boats']]);
  });

  it('compound settings', () => {
    const split = (settings, word) => openWith(compoundSection(settings, 0)).split(word);
    expect(split({}, 'catboats')).toEqual([['cat', 'boats']]);
    expect(split({ minLength: 4 }, 'catboats')).toEqual([]);
    expect(split({}, 'xyzboats')).toEqual([]);
    expect(split({ afterUnknown: 5 }, 'xyzboats')).toEqual([['xyz', 'boats']]);
  });

  const tables = {
    extraTags: ['IDEA'],
    tailTrust: [],
    glosses: [
      { edit: { frontCut: 0, endCut: 3, append: 'y' }, tags: ints(2, 4) },
      { edit: { frontCut: 3, endCut: 0, append: '' }, tags: ints(5) },
    ],
    lists: [
      { glosses: ints(0), scores: ints(70) },
      { glosses: ints(1), scores: ints(40) },
    ],
  };

  it('a ranked guesser', () => {
    const lexicon = openWith(guesserSection(tables, automatonOf({ '\0sei': 0, '\x01msi': 1 })));
    expect([...lexicon.guess('spies'), ...lexicon.guess('noncubism')]).toEqual([
      { lemma: 'spy', tag: 'PL', source: 'guess', score: 0.7 },
      { lemma: 'spy', tag: 'V3', source: 'guess', score: 0.7 },
      { lemma: 'cubism', tag: 'IDEA', source: 'guess', score: 0.4 },
    ]);
  });

  it('a guesser that stands alone, whose values count among the successors of the list above', () => {
    const bare = { ...entries, slots: [], paradigms: [], lexemes: [], classes: [] };
    const successors = { starts: [0, 1], lists: [1, 0] };
    const guesser = guesserSection({ ...tables, successors }, automatonOf({ '\0s': 0, '\0sei': 0 }));
    const lexicon = Lexicon.open(
      writeContainer([metadataSection({}, {}), ...dictionarySections(bare, automatonOf({})), guesser]),
    );
    expect(['chaos', 'spies'].map((word) => shown(lexicon.analyze(word)))).toEqual([
      ['os IDEA'],
      ['spy PL', 'spy V3'],
    ]);
  });

  it('past an optional section that it does not know, and refuses a required one', () => {
    const body = Uint8Array.of(1, 2, 3);
    expect(openWith({ name: 'zzzz', body }).lemmatize('cats')).toBe('cat');
    expect(() => openWith({ name: 'ZZZZ', body })).toThrow('required section "ZZZZ"');
  });

  it('a file that is compressed in several frames', async () => {
    const file = fileOf([{ name: 'zzzz', body: new Uint8Array(500_000).fill(7) }]);
    const packed = await compress(file);
    expect(packed.length).toBeLessThan(1000);
    expect(Buffer.compare(await decompress(packed), file)).toBe(0);
  });
});

describe('a stream of numbers', () => {
  it('is a count and then varints', () => {
    const { body } = new SectionWriter().numbers([0, 127, 300]).finish('test');
    expect([...body]).toEqual([3, 0, 127, 0xac, 0x02]);
  });

  it.each([-1, 2 ** 31, NaN])('refuses %d', (number) => {
    expect(() => new SectionWriter().numbers([number])).toThrow(RangeError);
  });
});
