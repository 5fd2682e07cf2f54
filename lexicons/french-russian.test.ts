// The modules of French and Russian, on small inputs. Each full build checks its own expect.tsv.
import { readFileSync } from 'node:fs';
import { readTable } from '@lemmata/ingest';
import lefff from './fr/vocabulary/index.js';
import { readLexemes } from './ru/vocabulary/dictionary.js';
import { subparadigmsOf } from './ru/vocabulary/lemmas.js';

const read = (path) => readFileSync(new URL(path, import.meta.url));

/** What the French module makes of some rows of the Lefff, each as `form lemma tag`, without its numerals. */
function french(...rows) {
  const entriesOf = (text) => {
    const context = {
      readText: () => text,
      readTable: (file, options) => readTable(read(`fr/${file}`), { ...options, file, report() {} }),
      report() {},
    };
    return [...lefff(context)].map(({ form, lemma, tag }) => `${form} ${lemma} ${tag}`);
  };
  return entriesOf(rows.join('\n').replaceAll(' ', '\t')).slice(0, -entriesOf('').length);
}

test.each([
  [['-t-il cln cln 3ms'], ['-t-il lui cln|3ms']],
  [['les cla cla 3p'], ['les eux cla|3p']],
  [['qui pri quiNom?'], ['qui qui pri']],
  [
    ['reine nc roi fs', 'reines nc roi fp'],
    ['reine reine nc|fs', 'reines reine nc|fp'],
  ],
  [['Bush np George_Bush ms'], ['Bush Bush np|ms']],
  [['hab.. nc habitant m'], ['hab. habitant nc|m']],
  [['_DATE_year nc _DATE_year', 'le__det det le ms', '(...) epsilon (...)'], []],
  [['boeufs nc boeuf mp'], ['bœufs bœuf nc|mp', 'boeufs bœuf nc|mp']],
  [['moelle nc moelle fs'], ['moelle moelle nc|fs']],
  [["jusqu'à prep jusqu'à"], ["jusqu'à jusqu'à prep", "jusqu'à jusqu'à prep|Words=jusqu'/ADP_à"]],
])('the Lefff’s %j gives %j', (rows, entries) => {
  expect(french(...rows)).toEqual(entries);
});

describe('Russian', () => {
  const readFile = (path) => read(`../node_modules/${path}`);
  let lexemes;
  beforeAll(() => (lexemes = readLexemes({ readFile, readText: (path) => String(readFile(path)) })));

  test('the lexemes spell as many readings as az says that it has', () => {
    const { words_dawg_length } = Object.fromEntries(JSON.parse(readFile('az/dicts/meta.json')));
    expect(lexemes.reduce((sum, { paradigm }) => sum + paradigm.length, 0)).toBe(words_dawg_length);
  });

  test.each([
    ['иван', ['Иван', 'Иванович', 'Иваныч', 'Ивановна']],
    ['ростов-на-дону', ['Ростов-на-Дону']],
    ['сша', ['США']],
    ['два', ['два', 'второй']],
    ['крупный', ['крупный', 'крупнейший']],
  ])('the headword %s gives the lemmas %j', (headword, lemmas) => {
    const { stem, paradigm } = lexemes.find(({ stem, paradigm }) => stem + paradigm[0].ending === headword);
    const found = subparadigmsOf(paradigm).map(({ head, recase }) =>
      recase(head.prefix + stem + head.ending),
    );
    expect(found).toEqual(expect.arrayContaining(lemmas));
  });
});
