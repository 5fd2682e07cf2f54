// npm run measure -- retrieval FILE.lex TREEBANK.conllu [--release FOLDER] [--misses COUNT]
// The precision and recall of searches in a treebank's sentences. docs/accuracy.md defines the measure.
import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { readTreebank } from '@lemmata/evaluate';
import { openFile } from '@lemmata/runtime/node';
import { lunrAdapter, miniSearchOptions, searchTerms } from '@lemmata/runtime/search';
import MiniSearch, { type Options } from 'minisearch';
import { runScript, wholeNumber } from '../../support/script.js';
import { queriesOf } from './queries.js';

const USAGE = `Usage: npm run measure -- retrieval FILE.lex TREEBANK.conllu [--release FOLDER] [--misses COUNT]

  --release FOLDER   Also measure the searchTerms and the lexicon of another built checkout
  --misses COUNT     List the queries with the most wrong and missing hits of miniSearchOptions`;

const require = createRequire(import.meta.url);

/** Indexes some texts, and gives the function that finds their numbers. */
type Engine = (texts: string[]) => (query: string) => number[];

const withMiniSearch =
  (options: Partial<Options>, combineWith: 'AND' | 'OR' = 'OR'): Engine =>
  (texts) => {
    const index = new MiniSearch({ fields: ['text'], ...options });
    index.addAll(texts.map((text, id) => ({ id, text })));
    return (query) => index.search(query, { combineWith }).map(({ id }) => id as number);
  };

const withTerms = ({ index, query }: Pick<ReturnType<typeof searchTerms>, 'index' | 'query'>): Engine =>
  withMiniSearch({ processTerm: index, searchOptions: { processTerm: query } });

const withLunr =
  (terms: ReturnType<typeof searchTerms>): Engine =>
  (texts) => {
    const lunr = require('lunr') as Parameters<typeof lunrAdapter>[0] & { Builder: new () => LunrBuilder };
    const builder = new lunr.Builder();
    builder.use(lunrAdapter(lunr, terms).plugin);
    builder.field('text');
    for (const [id, text] of texts.entries()) builder.add({ id, text });
    const index = builder.build();
    return (query) => index.search(query).map(({ ref }) => Number(ref));
  };

interface LunrBuilder {
  use(plugin: unknown): void;
  field(name: string): void;
  add(document: object): void;
  build(): { search(query: string): { ref: string }[] };
}

function snowball(language: string): Engine {
  const stemmers = require('snowball-stemmers') as {
    newStemmer(name: string): { stem(word: string): string };
  };
  const stemmer = stemmers.newStemmer(
    new Intl.DisplayNames('en', { type: 'language' }).of(language)!.toLowerCase(),
  );
  return withMiniSearch({ processTerm: (word) => stemmer.stem(word.toLowerCase()) });
}

async function released(folder: string, language: string): Promise<Engine> {
  const entry = (name: string): string =>
    pathToFileURL(path.resolve(folder, `packages/runtime/dist/${name}.js`)).href;
  const [node, search] = (await Promise.all([import(entry('node')), import(entry('search'))])) as [
    { openFile: typeof openFile },
    { searchTerms: typeof searchTerms },
  ];
  return withTerms(
    search.searchTerms(await node.openFile(path.join(folder, `dist/lexicons/${language}/${language}.lex`))),
  );
}

await runScript(async () => {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { release: text, misses: text },
  });
  if (positionals.length !== 2) throw new Error(USAGE);
  const lexicon = await openFile(positionals[0]);
  const { language } = lexicon.info;
  if (!language) throw new Error('The lexicon names no language, so no stemmer can be chosen for it.');
  const sentences = await readTreebank(createReadStream(positionals[1]), { file: positionals[1] });
  const queries = queriesOf(sentences);
  const terms = searchTerms(lexicon);

  const engines: [string, Engine | undefined][] = [
    ['Snowball', snowball(language)],
    ['The other checkout, with OR', values.release ? await released(values.release, language) : undefined],
    ['Plain lemmatize', withMiniSearch({ processTerm: (word) => lexicon.lemmatize(word).toLowerCase() })],
    ['miniSearchOptions, with OR', withMiniSearch(miniSearchOptions(lexicon))],
    ['miniSearchOptions, with AND', withMiniSearch(miniSearchOptions(lexicon), 'AND')],
    ['The same, no compound parts', withMiniSearch(miniSearchOptions(lexicon, { compoundParts: false }))],
    ['lunrAdapter', withLunr(terms)],
    ['index and query', withTerms(terms)],
    [
      'indexText and queryText',
      withMiniSearch({ tokenize: terms.indexText, searchOptions: { tokenize: terms.queryText } }, 'AND'),
    ],
  ];
  console.log(`${queries.length} queries in ${sentences.length} sentences\tPrecision\tRecall`);
  for (const [name, engine] of engines) {
    if (!engine) continue;
    const search = engine(sentences.map((sentence) => sentence.text));
    const results = queries.map(({ typed, relevant }) => {
      const found = search(typed);
      const right = found.filter((id) => relevant.has(id)).length;
      return { typed, right, wrong: found.length - right, missing: relevant.size - right };
    });
    const [right, wrong, missing] = (['right', 'wrong', 'missing'] as const).map((count) =>
      results.reduce((sum, result) => sum + result[count], 0),
    );
    console.log(
      [name, ...[wrong, missing].map((bad) => ((100 * right) / (right + bad)).toFixed(1))].join('\t'),
    );
    if (!values.misses || !name.endsWith('with AND')) continue;
    for (const count of ['wrong', 'missing'] as const) {
      const worst = results
        .toSorted((a, b) => b[count] - a[count])
        .slice(0, wholeNumber('misses', values.misses));
      console.log(`  ${count}: ${worst.map((result) => `${result.typed} ${result[count]}`).join(', ')}`);
    }
  }
});
