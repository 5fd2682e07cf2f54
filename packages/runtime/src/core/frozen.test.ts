import { join } from 'node:path';
import { lemmasOf } from './enumerate.js';
import { parseTag } from '../inflect.js';
import { derivatives, segment } from '../morphemes.js';
import { openFile } from '../node.js';
import { shown } from '../testing/lexicons.js';
import { analyzeText } from '../text.js';

// These files were written by the release of their format version. They are never rebuilt.
const open = (name) => openFile(join(import.meta.dirname, '../../fixtures', name));

test.each(['version-1.lex', 'version-1.lex.zst'])('%s opens whole', async (name) => {
  const lexicon = await open(name);
  expect(lexicon.info).toMatchObject({
    formatVersion: 1,
    language: 'cs',
    sources: [{ name: 'sample', license: 'MIT' }],
  });
  expect([...lemmasOf(lexicon)].flatMap(([, rows]) => rows)).toHaveLength(71);
  expect(shown(lexicon.lookup('je'))).toEqual(['být|V', 'on|P']);
  expect(shown(lexicon.lookup('nezlatá'))).toEqual(['zlatý|A3']);
  expect(shown(lexicon.lookup('😀s'))).toEqual(['😀|X']);
  expect(lexicon.generate('být').map(({ form }) => form)).toEqual(['je', 'jsou']);
  expect(segment(lexicon, 'Kanaďanka')[0].morphemes.map(({ deep }) => deep)).toEqual([
    'Kanad',
    '&soft;an',
    'k',
    'a',
  ]);
  expect(derivatives(lexicon, 'Kanada')).toEqual(['Kanaďan', 'kanadský']);
  expect([lexicon.split('polozlatá'), lexicon.split('je-li')]).toEqual([
    [['polo', 'zlatá']],
    [['je', '-li']],
  ]);
  expect(lexicon.guess('kulatá')[0]).toMatchObject({ lemma: 'kulatý', tag: 'A2' });
});

test('version-1-guesser-only.lex opens whole', async () => {
  const lexicon = await open('version-1-guesser-only.lex');
  const readings = ['jsou', 'nezlatá', 'kulatá'].map((word) => shown(lexicon.analyze(word)));
  expect(readings).toEqual([['být|V'], ['zlatý|A3'], ['kulatý|A2']]);
});

test('version-1-text.lex opens whole, with its sections for text', async () => {
  const lexicon = await open('version-1-text.lex');
  const tokens = analyzeText(lexicon, 'la soeur·s au 3km').map(({ lemma, upos }) => `${lemma} ${upos}`);
  expect(tokens.slice(0, 5)).toEqual(['le DET', 'sœur NOUN', 'à ADP', 'le DET', '3 NUM']);
  expect(parseTag(lexicon, 'v', 'revoir').upos).toBe('AUX');
  expect(segment(lexicon, 'revoit')[0].morphemes.map(({ surface }) => surface)).toEqual(['re', 'voit']);
  expect(lexicon.split('sœursœurs')).toEqual([['sœur', 'sœurs']]);
});

test.each(['version-1.lex', 'version-1.lex.zst'])('%s opens where TextDecoder is missing', async (name) => {
  const { TextDecoder } = globalThis;
  globalThis.TextDecoder = undefined;
  try {
    expect(shown((await open(name)).lookup('😀s'))).toEqual(['😀|X']);
  } finally {
    globalThis.TextDecoder = TextDecoder;
  }
});
