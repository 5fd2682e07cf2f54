import { derivatives, derivedFrom, segment } from '../morphemes.js';
import { compileRows, openRows } from '../testing/lexicons.js';
import { sampleOptions, sampleRows } from '../testing/sample.js';

const lexicon = openRows(sampleRows, sampleOptions);
const pieces = (word, from = lexicon) =>
  segment(from, word)[0].morphemes.map(({ role, deep, surface }) => `${role} ${deep} ${surface}`);

test('each morpheme has its role, deep form and surface', () => {
  expect(pieces('Kanaďanka')).toEqual(['root Kanad Kanaď', 'suffix &soft;an an', 'suffix k k', 'ending a a']);
  expect(pieces('NEHRÁ')).toEqual(['prefix ne NE', 'root hrá HRÁ']);
});

test('a compound is cut part by part', () => {
  expect(pieces('polonehrá-li')).toEqual(['root polo polo', 'prefix ne ne', 'root hrá hrá', 'root -li -li']);
});

test('of two histories of one reading, the fuller is kept', () => {
  expect(segment(lexicon, 'Kanaďana')).toHaveLength(1);
  expect(pieces('Kanaďana')).toEqual(['root Kanad Kanaď', 'suffix &soft;an an', 'ending a a']);
});

test('derivations lead both ways, to any depth, and through cycles', () => {
  expect(derivatives(lexicon, 'Kanada')).toEqual(['Kanaďan', 'kanadský']);
  expect(derivatives(lexicon, 'Kanada', { recursive: true })).toEqual(['Kanaďan', 'kanadský', 'Kanaďanka']);
  expect(derivedFrom(lexicon, 'Kanaďanka', { recursive: true })).toEqual(['Kanaďan', 'Kanada']);
  expect(derivedFrom(lexicon, 'vyhrát', { recursive: true })).toEqual(['hrát', 'výhra']);
  expect([derivedFrom(lexicon, 'Kanada'), derivatives(lexicon, '')]).toEqual([[], []]);
});

test('without those sections a word is one root and has no relatives', () => {
  const bare = openRows(sampleRows, { ...sampleOptions, without: ['morphemes', 'derivations'] });
  expect([pieces('Kanaďanka', bare), derivatives(bare, 'Kanada')]).toEqual([
    ['root Kanaďanka Kanaďanka'],
    [],
  ]);
});

describe('a list of morphs', () => {
  const list = (role, texts, weight = 0, tag = '') =>
    texts.split(' ').map((text) => ({ text, role, weight, tag }));
  const morphs = [
    ...list('root', 'ceive speed meter hand', -2),
    ...list('prefix', 're de', -5),
    ...list('prefix', 'under'),
    ...list('suffix', 'iz+at+ion k'),
    ...list('suffix', 'ly', 0, 'ADV'),
    ...list('link', 'o', -4),
  ];
  const words = 'receive redden undertow underdo speedometer towometer realization underhandly Underhand';
  const changed = (form, rootCut, rootAppend, ending) => ({
    form,
    lemma: form,
    tag: 'N',
    morphemes: {
      before: [],
      rootCut,
      rootAppend,
      after: [{ deep: ending, surface: ending, role: 'ending' }],
    },
  });
  const rows = [
    ...words.split(' ').map((word) => `${word}|${word}|N`),
    'underhandly|underhandly|ADV|-1',
    changed('matce', 1, 'k', 'e'),
    changed('underdomku', 3, '&uo;mk', 'u'),
  ];
  const listed = openRows(rows, { morphs });
  const cuts = (word) =>
    segment(listed, word).map(({ morphemes }) => morphemes.map(({ surface }) => surface).join('-'));

  it('cuts off a light affix only from a listed root, and a heavy one from any of three letters', () => {
    expect(['receive', 'redden', 'undertow', 'underdo'].flatMap(cuts)).toEqual([
      're-ceive',
      'redden',
      'under-tow',
      'underdo',
    ]);
  });

  it('joins roots by a link, and gives the pieces of a morph one by one', () => {
    expect(pieces('speedometer', listed)).toEqual(['root speed speed', 'suffix o o', 'root meter meter']);
    expect(['towometer', 'realization'].flatMap(cuts)).toEqual(['tow-o-meter', 'real-iz-at-ion']);
  });

  it('keeps a morph to the readings with its tag, and keeps capitals', () => {
    expect([...cuts('underhandly'), ...cuts('Underhand')]).toEqual([
      'under-handly',
      'under-hand-ly',
      'Under-hand',
    ]);
  });

  it('divides the deep form with the surface', () => {
    expect(pieces('matce', listed)).toEqual(['root mat mat', 'suffix k c', 'ending e e']);
    expect(pieces('underdomku', listed)).toEqual([
      'prefix under under',
      'root d&uo;m dom',
      'suffix k k',
      'ending u u',
    ]);
  });

  it('gives the same bytes in any order, and is left out with the morphemes', () => {
    const twice = [...list('prefix', 'under', -9), ...morphs.toReversed()];
    expect(compileRows(rows, { morphs: twice })).toEqual(compileRows(rows, { morphs }));
    expect(pieces('receive', openRows(rows, { morphs, without: ['morphemes'] }))).toEqual([
      'root receive receive',
    ]);
  });
});
