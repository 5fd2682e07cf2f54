import fc from 'fast-check';
import lunr from 'lunr';
import MiniSearch from 'minisearch';
import { Overlay } from '../overlay.js';
import { highlight, lunrAdapter, miniSearchOptions, searchTerms } from '../search.js';
import { element, openRows } from '../testing/lexicons.js';

const lexicon = openRows(
  [
    ...['škola|škola|NOUN', 'školy|škola|NOUN', 'dítě|dítě|NOUN', 'děti|dítě|NOUN', 'lidé|člověk|NOUN'],
    ...['are|be|AUX|9', 'are|are|NOUN', 'art|art|NOUN|5', 'art|be|AUX', 'is|be|AUX', 'area|area|NOUN'],
    ...['cats|cat|NOUN', 'dogs|dog|NOUN', 'Häuser|Haus|NOUN', 'virus|virus|NOUN', 'viruses|virus|NOUN'],
    ...[
      'fängt|fangen|VERB',
      'anfängt|anfangen|VERB',
      'an|an|ADP',
      'Kundinnen|Kundin|NOUN',
      'Kunde|Kunde|NOUN',
    ],
  ],
  { text: { hyphens: 'cut', particles: ['ADP'], doubleForms: { ':innen': ['innen', 'e'] } } },
);
const TEXTS = [
  'Děti šly do školy',
  'Škola',
  'we are here',
  'area',
  'anti-viruses',
  'er fängt an',
  'Kund:innen',
  'cats,dogs',
  'Häuser',
];

function indexOf(texts, options) {
  const index = new MiniSearch({ fields: ['text'], ...options });
  index.addAll(texts.map((text, id) => ({ id, text })));
  return index;
}
const ids = (results) => results.map(({ id, ref }) => id ?? Number(ref)).sort();

describe('miniSearchOptions', () => {
  const options = { fields: ['text'], ...miniSearchOptions(lexicon) };
  const built = indexOf(TEXTS, options);

  test.each([
    ['školy dítě', { combineWith: 'AND' }, [0]],
    ['školy dítě', {}, [0, 1]],
    ['školy dítě', { combineWith: 'AND_NOT' }, [1]],
    ['školy dít', { combineWith: 'AND', prefix: true, fuzzy: 0.2 }, [0]],
    ['are', { prefix: true }, [2, 3]],
    ['is', { prefix: true, fuzzy: 1 }, [2]],
    ['školi', { fuzzy: 1 }, [0, 1]],
    ['art', {}, []],
    ['antivirus', {}, [4]],
    ['anti-virus', { combineWith: 'AND' }, [4]],
    ['anfangen', {}, [5]],
    ['Kunde', {}, [6]],
  ])('%s with %j, built and loaded', (query, how, expected) => {
    for (const index of [built, MiniSearch.loadJSON(JSON.stringify(built), options)])
      expect(ids(index.search(query, how))).toEqual(expected);
  });

  test('suggests only what the documents say', () => {
    expect(
      built
        .autoSuggest('ško')
        .map(({ suggestion }) => suggestion)
        .sort(),
    ).toEqual(['škola', 'školy']);
  });

  test("keeps working under the caller's searchOptions, and removes a document whole", () => {
    const index = indexOf(TEXTS, { ...options, searchOptions: { combineWith: 'AND' } });
    expect(ids(index.search('škola dítě'))).toEqual([0]);
    index.removeAll(TEXTS.map((text, id) => ({ id, text })));
    expect(index.termCount).toBe(0);
  });

  test('finds all that plain MiniSearch does', () => {
    const word = fc.constantFrom(
      ..."are ar area art Is školy ško Děti don't anti-virus C++ 3.5 a@b.cz 😀 İ".split(' '),
    );
    const text = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
    const how = fc.record({
      combineWith: fc.constantFrom('AND', 'OR'),
      prefix: fc.boolean(),
      fuzzy: fc.nat(2),
    });
    fc.assert(
      fc.property(fc.array(text, { minLength: 5 }), text, how, (texts, query, settings) => {
        const [plain, ours] = [{}, options].map((one) => ids(indexOf(texts, one).search(query, settings)));
        expect(ours).toEqual(expect.arrayContaining(plain));
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

test.each([
  ['dog', [7]],
  ['Häuser*', [8]],
  ['+školy +dítě', [0]],
  ['školi~1', [0, 1]],
  ['antivirus', [4]],
  ['art', []],
])('lunr finds %s', (query, expected) => {
  const index = lunr((builder) => {
    builder.use(lunrAdapter(lunr, searchTerms(lexicon)).plugin);
    builder.field('text');
    TEXTS.forEach((text, id) => builder.add({ id, text }));
  });
  expect(ids(index.search(query))).toEqual(expected);
});

test('a caller can ask for all readings', () => {
  expect(searchTerms(lexicon).index('are')).toEqual(['be']);
  expect(searchTerms(lexicon, { allReadings: true }).index('are')).toEqual(['be', 'are']);
});

test('terms are fresh values, and follow an overlay', () => {
  const overlay = new Overlay(lexicon);
  const { index } = searchTerms(overlay);
  index('oxen').pop();
  expect(index('oxen')).toEqual(['oxen']);
  overlay.add({ form: 'oxen', lemma: 'ox', tag: 'NOUN' });
  expect(index('oxen')).toEqual(['ox']);
});

test.each([
  ['Přišli lidé.', 'člověk', {}, ['lidé']],
  ['😀 Děti, S\u030ckoly', 'škola dítě', {}, ['Děti', 'S\u030ckoly']],
  ['anti-viruses, viruses', 'antivirus virus', {}, ['anti-viruses', 'viruses']],
  ['Děti do školy', 'skol', { prefix: true, ignoreDiacritics: true }, ['školy']],
  ['we are here', 'art', {}, []],
  ['we are here', '', { prefix: true }, []],
])('highlight marks in %j what matches %j', (text, query, options, expected) => {
  expect(highlight(lexicon, text, query, options).map(({ start, end }) => text.slice(start, end))).toEqual(
    expected,
  );
});

test.each([
  ['Entscheidung', ''],
  ['Verbraucher', ''],
  ['Mannschaft', ''],
  ['liegen', ''],
  ['Montag', ''],
  ['Kinderkrankenhaus', 'kind krankenhaus krank haus'],
  ['Hauptbahnhof', 'hauptbahn hof bahnhof'],
])('the real parts of %s are "%s"', (word, parts) => {
  const nouns = (weight, forms) => forms.split(' ').map((form) => `${form}|${form}|NOUN|${weight}`);
  const german = openRows(
    [
      ...nouns(2, 'Scheidung Verb Raucher Braucher Mann Schaft Lie Gen Mon Tag Haus Bahn Hof'),
      ...nouns(1, 'Entscheidung Verbraucher Mannschaft Krankenhaus Hauptbahn Bahnhof'),
      ...['Montag|Montag|NOUN|5', 'liegen|liegen|VERB'],
      ...['Ent|Ente|NOUN', 'Kinder|Kind|NOUN', 'Kranken|krank|ADJ'].map((row) =>
        element(row, 'first', 'middle'),
      ),
      ...['Ente|Ente|NOUN', 'Kind|Kind|NOUN', 'krank|krank|ADJ'],
      ...['ent|ent|PART', 'ver|ver|PART', 'haupt|haupt|PART'].map((row) => element(row, 'first')),
      element('Schaft|Schaft|X|-9', 'last'),
    ],
    { compounds: { first: ['NOUN'] } },
  );
  expect(searchTerms(german).index(word).slice(1).join(' ')).toBe(parts);
});
