import fc from 'fast-check';
import lunr from 'lunr';
import MiniSearch from 'minisearch';
import { expandQuery, lunrAdapter, restoreDiacritics, searchStems, searchTerms } from '../search.js';
import { codeOf, element, openRows } from '../testing/lexicons.js';

const rowsOf = (lemma, forms) => forms.map((form, cell) => `${form}|${lemma}|C${cell}`);
const shop = (head) =>
  rowsOf(
    `${head}ppa`,
    ['ppa', 'ppaa', 'pan', 'passa', 'ppoja', 'ppoina', 'poissa', 'pot'].map((end) => head + end),
  );
const name = (lemma) =>
  rowsOf(
    lemma,
    ['', 'in', 'ille', 'issa'].map((end) => lemma + end),
  );
const finnish = openRows(
  [
    ...['kau', 'ku', 'sou', 'ta', 'lam', 'tor'].flatMap(shop),
    ...['Lenin', 'Stalin', 'Gagarin', 'Bunin', 'Kalinin', 'Berlin'].flatMap(name),
    ...rowsOf('pankki', ['pankki', 'pankin', 'pankille']),
    'kaupunki|kaupunki|C0',
  ],
  { without: [] },
);
const czech = openRows([
  ...['příliš|příliš|D', 'být|být|V|9', 'byt|byt|N|3', 'Plzeň|Plzeň|P', 'Byť|Byť|P|20', 'Łódź|Łódź|P'],
  ...['Straße|Straße|N', 'můžeš|moci|V'],
  ...rowsOf('mladý', ['mladý', 'mladá', 'mladé', 'mladou', 'mladší', 'nemladý', 'nemladého', 'nejmladší']),
  ...rowsOf('žena', ['žena', 'ženy', 'ženou']),
  ...rowsOf('hnát', ['hnát', 'ženou']),
]);
const german = openRows(
  [
    ...rowsOf('Schule', ['Schule', 'Schulen']),
    ...rowsOf('Hochschule', ['Hochschule', 'Hochschulen']),
    ...rowsOf('Haus', ['Haus', 'Häuser']),
    ...['Lehrer|Lehrer|C0', 'hoch|hoch|A', 'Haus|Haus|A', 'Hausse|Hausse|C0', element('se|se|X', 'enclitic')],
    ...[element('Schul|Schule|N', 'first', 'middle'), element('Hochschul|Hochschule|N', 'first')],
  ],
  { compounds: { first: ['A'] } },
);

describe('searchStems', () => {
  test.each([
    [finnish, 'kauppa', 'kaupa kaupo kauppa kauppo'],
    [finnish, 'kaupassa', 'kaupa kaupo kauppa kauppo'],
    [finnish, 'nuppa', 'nupa nupo nuppa nuppo'],
    [czech, 'mladý', 'mlad nejmladší nemladého nemladý'],
    [german, 'Schulhaus', 'Schulhaus Schulhäuser'],
  ])('covers known, inflected, unknown and compound keywords: %#', (lexicon, keyword, stems) => {
    expect(searchStems(lexicon, keyword)).toEqual(stems.split(' '));
  });

  test('does not stop short where that would match many other words', () => {
    const forms = ['nový', 'nová', 'nové', 'noví'];
    const others = [...'abcdefgh'].map((letter) => `nov${letter}x|nov${letter}x|N`);
    expect(searchStems(openRows(rowsOf('nový', forms)), 'nový')).toEqual(['nov']);
    expect(searchStems(openRows([...rowsOf('nový', forms), ...others]), 'nový')).toEqual(forms.toSorted());
  });

  test('covers any forms, with whole characters and no needless stem', () => {
    const word = fc.string({ unit: fc.constantFrom('a', 'b', 'A', '😀', '😁'), minLength: 1, maxLength: 7 });
    fc.assert(
      fc.property(word, fc.array(word, { minLength: 1, maxLength: 20 }), (lemma, forms) => {
        const stems = searchStems(openRows(rowsOf(lemma, forms)), lemma);
        for (const form of forms) expect(stems.filter((stem) => form.startsWith(stem))).toHaveLength(1);
        expect(stems.every((stem) => stem && stem.isWellFormed())).toBe(true);
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  test('needs generation', () => {
    expect(codeOf(() => searchStems(openRows(['a|a|X'], { without: ['generation'] }), 'a'))).toBe(
      'missing-section',
    );
  });
});

test('expandQuery gives a known lemma alone, and for any other keyword all that its forms were filed under', () => {
  expect(expandQuery(finnish, 'pankki')).toEqual(['pankki']);
  expect(expandQuery(finnish, 'Pankin').slice(0, 2)).toEqual(['Pankin', 'pankki']);
  expect(expandQuery(czech, 'ženou').sort()).toEqual(['hnát', 'žena', 'ženou']);
  for (const row of [...name('Pankin'), ...name('Puskin'), ...shop('nu')]) {
    const [form, lemma] = row.split('|');
    expect(expandQuery(finnish, lemma)).toContain(finnish.lemmatize(form));
  }
});

test.each([
  ['prilis', 'příliš'],
  ['PRILIS', 'PŘÍLIŠ'],
  ['Přilis'.normalize('NFD'), 'Příliš'],
  ['byt', 'být byt byť'],
  ['být', 'být'],
  ['plzen', 'plzeň'],
  ['Lodz', 'Łódź'],
  ['Strasse', 'Straße'],
  ['muzes-li', 'můžeš-li'],
  ['prílis'.replace('p', 'ṕ'), ''],
  ['xyz', ''],
])('restoreDiacritics of %s is "%s"', (word, spellings) => {
  expect(restoreDiacritics(czech, word).join(' ')).toBe(spellings);
});

test.each(['', '-', '\0', '\ud800', '\u0301', '__proto__', 'A'.repeat(200), 'haus'.repeat(2000)])(
  'no text makes a search function throw: %#',
  (text) => {
    for (const lexicon of [finnish, german]) {
      const { index, query } = searchTerms(lexicon, { ignoreDiacritics: true });
      const results = [searchStems, expandQuery, restoreDiacritics].map((search) => search(lexicon, text));
      expect([...results, index(text), query(text)].flat()).not.toContain('');
    }
  },
);

test('a compound is filed under the lemmas of its parts, and a word that only looks like one is not', () => {
  const { index } = searchTerms(german);
  expect(index('Hochschullehrer')).toEqual(['hochschullehrer', 'hochschule', 'hoch', 'schule', 'lehrer']);
  expect(index('„Yoga-Schulen“')).toEqual(['yoga-schule', 'yogaschule', 'yoga', 'schule']);
  expect(index('Hausse')).toEqual(['hausse']);
  expect(searchTerms(german, { compoundParts: false }).index('Hochschulen')).toEqual(['hochschule']);
});

const withMiniSearch = (terms, texts) => {
  const options = { fields: ['text'], processTerm: terms.index, searchOptions: { processTerm: terms.query } };
  const built = new MiniSearch(options);
  built.addAll(texts.map((text, id) => ({ id, text })));
  const loaded = MiniSearch.loadJSON(JSON.stringify(built), options);
  const all = (words) => ({
    combineWith: 'AND',
    queries: words.map((word) => ({ queries: [word], combineWith: 'OR' })),
  });
  return [built, loaded].map((index) => (words) => index.search(all(words)).map(({ id }) => id));
};

const withLunr = (terms, texts) => {
  const { plugin, load } = lunrAdapter(lunr, terms);
  const built = lunr((builder) => {
    builder.use(plugin);
    builder.field('text');
    texts.forEach((text, id) => builder.add({ id, text }));
  });
  const loaded = load(JSON.parse(JSON.stringify(built)));
  return [built, loaded].map(
    (index) => (words) => index.search(`+${words.join(' +')}`).map(({ ref }) => Number(ref)),
  );
};

describe.each([
  ['MiniSearch', withMiniSearch],
  ['lunr', withLunr],
])('%s, built and loaded', (_, open) => {
  test.each([
    [
      czech,
      {},
      ['Nejmladší ženy.', '„Žena!“', 'Plzeň'],
      { žena: [0, 1], 'mladá ženou': [0], plzeň: [2], zena: [] },
    ],
    [czech, { ignoreDiacritics: true }, ['Ženy', 'zenou', 'byt'], { zena: [0, 1], žena: [0, 1], být: [2] }],
    [
      german,
      {},
      ['Hochschullehrer', 'Häuser', 'Schulhäuser'],
      { Schulen: [0, 2], Haus: [1, 2], Schulhaus: [2] },
    ],
    [finnish, {}, ['Pankin', 'Pankinille', 'nupoissa'], { pankin: [0, 1], pankki: [0], nuppa: [2] }],
  ])('finds other forms: %#', (lexicon, options, texts, expected) => {
    const warnings = [];
    lunr.utils.warn = (message) => warnings.push(message);
    for (const search of open(searchTerms(lexicon, options), texts))
      for (const [query, ids] of Object.entries(expected))
        expect([query, search(query.split(' ')).sort()]).toEqual([query, ids]);
    expect(warnings).toEqual([]);
  });
});

test('a lunr index that is loaded without the adapter says so', () => {
  const built = lunr((builder) => builder.use(lunrAdapter(lunr, searchTerms(czech)).plugin));
  expect(() => lunr.Index.load(built.toJSON()).search('žena')).toThrow('lunrAdapter(lunr, terms).load');
});
