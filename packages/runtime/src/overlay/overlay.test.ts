import fc from 'fast-check';
import { segment } from '../morphemes.js';
import { Overlay, OverlayError } from '../overlay.js';
import { restoreDiacritics, searchStems } from '../search.js';
import { element, entry, openRows, shown } from '../testing/lexicons.js';

const cells = (lexicon, lemma) =>
  lexicon
    .generate(lemma)
    .map(({ form, tag }) => `${form}|${tag}`)
    .sort();
const sorted = (...items) => items.sort();
const english = openRows(['ox|ox|SG', 'oxes|ox|PL', 'cat|cat|SG', 'cats|cat|PL', 'go|go|V', 'went|go|PAST']);
const german = openRows(
  [
    ...['Schule|Schule|N;Sg', 'Schulen|Schule|N;Pl', 'Lehrer|Lehrer|N;Sg', 'hoch|hoch|A'],
    ...['Apfel|Apfel|N;Sg', 'Äpfel|Apfel|N;Pl', element('Schul|Schule|N', 'first', 'middle')],
  ],
  { compounds: { first: ['A'], last: ['N'] } },
);

test('analysis and generation follow a removal and an addition, and the base does not', () => {
  const user = new Overlay(english);
  expect(user.remove(entry('oxes|ox|PL'))).toBe(1);
  user.add(entry('oxen|ox|PL'));
  expect(user.lookup('oxen')).toEqual([{ lemma: 'ox', tag: 'PL', source: 'user' }]);
  expect([user.lookup('oxes'), user.analyze('OXES')]).toEqual([[], []]);
  expect(['Oxen', 'OXEN', 'oXen'].map((word) => user.lemmatize(word))).toEqual(['ox', 'ox', 'ox']);
  expect(cells(user, 'ox')).toEqual(sorted('ox|SG', 'oxen|PL'));
  expect(user.generate('ox', 'PL')).toEqual([{ form: 'oxen', tag: 'PL' }]);
  expect(segment(user, 'oxen')[0].morphemes).toEqual([{ deep: 'oxen', surface: 'oxen', role: 'root' }]);
  expect(cells(english, 'ox')).toEqual(sorted('ox|SG', 'oxes|PL'));
  expect(english.lookup('oxen')).toEqual([]);
});

test('a removed reading does not come back as a guess', () => {
  const rows = [...'bcdfghjklmnprs'].flatMap((first) => [
    `${first}oxes|${first}ox|PL`,
    `${first}ox|${first}ox|SG`,
  ]);
  const user = new Overlay(openRows(rows, { without: [] }));
  user.remove({ form: 'boxes' });
  expect(user.lemmatize('voxes')).toBe('vox');
  for (const word of ['boxes', 'Boxes']) expect(shown(user.analyze(word))).not.toContain('box|PL');
});

test('a user reading comes first, in order of weight, and one that the base has is promoted', () => {
  const user = new Overlay(openRows(['saw|see|V|900', 'saw|saw|N|5']));
  user.add([entry('saw|saw|V|1'), entry('saw|saw|N|2')]);
  expect(shown(user.lookup('saw'))).toEqual(['saw|N', 'saw|V', 'see|V']);
  expect(cells(user, 'saw')).toEqual(sorted('saw|N', 'saw|V'));
});

test('letters that the base lacks are folded, however late they come', () => {
  const user = new Overlay(english);
  expect(user.analyze('ŽLUŤ')).toEqual([]);
  user.add(entry('Žluť'.normalize('NFD') + '|žluť|N'));
  const above = new Overlay(user);
  for (const lexicon of [user, above]) {
    expect(lexicon.lemmatize('ŽLUŤ')).toBe('žluť');
    expect(restoreDiacritics(lexicon, 'Zlut')).toEqual(['Žluť']);
    expect(searchStems(lexicon, 'žluť')).toContain('Žluť');
  }
  expect(above.remove({ lemma: 'žluť' })).toBe(1);
  expect([above.lookup('Žluť').length, user.lookup('Žluť').length]).toEqual([0, 1]);
});

test.each([
  [english, 'blog', 'cat', ['blog|SG', 'blogs|PL']],
  [english, 'undergo', 'go', ['undergo|V', 'underwent|PAST']],
  [german, 'Augapfel', 'Apfel', ['Augapfel|N;Sg', 'Augäpfel|N;Pl']],
  [openRows(['mladý|mladý|A', 'nejmladší|mladý|S']), 'bledý', 'mladý', ['bledý|A', 'nejbledší|S']],
])('addLike inflects by analogy: %#', (base, lemma, model, expected) => {
  const user = new Overlay(base);
  user.addLike(lemma, model);
  expect(cells(user, lemma)).toEqual(sorted(...expected));
});

test('compounds follow additions, their elements and removals', () => {
  const user = new Overlay(german);
  user.addLike('Wolle', 'Schule');
  user.add([entry('blau|blau|A'), entry('Yogi|Yogi|N;New'), element("'sel|es|P", 'enclitic')]);
  expect(user.split('Wolllehrer')).toEqual([['Woll', 'lehrer']]);
  expect(user.lookup('Woll')).toEqual([]);
  expect(['Blauwollen', 'Hochyogi', "Schulen'sel"].map((word) => user.lemmatize(word))).toEqual([
    'Blauwolle',
    'Hochyogi',
    'Schule',
  ]);
  expect([user.split('Hochyogi').length, user.split('Hochblau'), user.split('Wollelehrer')]).toEqual([
    1,
    [],
    [],
  ]);
  expect(user.remove({ lemma: 'Schule' })).toBe(3);
  expect([user.split('Schullehrer'), user.split('Hochschule')]).toEqual([[], []]);
  expect(german.split('Schullehrer')).toHaveLength(1);
});

test('replace changes readings, and revert forgets changes', () => {
  const user = new Overlay(english);
  expect(user.replace({ form: 'oxes' }, { form: 'oxen' })).toBe(1);
  expect(user.replace({ lemma: 'cat', tag: 'PL' }, { tag: 'MANY' })).toBe(1);
  expect([...cells(user, 'ox'), ...cells(user, 'cat')]).toEqual(['oxen|PL', 'ox|SG', 'cats|MANY', 'cat|SG']);
  expect(user.revert({ lemma: 'ox' })).toBe(2);
  expect(cells(user, 'ox')).toEqual(cells(english, 'ox'));
  expect(user.toTsv()).toBe(
    'action\tform\tlemma\ttag\tweight\tplaces\nadd\tcats\tcat\tMANY\t\t\nremove\tcats\tcat\tPL\t\t\n',
  );
});

test.each([
  [(user) => user.add([entry('a|a|X'), entry('a\tb|a|X')]), 'holds a tab'],
  [(user) => user.add({ form: 'a', lemma: '', tag: '' }), 'the lemma is missing'],
  [(user) => user.add({ form: 5, lemma: 'a', tag: '' }), 'the form is missing'],
  [(user) => user.add(entry('a |a|X')), 'ends with a space'],
  [(user) => user.add(entry(`${'ž'.repeat(2049)}|a|X`)), 'limit of 4096 bytes'],
  [(user) => user.add(entry('a|a|X|0.5')), 'whole number'],
  [(user) => user.add(element('a|a|X', 'frist')), '"frist" is no place'],
  [(user) => user.add(element('a|a|X', 'first')), 'without compounds'],
  [(user) => user.add(Array.from({ length: 1001 }, (_, tag) => entry(`a|a|${tag}`))), 'limit of 1000'],
  [(user) => user.addLike('blog', 'cats'), '"cats" is no lemma'],
  [(user) => user.addLike('blog', 'go'), 'cannot change as "go" to "went"'],
  [(user) => user.remove({ tag: 'PL' }), 'name a form or a lemma'],
  [(user) => user.replace({ form: 'cats' }, { lemma: '' }), 'the lemma is missing'],
  [(user) => user.load('a\ta\tX\nb b X'), 'line 2: expected 2 to 6 fields'],
  [(user) => user.load('action\tform\tlemma\n\ndelete\ta\ta'), 'line 3: expected the action add or remove'],
  [(user) => user.load('caf\ufffd\tcafé\tN'), 'line 1: found U+FFFD'],
])('a faulty change is refused and changes nothing: %#', (change, message) => {
  const user = new Overlay(english);
  expect(() => change(user)).toThrow(OverlayError);
  expect(() => change(user)).toThrow(message);
  expect(user.revert()).toBe(0);
});

test('load reads a table as editors and spreadsheets save it', () => {
  const user = new Overlay(english);
  user.load('\ufeff# mine\r\n"Lemma"\t"Form"\t"Action"\r\n\r\nox\t oxen \t\r\n\toxes\tREMOVE\r\n');
  expect(cells(user, 'ox')).toEqual(sorted('ox|SG', 'oxen|'));
});

test('after any changes an overlay, and one loaded from it, answer as a set of rows does', () => {
  const text = fc.constantFrom('a', 'ab', 'abc', 'b', '"', '"a"', '# x', 'form', '__proto__', '😀');
  const row = fc.tuple(text, text, fc.constantFrom('X', 'lemma', '"Y,Z"')).map((fields) => fields.join('|'));
  const steps = fc.array(fc.tuple(fc.boolean(), row), { maxLength: 30 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 60 }), steps, (rows, changes) => {
      const base = openRows(rows);
      const [user, loaded, expected] = [new Overlay(base), new Overlay(base), new Set(rows)];
      for (const [adds, changed] of changes) {
        const { form, lemma } = entry(changed);
        if (adds) user.add(entry(changed));
        else user.remove({ form, lemma });
        if (adds) expected.add(changed);
        else for (const old of expected) if (old.startsWith(`${form}|${lemma}|`)) expected.delete(old);
      }
      loaded.load(user.toTsv());
      expect(loaded.toTsv()).toBe(user.toTsv());
      const texts = [
        ...new Set([...rows, ...changes.map(([, one]) => one)].flatMap((one) => one.split('|'))),
      ];
      for (const lexicon of [user, loaded]) {
        const found = texts.flatMap((form) => shown(lexicon.lookup(form)).map((rest) => `${form}|${rest}`));
        const made = texts.flatMap((lemma) =>
          cells(lexicon, lemma).map((cell) => cell.replace('|', `|${lemma}|`)),
        );
        expect([found.sort(), made.sort()]).toEqual([[...expected].sort(), [...expected].sort()]);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

describe('a compound', () => {
  const rows = [
    'Bahnhof|Bahnhof|N;Sg',
    'Bahnhöfe|Bahnhof|N;Pl',
    'Hof|Hof|N;Sg',
    'Hof|Hof|N;Dat',
    'Höfe|Hof|N;Pl',
  ];
  const base = openRows([...rows, element('Bahn|Bahn|N', 'first'), element('Schul|Schule|N', 'first')], {
    without: [],
  });
  const readings = (lexicon, word) => shown(lexicon.analyze(word, { guess: false }));

  test.each([
    [{ form: 'Bahnhof' }, 1, ['Bahnhof', 'BAHNHOF', 'bahnhof', 'Bahn\u00adhof'], 'Bahnhöfe'],
    [{ lemma: 'Bahnhof' }, 2, ['Bahnhof', 'Bahnhöfe'], 'Schulhof'],
    [{ form: 'Schulhof' }, 2, ['Schulhof', 'SCHULHOF', 'Alt-Schulhof'], 'Schulhöfe'],
    [{ lemma: 'Schulhof' }, 3, ['Schulhof', 'Schulhöfe'], 'Höfe'],
  ])('is gone after removing %j', (selector, count, gone, kept) => {
    const user = new Overlay(base);
    for (const word of gone) expect(readings(user, word)).not.toEqual([]);
    expect(user.remove(selector)).toBe(count);
    const loaded = new Overlay(base);
    loaded.load(user.toTsv());
    for (const lexicon of [user, loaded, new Overlay(user)]) {
      for (const word of gone) expect(readings(lexicon, word)).toEqual([]);
      expect(shown(lexicon.analyze(gone[0]))).not.toContain(`${gone[0]}|N;Sg`);
      expect(lexicon.split(gone[0])).toEqual([]);
      expect(readings(lexicon, kept)).toEqual(readings(base, kept));
    }
    user.revert();
    expect(readings(user, gone[0])).toEqual(readings(base, gone[0]));
  });

  test('can lose one reading, or have it replaced', () => {
    const user = new Overlay(base);
    expect(user.remove({ form: 'Schulhof', tag: 'N;Dat' })).toBe(1);
    expect(readings(user, 'Schulhof')).toEqual(['Schulhof|N;Sg']);
    expect(user.replace({ form: 'Schulhöfe' }, { tag: 'X' })).toBe(1);
    expect(readings(user, 'Schulhöfe')).toEqual(['Schulhof|X']);
  });
});

test.each([150e6, 2 ** 28 - 1, 1e300])(
  "a user's lightest reading comes before one of the weight %d",
  (weight) => {
    const user = new Overlay(openRows([`left|leave|V|${weight}`]));
    expect(user.lemmatize('left')).toBe('leave');
    user.add({ form: 'left', lemma: 'left', tag: 'A', weight: -100e6 });
    for (const word of ['left', 'Left']) expect(shown(user.analyze(word))).toEqual(['left|A', 'leave|V']);
    expect(user.lemmatize('left')).toBe('left');
  },
);
