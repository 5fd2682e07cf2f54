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
