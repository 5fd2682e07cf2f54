import { codeOf, openRows, shown } from '../testing/lexicons.js';

const rows = [
  'cats|cat|PL',
  'cat|cat|SG',
  'Bills|Bill|PROPN',
  'bills|bill|NOUN',
  'café|café|N',
  'Straße|Straße|N',
  'McCoy|McCoy|P',
  'λόγος|λόγος|N',
  'příliš|příliš|ADV',
  'byt|byt|N',
  'být|být|V',
  'łódź|łódź|N',
];
const lexicon = openRows(rows);

test.each([
  '',
  '\t',
  'cats\t',
  'cat\0',
  '\ud800',
  'ca\udc00ts',
  'constructor',
  '__proto__',
  'ca',
  'c'.repeat(100_000),
])('query %# finds nothing and disturbs nothing', (query) => {
  expect([
    lexicon.lookup(query),
    lexicon.analyze(query),
    lexicon.generate(query),
    lexicon.split(query),
  ]).toEqual([[], [], [], []]);
  expect(lexicon.lemmatize(query)).toBe(query);
  expect(lexicon.lookup('cats')).toEqual([{ lemma: 'cat', tag: 'PL', source: 'dictionary' }]);
});

test('results are independent values', () => {
  const kept = lexicon.lookup('cats');
  lexicon.lookup('cats')[0].lemma = 'dog';
  lexicon.lookup('dogs').push(kept[0]);
  lexicon.lookup('bills');
  expect([shown(kept), shown(lexicon.lookup('cats')), lexicon.lookup('dogs')]).toEqual([
    ['cat|PL'],
    ['cat|PL'],
    [],
  ]);
});

test('queries are normalised, unless the lexicon turns that off', () => {
  expect(shown(lexicon.lookup('cafe\u0301'))).toEqual(['café|N']);
  expect(shown(lexicon.analyze('CAFE\u0301'))).toEqual(['café|N']);
  expect(lexicon.generate('cafe\u0301')).toEqual([{ form: 'café', tag: 'N' }]);
  const raw = openRows(['cafe\u0301|x|N'], { metadata: { normalization: 'none' } });
  expect([shown(raw.lookup('cafe\u0301')), raw.lookup('café')]).toEqual([['x|N'], []]);
});

test.each([
  ['Cats', ['cat|PL']],
  ['CATS', ['cat|PL']],
  ['BILLS', ['bill|NOUN', 'Bill|PROPN']],
  ['STRASSE', ['Straße|N']],
  ['MCCOY', ['McCoy|P']],
  ['mccoy', ['McCoy|P']],
  ['ΛΌΓΟΣ', ['λόγος|N']],
])('analyze finds %s and lookup does not', (word, readings) => {
  expect([shown(lexicon.analyze(word)), lexicon.lookup(word)]).toEqual([readings, []]);
});

test('the exact case comes first unless a variant is heavier, and a small letter stays small', () => {
  expect(shown(lexicon.analyze('Bills'))).toEqual(['Bill|PROPN', 'bill|NOUN']);
  expect(shown(lexicon.analyze('bills'))).toEqual(['bill|NOUN']);
  expect(openRows(['Ale|Al|VOC', 'ale|ale|CONJ|5']).lemmatize('Ale')).toBe('ale');
});

test('a reading that two case variants have is given once', () => {
  expect(shown(openRows(['Cats|cat|PL', 'cats|cat|PL']).analyze('CATS'))).toEqual(['cat|PL']);
});

test('among equal weights, a form that is its own lemma comes first', () => {
  expect(shown(openRows(['saw|see|A', 'saw|saw|B', 'saw|sax|C']).lookup('saw'))[0]).toBe('saw|B');
});

test('diacritics are ignored on request, and the word as written comes first', () => {
  const folded = (word) => shown(lexicon.analyze(word, { ignoreDiacritics: true }));
  expect([folded('prilis'), folded('LODZ'), folded('byt'), lexicon.analyze('prilis')]).toEqual([
    ['příliš|ADV'],
    ['łódź|N'],
    ['byt|N', 'být|V'],
    [],
  ]);
});

test('200 capitals are walked, not listed', () => {
  const form = 'aáE'.repeat(67);
  const long = openRows([`${form}|x|T`, 'Aé|y|T']);
  expect(shown(long.analyze('AAE'.repeat(67), { ignoreDiacritics: true }))).toEqual(['x|T']);
});

describe('generate', () => {
  const cells = [
    ['žena', 'Case=Nom|Number=Sing'],
    ['ženou', 'Case=Ins|Number=Sing'],
    ['ženy', 'Case=Acc,Nom|Number=Plur'],
    ['żon', 'subst:pl:gen.acc'],
  ];
  const words = openRows(cells.map(([form, tag]) => ({ form, lemma: 'žena', tag })));

  test.each([
    ['Case=Ins', ['ženou']],
    ['Number=Plur|Case=Nom', ['ženy']],
    [['pl', 'gen'], ['żon']],
    [{ Case: 'Nom' }, ['žena', 'ženy']],
    [{ Case: ['Ins', 'Acc'], Number: 'Sing' }, ['ženou']],
    ['Case=No', []],
    [({ form }) => form.endsWith('ou'), ['ženou']],
  ])('filters by %j', (filter, forms) => {
    expect(
      words
        .generate('žena', filter)
        .map(({ form }) => form)
        .sort(),
    ).toEqual(forms);
  });

  test('says so when the file was built without it', () => {
    expect(codeOf(() => openRows(rows, { without: ['generation'] }).generate('cat'))).toBe('missing-section');
  });
});

test('info carries the credits and counts', () => {
  const metadata = {
    language: 'en',
    license: 'MIT',
    sources: [{ name: 'list', license: 'CC0-1.0', credit: 'Model-written' }],
  };
  expect(openRows(rows, { metadata }).info).toMatchObject({
    ...metadata,
    formatVersion: 1,
    normalization: 'NFC',
    counts: { entries: 12, lemmas: 11 },
  });
});

test('two lexicons share nothing', () => {
  const other = openRows(['cats|katze|X']);
  expect([lexicon, other, lexicon].map((each) => each.lemmatize('cats'))).toEqual(['cat', 'katze', 'cat']);
});
