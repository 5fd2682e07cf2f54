import { derivatives, derivedFrom, segment } from '../morphemes.js';
import { openRows } from '../testing/lexicons.js';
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
