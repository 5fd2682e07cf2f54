import { LexiconBuilder } from '@lemmata/builder';
import { Overlay } from '../overlay.js';
import { element, entry } from '../testing/lexicons.js';
import { Lexicon } from './lexicon.js';

function compile(rows, { spelling = [], ...options } = {}) {
  const builder = new LexiconBuilder(options);
  for (const row of rows) builder.add(entry(row));
  for (const variants of spelling) builder.addSpelling(variants);
  return builder.finish().bytes;
}
const open = (rows, options) => Lexicon.open(compile(rows, options));
/** The lemmas that the dictionary gives a word. */
const known = (lexicon, word, options) =>
  lexicon
    .analyze(word, options)
    .flatMap(({ lemma, source }) => (/dictionary|user/.test(source) ? lemma : []));
const bare = { ignoreDiacritics: true };

describe('in every file', () => {
  const rows = ['Häuser|Haus|N', 'E-Mails|E-Mail|N', "l'an|an|N", 'o’clock|o’clock|A', 'می\u200cروم|رفتن|V'];
  const lexicon = open([
    ...rows,
    'Türen|Tür|N',
    element('Haus|Haus|N', 'first'),
    element("'s|'s|P", 'enclitic'),
  ]);

  test.each([...'\u00ad\u200b\u200c\u200d\u200e\u2060\ufeff\u202c\u{e0020}'])(
    'invisible %# is passed over',
    (mark) => {
      expect(known(lexicon, `Häu${mark}ser`)).toEqual(['Haus']);
      expect(known(lexicon, `${mark}HÄUSER${mark}`)).toEqual(['Haus']);
      expect(lexicon.lookup(`Häu${mark}ser`)).toEqual([]);
      expect(lexicon.analyze(`Mäu${mark}ser`)).toEqual(lexicon.analyze('Mäuser'));
      expect(lexicon.lemmatize(`Haus${mark}tü${mark}ren`)).toBe('Haustür');
      expect(lexicon.split(`Haus${mark}tü${mark}ren`)).toEqual([[`Haus${mark}`, `tü${mark}ren`]]);
    },
  );

  test('a form with a joiner is found without it', () => {
    expect(known(lexicon, 'میروم')).toEqual(['رفتن']);
    expect(known(lexicon, 'می\u200cروم')).toEqual(['رفتن']);
  });

  test.each([...'\u2010\u2011\u2013\uff0d'])('%s is a hyphen', (hyphen) => {
    expect(known(lexicon, `E${hyphen}Mails`)).toEqual(['E-Mail']);
    expect(lexicon.analyze(`Alt${hyphen}Häuser`)).toMatchObject([
      { lemma: 'Alt-Haus', parts: [`Alt${hyphen}`, 'Häuser'] },
    ]);
  });

  test.each([..."'’‘ʼ`´′＇"])('%s is an apostrophe', (apostrophe) => {
    expect(known(lexicon, `l${apostrophe}an`)).toEqual(['an']);
    expect(known(lexicon, `o${apostrophe}clock`)).toEqual(['o’clock']);
    expect(lexicon.analyze(`Häuser${apostrophe}s`)).toMatchObject([
      { lemma: 'Haus', parts: ['Häuser', `${apostrophe}s`] },
    ]);
  });

  test.each([
    ['كتب', 'كُتُب'],
    ['كتاب', 'كتـــاب'],
    ['שלום', 'שָׁלוֹם'.normalize()],
  ])('%s and %s differ in diacritics alone', (plain, marked) => {
    expect(known(open([`${plain}|x|N`]), marked, bare)).toEqual(['x']);
    expect(known(open([`${marked}|x|N`]), plain, bare)).toEqual(['x']);
    expect(known(open([`${plain}|x|N`]), marked)).toEqual([]);
  });

  test('a vowel sign of Devanagari is no diacritic', () => {
    expect(known(open(['कल|x|N']), 'कुल', bare)).toEqual([]);
  });

  test.each(['𞤀𞤣𞤤𞤢𞤥', '𐐔𐐯𐑅', 'Οδός'])('%s is found in any case', (name) => {
    const names = open([`${name}|x|N`]);
    for (const word of [name.toLowerCase(), name.toUpperCase().replace('Ό', 'Ο')])
      expect(known(names, word)).toEqual(['x']);
  });
});

describe.each(['tr', 'az-Latn'])('in the language %s', (language) => {
  const metadata = { language };

  test('the dot of i stays in either case', () => {
    const both = open(['kır|kır|N', 'kir|kir|N', 'Iğdır|Iğdır|P', 'İzmir|İzmir|P'], { metadata });
    const words = ['KIR', 'KİR', 'Kır', 'ığdır', 'izmir', 'İZMİR', 'ızmır'];
    expect(words.map((word) => known(both, word).join())).toEqual([
      'kır',
      'kir',
      'kır',
      'Iğdır',
      'İzmir',
      'İzmir',
      '',
    ]);
  });

  test('it goes only with the diacritics', () => {
    const one = open(['kir|kir|N'], { metadata });
    expect([...known(one, 'kır'), ...known(one, 'KIR')]).toEqual([]);
    expect(known(one, 'kır', bare)).toEqual(['kir']);
  });
});

describe('from the manifest', () => {
  const spelling = [
    {
      ignore: '\u0301]^-',
      equivalents: [
        ['œ', 'oe'],
        ['ä', 'ae'],
        ['ü', 'ue'],
        ['ch', 'kh', 'x'],
      ],
    },
  ];
  const rows = [
    'oeuvres|oeuvre|N',
    'sœurs|sœur|N',
    'Œdipe|Œdipe|P',
    'Häuser|Haus|N',
    'für|für|A',
    'neue|neue|A',
  ];
  const lexicon = open(
    [...rows, 'мова|мова|N', 'khan|khan|N', 'Türen|Tür|N', element('Haus|Haus|N', 'first')],
    { spelling },
  );

  test.each([
    ['œuvres', 'oeuvre'],
    ['ŒUVRES', 'oeuvre'],
    ['soeurs', 'sœur'],
    ['Oedipe', 'Œdipe'],
    ['Haeuser', 'Haus'],
    ['fuer', 'für'],
    ['мо\u0301ва', 'мова'],
    ['мо]в^а', 'мова'],
    ['chan', 'khan'],
    ['Xan', 'khan'],
  ])('%s is a form of %s', (word, lemma) => {
    expect(known(lexicon, word)).toEqual([lemma]);
    expect(known(lexicon, word, bare)).toEqual([lemma]);
    expect(lexicon.lookup(word)).toEqual([]);
  });

  test('a letter without its marks is no equivalent', () => {
    expect(known(lexicon, 'neu', bare)).toEqual([]);
  });

  test('compounds and overlays follow', () => {
    expect(lexicon.analyze('Haustueren')).toMatchObject([{ lemma: 'Haustür', parts: ['Haus', 'tueren'] }]);
    const user = new Overlay(lexicon);
    user.add({ form: 'cœurs', lemma: 'cœur', tag: 'N' });
    expect(known(user, 'coeurs')).toEqual(['cœur']);
  });

  test('order and grouping change no byte', () => {
    const whole = compile(rows, { spelling: [{ ignore: 'ab', equivalents: [['x', 'y', 'z']] }] });
    const pieces = [
      {
        ignore: 'b',
        equivalents: [
          ['z', 'y'],
          ['y', 'x'],
        ],
      },
      { ignore: 'ab', equivalents: [['z', 'x']] },
    ];
    expect(compile(rows, { spelling: pieces })).toEqual(whole);
  });

  test('an empty equivalent, and too many, are refused', () => {
    expect(() => compile(rows, { spelling: [{ equivalents: [['a', '']] }] })).toThrow(
      'cannot be an equivalent',
    );
    const many = Array.from({ length: 1000 }, (_, i) => String(i));
    expect(() => compile(rows, { spelling: [{ equivalents: [many] }] })).toThrow('limit of 20000 pairs');
  });
});

test('an equivalent of two letters does not stand for the first of a capitalised pair', () => {
  const settings = { compounds: { first: ['N'] }, spelling: [{ equivalents: [['ß', 'ss']] }] };
  const lexicon = open(['Tode|Tod|N', 'Todes|Tod|N', 'Schuß|Schuß|N'], settings);
  expect(lexicon.split('Todesschuss')).toEqual([['Todes', 'schuss']]);
});
