import { pourEntries } from '@lemmata/model';
import fc from 'fast-check';
import { runs } from '#testing/fuzz';
import { LexiconBuilder } from './lexicon-builder.js';
import { RowCollector } from './row-collector.js';
import { RowStore } from './row-store.js';

/** Few letters, so that a lemma often turns up in its form a second time. One composes with the letter before it. */
const ALPHABETS = [
  ['a', 'b'],
  ['a', 'n', 'č', '😀', '😁'],
  ['a', 'e', '\u0301', 'я', 'λ'],
];
const MORPHEMES = {
  before: [],
  rootCut: 0,
  rootAppend: '',
  after: [{ deep: 'x', surface: '', role: 'ending' }],
};

const stemsOver = (alphabet) => {
  const text = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength });
  const reading = fc.record({
    tag: fc.constantFrom('A', 'B', 'C'),
    weight: fc.nat(2),
    places: fc.constantFrom(undefined, undefined, undefined, undefined, ['first'], ['enclitic']),
  });
  const form = fc.record({
    head: fc.oneof(fc.constant(''), text(0, 2), text(0, 13)),
    tail: text(0, 5),
    chain: fc.nat(1),
    morphemes: fc.constantFrom(undefined, MORPHEMES),
  });
  const wordClass = fc.record({
    forms: fc.array(form, { minLength: 1, maxLength: 4 }),
    readings: fc.array(fc.array(reading, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 2 }),
    start: fc.oneof(fc.constant(''), text(0, 2)),
    stemEnd: text(0, 1),
    lemmaEnd: text(0, 2),
    words: fc.array(fc.tuple(text(1, 7), fc.constantFrom(0, 0, 0, 1.5)), {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    }),
  });
  return fc.array(wordClass, { minLength: 1, maxLength: 3 }).map((classes) =>
    classes.flatMap(({ readings, start, stemEnd, lemmaEnd, words, ...rest }) => {
      const forms = rest.forms.map((form) => ({ ...form, head: form.head + start }));
      return words.map(([root, weight]) => {
        return {
          lemma: start + root + lemmaEnd,
          stem: root + stemEnd,
          forms,
          readings,
          weight,
          places: undefined,
        };
      });
    }),
  );
};

function built(stems, pour, options) {
  const builder = new LexiconBuilder({ without: ['guesser'], ...options });
  for (const stem of stems) pour(builder, stem);
  const { bytes, counts } = builder.finish();
  return { bytes: Buffer.from(bytes).toString('hex'), counts };
}

it('gives stems with their classes the bytes of their entries', () => {
  const property = fc.property(
    fc.oneof(...ALPHABETS.map(stemsOver)),
    fc.constantFrom('NFC', 'none'),
    (stems, normalization) => {
      const options = { metadata: { normalization } };
      expect(built(stems, (builder, stem) => builder.addStem(stem), options)).toEqual(
        built(stems, pourEntries, options),
      );
    },
  );
  fc.assert(property, runs(50));
});

it.each(['žen ryb škol', 'книг школ рыб', 'γάτ χώρ ώρ'])(
  'keeps one number for each of the stems %s',
  (text) => {
    const store = new RowStore(Infinity, undefined);
    const rows = new RowCollector(store, { normalizes: true, keepsMorphemes: true });
    const forms = ['', 'ne'].flatMap((head) => ['a', 'y', 'ou'].map((tail) => ({ head, tail, chain: 0 })));
    const readings = [[{ tag: 'N', weight: 0 }]];
    for (const stem of text.split(' ')) rows.addStem({ lemma: `${stem}a`, stem, forms, readings, weight: 0 });
    const kept = [];
    store.drain((_, numbers) => kept.push(...numbers));
    expect([rows.rows, kept.length, new Set(kept).size]).toEqual([18, 3, 1]);
  },
);

it('refuses a stem that makes a form too long, as it does the entry', () => {
  const builder = new LexiconBuilder();
  const shared = {
    forms: [{ head: '', tail: 'ami', chain: 0 }],
    readings: [[{ tag: '', weight: 0 }]],
    weight: 0,
  };
  builder.addStem({ ...shared, lemma: 'xy', stem: 'xy' });
  const stem = `x${'y'.repeat(4094)}`;
  expect(() => builder.addStem({ ...shared, lemma: stem, stem })).toThrow('a form past the limit');
});
