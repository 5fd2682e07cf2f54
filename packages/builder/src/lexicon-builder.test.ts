import { compareText, LIMITS } from '@lemmata/model';
import { Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';
import { compileRows, entry, openRows, shown } from '@lemmata/runtime/testing/lexicons';
import fc from 'fast-check';
import { LexiconBuilder } from './lexicon-builder.js';
import { RowPacker } from './packed-rows.js';

const settings = { seed: 2007, numRuns: 15 };
const letters = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom('a', 'n', 'e', 'č', 'ď', '😀', '😁'), minLength, maxLength });

/** Lemmas that share paradigms and prefixes, as in a language, among rows that share nothing. */
const lexicons = fc
  .record({
    stems: fc.array(letters(1, 9), { minLength: 1, maxLength: 50, size: 'max' }),
    cells: fc.array(fc.tuple(fc.constantFrom('', '', 'ne', 'a😀'), letters(0, 3), fc.nat(3), fc.nat(2)), {
      minLength: 1,
      maxLength: 6,
    }),
    lemmaEnding: letters(0, 8),
    strays: fc.array(fc.tuple(letters(1, 12), fc.nat(), letters(1, 12), fc.nat(3))),
  })
  .map(({ stems, cells, lemmaEnding, strays }) => [
    ...stems.flatMap((stem, i) =>
      cells.map(([prefix, ending, tag, weight]) => ({
        form: prefix + stem + ending,
        lemma: stem + lemmaEnding,
        tag: `T${tag}`,
        weight: weight - (i % 3),
      })),
    ),
    ...strays.map(([form, pick, lemma, tag]) => ({
      form,
      lemma: pick % 2 ? lemma : stems[pick % stems.length] + lemmaEnding,
      tag: `T${tag}`,
      weight: 0,
    })),
  ]);

/** The plain model: each distinct triple with its greatest weight. */
function modelOf(rows) {
  const model = new Map();
  for (const row of rows) {
    const key = `${row.form}|${row.lemma}|${row.tag}`;
    if (!(model.get(key)?.weight > row.weight)) model.set(key, row);
  }
  return model;
}

function memorySpill() {
  let stored = Buffer.alloc(0);
  return {
    size: () => stored.length,
    write: (bytes) => (stored = Buffer.concat([stored, bytes])).length - bytes.length,
    read: (into, offset) => into.set(stored.subarray(offset, offset + into.length)),
  };
}

function addAsBytes(builder, { form, lemma, tag, weight }) {
  const [formEnd, lemmaEnd, tagEnd] = [form, form + lemma, form + lemma + tag].map((text) =>
    Buffer.byteLength(text),
  );
  const bytes = Buffer.from(form + lemma + tag);
  builder.addRow({
    bytes,
    formStart: 0,
    formEnd,
    lemmaStart: formEnd,
    lemmaEnd,
    tagStart: lemmaEnd,
    tagEnd,
    weight,
  });
}

test('lookup, generate and enumeration agree with a plain map', () => {
  fc.assert(
    fc.property(lexicons, fc.array(letters(0, 6)), (rows, others) => {
      const lexicon = openRows(rows);
      const model = modelOf(rows);
      const distinct = [...model.values()];
      for (const form of new Set([...rows.map((row) => row.form), ...others])) {
        const found = shown(lexicon.lookup(form));
        const weights = found.map((reading) => model.get(`${form}|${reading}`)?.weight);
        expect(found.toSorted().join()).toBe(
          shown(distinct.filter((row) => row.form === form))
            .sort()
            .join(),
        );
        expect(weights.join()).toBe(weights.toSorted((a, b) => b - a).join());
      }
      const lemmas = [...new Set(rows.map((row) => row.lemma))].sort();
      const cells = (list) =>
        list
          .map(({ form, tag }) => `${form}|${tag}`)
          .sort()
          .join();
      for (const lemma of [...lemmas, ...others]) {
        expect(cells(lexicon.generate(lemma))).toBe(cells(distinct.filter((row) => row.lemma === lemma)));
      }
      const listed = [...lemmasOf(lexicon)];
      expect(listed.map(([lemma]) => lemma)).toEqual(lemmas);
      const stored = listed.flatMap(([lemma, own]) =>
        own.map(({ form, tag, weight }) => `${form}|${lemma}|${tag}|${weight}`),
      );
      expect(stored.sort().join()).toBe(
        [...model]
          .map(([key, { weight }]) => `${key}|${weight}`)
          .sort()
          .join(),
      );
    }),
    settings,
  );
});

test('the bytes depend neither on order, duplicates and the way in, nor on spilling', () => {
  fc.assert(
    fc.property(lexicons, fc.infiniteStream(fc.nat()), (rows, random) => {
      const shuffled = [...rows, ...rows]
        .map((row) => [random.next().value, row])
        .sort((a, b) => a[0] - b[0]);
      const spill = memorySpill();
      const builder = new LexiconBuilder({ without: ['guesser'], memoryBudget: 1, spill });
      for (const [key, row] of shuffled) {
        if (key % 2) builder.add(row);
        else addAsBytes(builder, row);
      }
      expect(Buffer.compare(builder.finish().bytes, compileRows(rows))).toBe(0);
      expect(spill.size()).toBeGreaterThan(0);
    }),
    settings,
  );
});

test('the bytes are the same if rows come in runs of one lemma, and if some come packed', () => {
  fc.assert(
    fc.property(lexicons, fc.nat(), (rows, pick) => {
      const runs = [...rows, ...rows, ...rows].sort((a, b) => compareText(a.lemma, b.lemma));
      const [builder, packer] = [new LexiconBuilder({ without: ['guesser'] }), new RowPacker(true)];
      runs.forEach((row, index) => (index < pick % runs.length ? builder : packer).add(row));
      builder.addPacked(packer.pack());
      expect(Buffer.compare(builder.finish().bytes, compileRows(rows))).toBe(0);
    }),
    settings,
  );
});

test('runs longer than a chunk and a block spill to the same bytes', () => {
  const rows = Array.from({ length: 150_000 }, (_, i) => ({
    form: `w${i % 3001}-${i % 7}`,
    lemma: `w${i % 3001}`,
    tag: `T${i % 11}`,
  }));
  const spill = memorySpill();
  expect(Buffer.compare(compileRows(rows, { memoryBudget: 12 * 70_000, spill }), compileRows(rows))).toBe(0);
  expect(spill.size()).toBeGreaterThan(4 * rows.length);
});

test('words that inflect alike share one paradigm, prefixed forms included', () => {
  const builder = new LexiconBuilder();
  for (let i = 100; i < 200; i++) {
    for (const row of [`k${i}ý|k${i}ý|A`, `k${i}á|k${i}ý|B`, `nek${i}á|k${i}ý|C`]) builder.add(entry(row));
  }
  builder.add(entry('k100ý|k100ý|A'));
  expect(builder.finish().counts).toMatchObject({
    entries: 300,
    duplicates: 1,
    lemmas: 100,
    stems: 100,
    paradigms: 1,
    states: 5,
  });
});

test.each([
  [0.25, -1.5, 0.5],
  [1e15, 2, 1e300],
])('weights %d, %d and %d order readings', (...weights) => {
  const lexicon = openRows(['a', 'b', 'c'].map((lemma, i) => `x|${lemma}|T|${weights[i]}`));
  expect(shown(lexicon.lookup('x'))).toEqual(['c|T', 'a|T', 'b|T']);
});

test('byte rows are normalised as entries are, and tags are not', () => {
  const builder = new LexiconBuilder();
  addAsBytes(builder, entry('cafe\u0301s|cafe\u0301|e\u0301'));
  addAsBytes(builder, entry('и\u0306|й|X'));
  const lexicon = Lexicon.open(builder.finish().bytes);
  expect(shown(lexicon.lookup('cafés'))).toEqual(['café|e\u0301']);
  expect(lexicon.generate('й')).toEqual([{ form: 'й', tag: 'X' }]);
});

test('a form and a lemma of exactly the limit are stored', () => {
  const [form, lemma] = ['a', 'b'].map((letter) => letter.repeat(LIMITS.formBytes));
  const lexicon = openRows([{ form, lemma, tag: 'T' }]);
  expect(lexicon.lemmatize(form)).toBe(lemma);
  expect(lexicon.generate(lemma)).toEqual([{ form, tag: 'T' }]);
});

test.each([
  [[], 'no rows'],
  [['|a|T'], 'an empty form'],
  [['a||T'], 'an empty lemma'],
  [['a|a|T|x'], 'the weight NaN'],
  [['a\ud800|a|T'], 'half of a surrogate pair in its form'],
  [[`a|${'č'.repeat(LIMITS.formBytes / 2 + 1)}|T`], 'a lemma past the limit of 4096 bytes'],
  [[`a|a|${'T'.repeat(LIMITS.tagBytes + 1)}`], 'a tag past the limit of 4096 bytes'],
])('faulty entries %# are refused by name', (rows, message) => {
  expect(() => compileRows(rows)).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringContaining(message) }),
  );
});

test('a form with too many readings is refused by name', () => {
  const rows = Array.from({ length: LIMITS.readingsPerForm + 1 }, (_, i) => ({
    form: 'word',
    lemma: `word${i % 320}`,
    tag: `${Math.floor(i / 320)}`,
  }));
  expect(() => compileRows(rows)).toThrow('the form "word" is past the limit of 100000 readings a form');
});
