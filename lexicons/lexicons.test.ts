// The grammars alone, without their packages' vocabulary. Each full build checks its own expect.tsv.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, loadProject } from '@lemmata/compiler';
import { Lexicon } from '@lemmata/runtime';

const inLexicons = (file) => fileURLToPath(new URL(file, import.meta.url));

/** Compiles a grammar with its language's compound settings and a few more words. */
async function open(grammar, words) {
  const folder = mkdtempSync(path.join(tmpdir(), 'lemmata-lexicon-'));
  try {
    const manifest = path.join(path.dirname(inLexicons(grammar)), 'lexicon.json');
    const { compounds } = JSON.parse(readFileSync(manifest, 'utf8'));
    const sources = [{ path: path.relative(folder, inLexicons(grammar)) }, { path: 'words.mm' }];
    writeFileSync(path.join(folder, 'words.mm'), `@ Lexicon\n${words}\n`);
    writeFileSync(path.join(folder, 'lexicon.json'), JSON.stringify({ compounds, sources }));
    return Lexicon.open((await compile(await loadProject([folder]))).bytes);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function first(lexicon, word) {
  const [{ lemma, tag, source }] = lexicon.analyze(word);
  return `${lemma} ${tag.split('|')[0]} ${source}`;
}

test('the Finnish sample meets its expectations, and has every case of kauppa', async () => {
  const { bytes, expectations } = await compile(await loadProject([inLexicons('fi')]));
  expect(expectations).toBeGreaterThan(40);
  expect(Lexicon.open(bytes).generate('kauppa')).toHaveLength(26);
});

test('English reads clitics, en- and endstrings', async () => {
  const en = await open('en/english.mm', 'noun "dog" "centre" "prism"\nverb "dog" (5)');
  const expected = {
    "dog's": 'dog NOUN compound',
    "isn't": 'be AUX compound',
    "n't": 'not PART dictionary',
    encentre: 'encentre VERB compound',
    prism: 'prism NOUN dictionary',
    blorkisms: 'blorkism NOUN guess',
    Faizabad: 'Faizabad PROPN guess',
    Saakashvili: 'Saakashvili PROPN guess',
  };
  expect(Object.keys(expected).map((word) => first(en, word))).toEqual(Object.values(expected));
});

test('French clitics come off with either apostrophe, and choose the class of their host', async () => {
  const fr = await open(
    'fr/clitics.mm',
    'nc "homme" "donne" (1) "livre"\nv "donne" = "donner" "livre" = "livrer" (1)',
  );
  const words = ["l'homme", 'l’homme', 'donne-le', 'donne-m’en', 'livre-ci'];
  expect(words.map((word) => fr.lemmatize(word))).toEqual(['homme', 'homme', 'donner', 'donner', 'livre']);
});

test('German compounds take the lemma and gender of their head', async () => {
  const de = await open('de/german.mm', 'agent_head "Nehmer"');
  expect(de.analyze('Sondersteuern')[0]).toMatchObject({
    lemma: 'Sondersteuer',
    tag: expect.stringContaining('Gender=Fem'),
  });
  expect([de.lemmatize('Unternehmern'), de.lookup('Nehmer')]).toEqual(['Unternehmer', []]);
});
