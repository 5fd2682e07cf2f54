import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Analysis, Lexicon } from '@lemmata/runtime';
import type * as NodeEntry from '@lemmata/runtime/node';
import type * as SearchEntry from '@lemmata/runtime/search';
import type * as TextEntry from '@lemmata/runtime/text';
import type * as Wink from 'wink-nlp';

/** Answers for one line of the input, and sums up the answer. */
type Answer = (line: string) => number;
/** Loads the code of a checkout, which is not timed, and returns what opens the data, which is. */
type Task = (checkout: string) => Promise<(file: string) => Promise<Answer> | Answer>;

const require = createRequire(import.meta.url);

/** Reads a character as well as the length, since V8 puts off joining a string until one is read. */
function touch(text: string): number {
  return text === '' ? 0 : text.length + text.charCodeAt(text.length - 1);
}

/** wink-nlp gives a few tokens no lemma. */
function touchAll(texts: (string | undefined)[]): number {
  let sum = 0;
  for (const text of texts) sum += touch(text ?? '');
  return sum;
}

function touchReadings(readings: Pick<Analysis, 'lemma' | 'tag'>[]): number {
  let sum = 0;
  for (const { lemma, tag } of readings) sum += touch(lemma) + touch(tag);
  return sum;
}

function load<Entry>(checkout: string, entry: string): Promise<Entry> {
  return import(pathToFileURL(path.join(checkout, 'packages/runtime/dist', `${entry}.js`)).href);
}

/** A task that uses a lexicon, and one entry of the runtime. */
function ours<Entry>(entry: string, answerOf: (lexicon: Lexicon, exported: Entry) => Answer): Task {
  return async (checkout) => {
    const { openFile } = await load<typeof NodeEntry>(checkout, 'node');
    // The first release would import this while it opens.
    await load(checkout, 'zstd');
    const exported = await load<Entry>(checkout, entry);
    return async (file) => answerOf(await openFile(file), exported);
  };
}

export const TASKS: Record<string, Task> = {
  lookup: ours('index', (lexicon) => (word) => touchReadings(lexicon.lookup(word))),
  analyze: ours('index', (lexicon) => (word) => touchReadings(lexicon.analyze(word))),
  known: ours('index', (lexicon) => (word) => touchReadings(lexicon.analyze(word, { guess: false }))),
  guess: ours('index', (lexicon) => (word) => touchReadings(lexicon.guess(word))),
  lemmatize: ours('index', (lexicon) => (word) => touch(lexicon.lemmatize(word))),

  index: ours<typeof SearchEntry>('search', (lexicon, { searchTerms }) => {
    const terms = searchTerms(lexicon);
    return (word) => touchAll(terms.index(word));
  }),
  query: ours<typeof SearchEntry>('search', (lexicon, { searchTerms }) => {
    const terms = searchTerms(lexicon);
    return (word) => touchAll(terms.query(word));
  }),
  text: ours<typeof TextEntry>('text', (lexicon, { analyzeText }) => (text) => {
    let sum = 0;
    for (const { lemma, upos } of analyzeText(lexicon, text)) sum += touch(lemma) + touch(upos);
    return sum;
  }),

  async snowball() {
    const snowball = require('snowball-stemmers') as {
      newStemmer(name: string): { stem(word: string): string };
    };
    return () => {
      const stemmer = snowball.newStemmer('czech');
      return (word) => touch(stemmer.stem(word.toLowerCase()));
    };
  },
  async wink() {
    const winkNlp = require('wink-nlp') as typeof Wink.default;
    return () => {
      // Its model is a module, so loading that is its opening.
      const nlp = winkNlp(require('wink-eng-lite-web-model'), ['sbd', 'pos']);
      const { lemma, pos } = nlp.its as unknown as Record<string, Wink.ItsFunction<string>>;
      return (text) => {
        const tokens = nlp.readDoc(text).tokens();
        return touchAll(tokens.out(lemma)) + touchAll(tokens.out(pos));
      };
    };
  },
};
