import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { WordCache } from '../core/word-cache.js';
import { isLetters } from '../text/shapes.js';
import { type Filed, TextTerms } from './text-terms.js';
import type { SearchTermOptions } from './word-terms.js';

/** Two functions from a token to its terms, in lower case. Each fits MiniSearch's `processTerm` as it is. */
export interface SearchTerms {
  /** The terms to file a word of a document under. */
  index: (word: string) => string[];
  /** The terms to look for, any of which is a match. */
  query: (word: string) => string[];
}

/** The same for whole texts, where context chooses among readings. */
export interface TextSearchTerms extends SearchTerms {
  /** The terms to file a document under, word by word. */
  indexText: (text: string) => string[];
  /** One term for each word of a query, for an engine that has no alternatives within a word. */
  queryText: (text: string) => string[];
}

/** What the adapters need of the terms that `searchTerms` made. */
export const textTermsOf = new WeakMap<SearchTerms['index'], TextTerms>();

const allTerms = (words: Filed[]): string[] => words.flatMap(({ terms }) => terms);

/** The terms for a search library. Those of a query never depend on its case, since people do not type it. */
export function searchTerms(lexicon: Lexicon, options: SearchTermOptions = {}): TextSearchTerms {
  const texts = new TextTerms(lexicon, options);
  const { words } = texts;
  const contents = contentsOf(lexicon);
  const termsOf = (token: string): string[] =>
    isLetters(token)
      ? words.finished(words.withParts(words.freshLemmas(token)))
      : [...new Set(allTerms(texts.ofDocument(token)))];
  // Most words have one term, which is kept without its list to spare memory and the time to read it.
  const indexed = new WordCache((token) => {
    const terms = termsOf(token);
    return terms.length === 1 ? terms[0] : terms;
  });
  const index = (token: string): string[] => {
    const terms = indexed.get(token, contents.revision);
    return typeof terms === 'string' ? [terms] : [...terms];
  };
  const queryText = (text: string): string[] =>
    texts.ofQuery(text).flatMap(({ terms, isChain }) => (isChain ? [] : terms.slice(0, 1)));
  textTermsOf.set(index, texts);
  return {
    index,
    query: (token) =>
      isLetters(token)
        ? words.finished([...words.typedLemmas(token), words.term(token)])
        : [...new Set(allTerms(texts.ofQuery(token)))],
    indexText(text) {
      const terms = allTerms(texts.ofDocument(text));
      // A word must find itself, also where its context gave it another lemma than a query does.
      const filed = new Set(terms);
      return [...terms, ...queryText(text).filter((term) => !filed.has(term))];
    },
    queryText,
  };
}
