// The grammar with a few words, in place of the dictionary. The full build checks expect.tsv.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, loadProject } from '@lemmata/compiler';
import { readTable } from '@lemmata/ingest';
import { Lexicon } from '@lemmata/runtime';
import { derivatives, derivedFrom, segment } from '@lemmata/runtime/morphemes';
import { searchTerms } from '@lemmata/runtime/search';
import { analyzeText } from '@lemmata/runtime/text';
import { useScratchFolder, writeFiles } from '#testing/command';
import { Dictionary } from './vocabulary/dictionary.js';
import { links } from './vocabulary/links.js';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

const WORDS = `@ Lexicon
žena "žena" (7) "sestra" (6) "škola" (6) "loďka"
třít "třít" (4)
kupovat[Aspect=Imp passive=yes] "blogovat"
hrad "konflikt" "západ" "sklad"
student "student" (5)
kupovat[Perf passive=yes] "informovat"
nový[Degree=Pos Polarity=Pos] "bezpečný" "nebezpečný"
Novák "Kaplan"
Lincoln "Sondheim"`;

useScratchFolder();

let compiled;
async function czech() {
  if (compiled) return compiled;
  const { compounds, text } = JSON.parse(readFileSync(here('lexicon.json'), 'utf8'));
  const own = (file) => path.relative('.', here(file));
  const sources = [
    { path: own('czech.mm') },
    { path: own('morphs.tsv'), format: 'morphs' },
    { path: 'words.mm' },
  ];
  writeFiles({ 'words.mm': WORDS, 'lexicon.json': JSON.stringify({ compounds, text, sources }) });
  return (compiled = Lexicon.open((await compile(await loadProject(['.']))).bytes));
}

test.each([
  ['Přijdu, abych viděl, kdybys chtěl.', 'přijít , aby být vidět , když být chtít .'],
  ['Je-li např. dr. Sondheim doma', 'být - li například . doktor . Sondheim doma'],
  ['Jde domů se sestrou a bojí se.', 'jít domů s sestra a bát se .'],
])('the lemmas of: %s', async (text, lemmas) => {
  const tokens = analyzeText(await czech(), text);
  expect(tokens.map(({ lemma }) => lemma).join(' ')).toBe(lemmas);
  expect(tokens.at(-1).sentence).toBe(0);
});

test.each([
  ['k nové škole', 'Dat Dat Dat'],
  ['o nové škole', 'Loc Loc Loc'],
  ['Nové ženy vidí sklad školy', 'Nom Nom - Acc Gen'],
])('the cases of: %s', async (text, cases) => {
  const tokens = analyzeText(await czech(), text);
  expect(tokens.map(({ features }) => features.Case ?? '-').join(' ')).toBe(cases);
});

test('a chain of derivations keeps its links and its deep morphemes', async () => {
  const cs = await czech();
  expect(segment(cs, 'Kanaďánka')[0].morphemes).toEqual([
    { deep: 'Kanad', surface: 'Kanaď', role: 'root' },
    { deep: '&soft;an', surface: 'án', role: 'suffix' },
    { deep: '&long;&e0;k', surface: 'k', role: 'suffix' },
    { deep: 'a', surface: 'a', role: 'ending' },
  ]);
  expect(derivedFrom(cs, 'Kanaďánek', { recursive: true })).toEqual(['Kanaďan', 'Kanada']);
});

test('one verb in -ovat brings its whole family', async () => {
  const cs = await czech();
  const suffixes = 'ování ovaný ovaně ovanost ovatelný ovatelně ovatelnost ující'.split(' ');
  expect(derivatives(cs, 'blogovat', { recursive: true }).sort()).toEqual(
    suffixes.map((suffix) => `blog${suffix}`).sort(),
  );
});

test('the likelier reading comes first, and clitics come off', async () => {
  const cs = await czech();
  const lemmas = {
    je: 'být',
    se: 'se',
    ženou: 'žena',
    tři: 'tři',
    loděk: 'loďka',
    'má-li': 'mít',
    viděls: 'vidět',
  };
  expect(Object.keys(lemmas).map((word) => cs.lemmatize(word))).toEqual(Object.values(lemmas));
});

test('loans and words on bound roots are cut, and names are not', async () => {
  const lexicon = await czech();
  const expected = ['kon-flikt-u', 'in-form-uje-me', 'zá-pad-em', 's-klad-y', 'ne-bez-peč-n-ý', 'Kaplan-a'];
  const cut = (word) =>
    segment(lexicon, word)[0]
      .morphemes.map(({ surface }) => surface)
      .join('-');
  expect(expected.map((word) => cut(word.replaceAll('-', '')))).toEqual(expected);
});

test('a word that only looks negated is an entry of its own, which search keeps apart', async () => {
  const entries = ['bezpečný', 'veselý'].map((word) => ({ word, flags: ['Y', 'N'] }));
  const { heads } = new Dictionary({ entries }, new Set(['nebezpečný']));
  expect(heads.map(({ word, flags }) => `${word}/${flags.join('')}`)).toEqual([
    'bezpečný/Y',
    'nebezpečný/Y',
    'veselý/YN',
  ]);
  expect(searchTerms(await czech()).index('nebezpečného')).toEqual(['nebezpečný']);
});

test('links follow changes of vowel, consonant and capital', () => {
  const words = Object.entries({
    'NOUN|Animacy=Inan': 'kus kousek nákup výbor podvýbor',
    'NOUN|Gender=Fem': 'kniha knihovna',
    'PROPN|Gender=Fem': 'Praha',
    ADJ: 'pražský',
    VERB: 'nakoupit',
  }).flatMap(([tag, lemmas]) => lemmas.split(' ').map((lemma) => ({ lemma, tag })));
  const context = { readTable: (file, shape) => readTable(readFileSync(here(file)), { ...shape, file }) };
  expect([...links(context, words)].map(({ base, derived }) => `${base} ${derived}`)).toEqual([
    'kus kousek',
    'nakoupit nákup',
    'výbor podvýbor',
    'kniha knihovna',
    'Praha pražský',
  ]);
});
