import { contentsOf } from '../core/lexicon.js';
import { inflected, stems } from '../testing/guessing.js';
import { element, openRows } from '../testing/lexicons.js';
import { UnknownWords } from './unknown-words.js';

const rows = [...inflected(stems(40), '_|_|N', '_ni|_|G'), element('ko|ko|PART', 'enclitic')];
const [one, other] = stems(2);
const words = [
  ...['zuzuni', 'zuzuko', 'k', `${one}ko`, `${one}KO`, `${one}nik\u00ado`, `zu-${one}`],
  ...[`re${one}`, `zuzu${one}`, one + other],
];

test.each([
  ['an enclitic', rows, {}],
  ['a first part', [...rows, element('re|re|PART', 'first')], {}],
  ['a proclitic', [...rows, element('re|re|PART', 'proclitic')], {}],
  ['compounds', rows, { first: ['N'], afterUnknown: 4 }],
])('unknown words are read as analyze reads them, in a lexicon with %s', (_, entries, compounds) => {
  const lexicon = openRows(entries, { compounds, without: [] });
  const unknown = new UnknownWords(contentsOf(lexicon));
  expect(words.map((word) => unknown.analyze(word))).toEqual(words.map((word) => lexicon.analyze(word)));
  expect(unknown.analyze(`${one}ko`)[0].parts).toEqual([one, 'ko']);
});
