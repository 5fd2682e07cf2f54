import { LexiconBuilder } from '@lemmata/builder';
import { Lexicon } from '../index.js';
import { inflect, parseTag } from '../inflect.js';
import { Overlay } from '../overlay.js';

function lexiconOf(rows, { tagset = [], ...options } = {}) {
  const builder = new LexiconBuilder(options);
  for (const [form, lemma, tag, weight, ...places] of rows.map((row) => row.split(' ')))
    builder.add({ form, lemma, tag, weight: Number(weight ?? 0), ...(places.length && { places }) });
  builder.addTagset(
    tagset.map(([parts, universal, ...lemmas]) => ({
      parts: parts.split(' '),
      universal,
      lemmas,
      origin: {},
    })),
  );
  return Lexicon.open(builder.finish().bytes);
}

const noun = (stem) =>
  [
    ['a', 'Nom', 'Sing'],
    ['y', 'Gen', 'Sing'],
    ['ě', 'Dat', 'Sing'],
    ['ou', 'Ins', 'Sing'],
    ['y', 'Nom', 'Plur', -1],
    ['ám', 'Dat', 'Plur'],
  ].map(
    ([ending, kase, number, weight = 0]) =>
      `${stem}${ending} ${stem}a NOUN|Case=${kase}|Number=${number} ${weight}`,
  );
const czech = lexiconOf(['žen', 'stěn', 'cen', 'pěn', 'hlín', 'van', 'bedn', 'scén', 'lavin'].flatMap(noun));
const english = lexiconOf(
  [
    'walk walk VERB|Tense=Pres',
    'walks walk VERB|Number=Sing|Person=3|Tense=Pres 1',
    'walked walk VERB|Tense=Past',
    'walk walk NOUN|Number=Sing',
    'walks walk NOUN|Number=Plur',
    'I I PRON|Case=Nom',
    'me I PRON|Case=Acc',
    'mouse mouse NOUN|Number=Sing',
    'mice mouse NOUN|Number=Plur',
    'field field NOUN|Number=Sing',
    "'s 's PART 0 enclitic",
  ],
  { compounds: { first: ['NOUN'] } },
);

test.each([
  ['Ženou', { Case: 'Dat' }, ['Ženě']],
  ['ŽENÁM', 'Case=Nom', ['ŽENY']],
  ['ženy', { Case: 'Dat' }, ['ženě', 'ženám']],
  ['z\u030cenou', ['Case=Dat', 'Number=Plur'], ['ženám']],
  ['Blorenou', { Case: 'Dat' }, ['Bloreně']],
  ['žena', { Case: 'Abl' }, []],
  ['žena', { Tense: 'Past' }, []],
  ['', { Case: 'Dat' }, []],
])('%s with %j is %j', (word, wanted, forms) => {
  expect(inflect(czech, word, wanted)).toEqual(forms);
});

test.each([
  ['walks', { Number: 'Plur' }, undefined, ['walk']],
  ['walks', { Number: 'Sing' }, 'NOUN', ['walk']],
  ['walk', { Tense: 'Past' }, undefined, ['walked']],
  ['I', { Case: 'Acc' }, undefined, ['me']],
  ['me', { Case: 'Nom' }, undefined, ['I']],
  ['Fieldmouse', { Number: 'Plur' }, undefined, ['Fieldmice']],
  ['field-mice', { Number: 'Sing' }, undefined, ['field-mouse']],
  ["Mouse's", { Number: 'Plur' }, undefined, ["Mice's"]],
])('%s with %j as %s is %j', (word, wanted, upos, forms) => {
  expect(inflect(english, word, wanted, { upos })).toEqual(forms);
});

test('capitals follow the language', () => {
  const turkish = lexiconOf(['ev ev NOUN|Case=Nom', 'evi ev NOUN|Case=Acc'], {
    metadata: { language: 'tr' },
  });
  expect(inflect(turkish, 'EV', { Case: 'Acc' })).toEqual(['EVİ']);
});

test("a user's word inflects", () => {
  const overlay = new Overlay(english);
  overlay.addLike('dormouse', 'mouse');
  expect(inflect(overlay, 'dormice', { Number: 'Sing' })).toEqual(['dormouse']);
});

describe('another tagset', () => {
  const rows = [
    'kot kot subst:sg:nom',
    'kotu kot subst:sg:dat',
    'koty kot subst:pl:nom.acc',
    'kotom kot subst:pl:dat',
    'k. kot subst:pl:dat:short',
  ];
  const tagset = [
    ['subst', 'NOUN'],
    ['subst', 'PRON', 'kto'],
    ['s*g', 'Number=Sing'],
    ['subst pl', 'Number=Plur'],
    ['nom', 'Case=Nom'],
    ['acc', 'Case=Acc'],
    ['dat', 'Case=Dat'],
  ];
  const polish = lexiconOf(rows, { tagset });

  test('keeps the other parts without a table', () => {
    expect(inflect(lexiconOf(rows), 'koty', 'dat')).toEqual(['kotom']);
    expect(parseTag(lexiconOf(rows), 'subst:sg:nom')).toEqual({ upos: 'X', features: {} });
  });

  test('is read through its table', () => {
    expect(parseTag(polish, 'subst:pl:nom.acc')).toEqual({
      upos: 'NOUN',
      features: { Case: 'Acc,Nom', Number: 'Plur' },
    });
    expect(parseTag(polish, 'subst:Abbr=Yes', 'kto')).toEqual({ upos: 'PRON', features: { Abbr: 'Yes' } });
    expect(inflect(polish, 'koty', { Case: 'Dat' })).toEqual(['kotom']);
  });

  test('serves filters in both notations, in an overlay too', () => {
    for (const lexicon of [polish, new Overlay(polish)])
      expect(lexicon.generate('kot', 'pl|Case=Acc')).toEqual([{ form: 'koty', tag: 'subst:pl:nom.acc' }]);
  });
});

test('lemmatize chooses by word class, and ignores what map passes', () => {
  const lexicon = lexiconOf(['leaves leave VERB 1', 'leaves leaf NOUN']);
  expect(['NOUN', 'VERB', 'ADJ'].map((upos) => lexicon.lemmatize('Leaves', { upos }))).toEqual([
    'leaf',
    'leave',
    'leave',
  ]);
  expect(['leaves', 'leaves'].map(lexicon.lemmatize, lexicon)).toEqual(['leave', 'leave']);
});

test('a feature may have any name', () => {
  expect(Object.entries(parseTag(czech, 'NOUN|__proto__=x').features)).toEqual([['__proto__', 'x']]);
});
