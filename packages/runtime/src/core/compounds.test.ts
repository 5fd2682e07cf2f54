import { lemmasOf } from './enumerate.js';
import { element, openRows, shown } from '../testing/lexicons.js';

const german = openRows(
  [
    'hoch|hoch|ADJ',
    'hohe|hoch|ADJ',
    'Haus|Haus|NOUN',
    'Häuser|Haus|NOUN',
    'Lehrer|Lehrer|NOUN',
    'Hochhaus|Hochhaus|NOUN',
    'Ei|Ei|NOUN',
    'Essen|Essen|NOUN',
    'essen|essen|ADJ',
    'und|und|CONJ',
    element('Schul|Schule|NOUN', 'first', 'middle'),
    element('Hochschul|Hochschule|NOUN', 'first'),
    element('schule|Schule|NOUN', 'last'),
    element('s|s|LINK', 'middle'),
  ],
  { compounds: { first: ['ADJ', 'NOUN'], last: ['NOUN', 'ADJ'], afterUnknown: 5 } },
);
const cuts = (lexicon, word) => lexicon.split(word).map((parts) => parts.join('+'));

test('an element is never a word', () => {
  expect([german.lookup('Schul'), german.analyze('schule'), german.generate('Schule')]).toEqual([[], [], []]);
  expect([...lemmasOf(german)].map(([lemma]) => lemma)).not.toContain('Schule');
});

test('prefixes gives every entry that starts the text, longest first', () => {
  expect(german.prefixes('Hochschullehrer')).toEqual([
    { form: 'Hochschul', lemma: 'Hochschule', tag: 'NOUN', places: ['first'] },
    { form: 'hoch', lemma: 'hoch', tag: 'ADJ', places: ['word', 'first', 'middle', 'last'] },
  ]);
});

test.each([
  ['Hochschullehrer', ['Hochschul+lehrer', 'Hoch+schul+lehrer']],
  ['Hochschule', ['Hoch+schule']],
  ['Hochhaus', ['Hoch+haus']],
  ['Lehrershaus', ['Lehrer+s+haus']],
  ['Yogalehrer', ['Yoga+lehrer']],
  ['E-Mail-Schulhaus', ['E-+Mail-+Schul+haus']],
  ['Schulehaus', []],
  ['Hausschul', []],
  ['Hausund', []],
  ['Undhaus', []],
  ['Eihaus', []],
  ['Haus', []],
  ['-Haus', []],
  ['Haus-', []],
])('%s is cut as %j', (word, expected) => {
  expect(cuts(german, word)).toEqual(expected);
});

test('the head gives the tag, the inflection and the capital', () => {
  expect(german.analyze('Schulhäuser')).toEqual([
    {
      lemma: 'Schulhaus',
      tag: 'NOUN',
      source: 'compound',
      score: expect.any(Number),
      parts: ['Schul', 'häuser'],
    },
  ]);
  expect(['SCHULHÄUSER', 'Haushohe', 'Yoga-Häuser'].map((word) => german.lemmatize(word))).toEqual([
    'Schulhaus',
    'haushoch',
    'Yoga-Haus',
  ]);
  expect(shown(german.analyze('Schulessen'))).toEqual(['Schulessen|NOUN', 'schulessen|ADJ']);
  expect(german.analyze('Hochhaus')[0].source).toBe('dictionary');
});

test('a better cut into known parts hides one with an unknown part', () => {
  const lexicon = openRows(
    ['Tisch|Tisch|N', 'Lampe|Lampe|N', 'Schlampe|Schlampe|N', 'Nacht|Nacht|N', 'Nachttisch|Nachttisch|N'],
    {
      compounds: { first: ['N'], afterUnknown: 5 },
    },
  );
  expect(cuts(lexicon, 'Nachttischlampe')).toEqual(['Nachttisch+lampe', 'Nacht+tisch+lampe']);
});

test('200 letters with 2^100 cuts give a few, scored from 0 to 1', () => {
  const lexicon = openRows(['a|a|N', 'aa|aa|N', 'aaa|aaa|N'], { compounds: { first: ['N'], minLength: 1 } });
  const word = 'a'.repeat(200);
  const all = lexicon.split(word);
  expect(all.length).toBe(48);
  expect(all.every((parts) => parts.join('') === word)).toBe(true);
  expect(lexicon.analyze(word).map(({ score }) => score > 0 && score <= 1)).toEqual([true]);
});

describe('clitics and deciding prefixes', () => {
  const lexicon = openRows(
    [
      'homme|homme|NOUN',
      'donne|donner|VERB',
      'dogs|dog|NOUN',
      'ty|ty|PRON',
      'Ron|Ron|PROPN',
      'centre|centre|NOUN',
      'centres|centre|NOUN',
      'centres|centre|VERB',
      element("l'|le|DET", 'proclitic'),
      element('-le|le|PRON', 'enclitic'),
      element('-moi|moi|PRON', 'enclitic'),
      element("'s|'s|PART", 'enclitic'),
      element('s|být|AUX', 'enclitic'),
      element('en|en|VERB', 'deciding'),
    ],
    { compounds: { hosts: ['PRON'] } },
  );

  test.each([
    ["l'homme", ['homme|NOUN'], "l'+homme"],
    ['L’HOMME', ['homme|NOUN'], 'L’+HOMME'],
    ['donne-le-moi', ['donner|VERB'], 'donne+-le+-moi'],
    ["dogs's", ['dog|NOUN'], "dogs+'s"],
    ['tys', ['ty|PRON'], 'ty+s'],
    ['encentre', ['encentre|VERB'], 'en+centre'],
    ['encentres', ['encentre|VERB'], 'en+centres'],
    ['Enron', [], undefined],
    ['hommes', [], undefined],
    ["l'", [], undefined],
    ["'s", [], undefined],
  ])('%s is %j', (word, readings, cut) => {
    expect([shown(lexicon.analyze(word)), cuts(lexicon, word)[0]]).toEqual([readings, cut]);
  });

  test('a deciding clitic puts the readings of its class first', () => {
    const french = openRows([
      'livre|livre|NOUN',
      'livre|livrer|VERB',
      element('-le|le|VERB', 'enclitic', 'deciding'),
      element("j'|je|VERB", 'proclitic', 'deciding'),
      element('-ci|ci|NOUN', 'enclitic', 'deciding'),
    ]);
    expect(['livre-le', 'j’livre', 'livre-ci'].map((word) => shown(french.analyze(word)))).toEqual([
      ['livrer|VERB', 'livre|NOUN'],
      ['livrer|VERB', 'livre|NOUN'],
      ['livre|NOUN', 'livrer|VERB'],
    ]);
  });

  test('a long chain of clitics is read once', () => {
    expect(lexicon.analyze(`${"l'".repeat(100)}x${'-le'.repeat(100)}`)).toEqual([]);
    expect(lexicon.lemmatize(`${"l'".repeat(100)}donne${'-le'.repeat(100)}`)).toBe('donner');
  });
});

test('a cut after an unknown part moves to where a known part ends and another starts', () => {
  const rows = ['Wand|Wand|N', 'Halter|Halter|N', 'Alterung|Alterung|N', 'Leiter|Leiter|N'];
  const lexicon = openRows(rows, { compounds: { first: ['N'], afterUnknown: 5 } });
  expect(cuts(lexicon, 'Wandhalterung')).toEqual(['Wand+halterung']);
  expect(lexicon.lemmatize('Wandhalterung')).toBe('Wandhalterung');
  expect(cuts(lexicon, 'Wandsleiter')).toEqual(['Wands+leiter']);
});

describe('with a margin', () => {
  const word = (lemma, weight, tag = 'N') => ({ form: lemma, lemma, tag, weight });
  const rows = [
    ...Object.entries({ foot: 5, ball: 5, football: 4, mass: 5, acre: 1, massacre: 3 }).map((row) =>
      word(...row),
    ),
    ...Object.entries({ friend: 1, ship: 9, friendship: 0, girl: 7, girlfriend: 3 }).map((row) =>
      word(...row),
    ),
    ...Object.entries({
      verb: 9,
      raucher: 9,
      braucher: 0,
      verbraucher: 0,
      mush: 9,
      room: 9,
      mushroom: 0,
      port: 9,
      report: 0,
      ally: 9,
      form: 9,
    }).map((row) => word(...row)),
    word('formally', 0, 'ADV'),
    { ...element('re|re|PART', 'first'), weight: -1 },
    { ...element('ver|ver|PART', 'first'), weight: -1 },
    { ...element('mushroom|mushroom|X', 'last'), weight: -1 },
    { ...element('ship|ship|X', 'last'), weight: -1 },
  ];
  const lexicon = openRows(rows, { compounds: { first: ['N'], margin: 4 } });

  test.each([
    ['football', ['foot+ball'], 'its parts are heavy'],
    ['girlfriend', ['girl+friend'], 'a long part may be light'],
    ['massacre', [], 'a part is short and light'],
    ['report', [], 'a part is a prefix'],
    ['friendship', [], 'a part is a suffix'],
    ['verbraucher', [], 'the cut is just after a prefix'],
    ['mushroom', [], 'it is listed as whole'],
    ['formally', [], 'the head is of another class'],
    ['reform', ['re+form'], 'it is unknown'],
  ])('%s is cut as %j, since %s', (text, expected) => {
    expect(cuts(lexicon, text)).toEqual(expected);
  });

  test('a suffix leaves the readings of an unknown word to the word that it spells', () => {
    expect(shown(lexicon.analyze('girlship'))).toEqual(['girlship|N']);
  });

  test('the cut of an unknown word into commoner parts comes first', () => {
    const parts = ['Land|Land|N|5', 'Lands|Land|N|5', 'Amt|Amt|N|7', 'Samt|Samt|N|1'];
    const best = (margin) => cuts(openRows(parts, { compounds: { first: ['N'], margin } }), 'Landsamt')[0];
    expect([best(3), best(undefined)]).toEqual(['Lands+amt', 'Land+samt']);
  });

  test('without it, any cut is made', () => {
    expect(cuts(openRows(rows, { compounds: { first: ['N'] } }), 'massacre')).toEqual(['mass+acre']);
  });
});
