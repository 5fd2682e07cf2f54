import type { Lexicon } from '../core/lexicon.js';
import { type Filed, TextTerms } from './text-terms.js';
import type { SearchTermOptions } from './word-terms.js';

/** Options of MiniSearch, to be spread among the caller's own. */
export interface MiniSearchOptions {
  tokenize: (text: string, field?: string) => string[];
  processTerm: (term: string) => string;
  autoSuggestOptions: { tokenize: (text: string) => string[] };
}

/** What MiniSearch makes of one term of a query, and the documents that it finds for that. */
interface TermQuery {
  term: string;
  prefix: boolean;
  fuzzy: number | boolean;
}
type Found = Map<unknown, unknown>;

/** A word as MiniSearch itself cuts text. */
const PLAIN_WORD = /[^\n\r\p{Z}\p{P}]+/gu;
/** Sets lemmas apart from written words. No word has punctuation, and no fuzzy search goes as many edits. */
const LEMMA_MARK = '#lemma:';

/**
 * The words of a query, each of which matches as it is typed or by any of its lemmas.
 *
 * MiniSearch has no such alternatives: with AND, every term must match. But it maps the terms to `TermQuery`s and those to
 * their results, and an array's methods keep its class. So this array widens the second of those steps. Should MiniSearch
 * come to work otherwise, the words still match as typed.
 */
function withAlternatives(words: string[], lemmasOf: (word: string) => string[]): string[] {
  class Alternatives<Item> extends Array<Item> {
    override map<Result>(step: (item: Item, index: number, items: Item[]) => Result): Result[] {
      return super.map((item, index, items) => {
        const result = step(item, index, items);
        if (!(result instanceof Map)) return result;
        const query = item as TermQuery;
        const run = (lemma: string, prefix: boolean): Found =>
          step({ ...item, term: LEMMA_MARK + lemma, prefix, fuzzy: false }, index, items) as Found;
        for (const lemma of lemmasOf(query.term)) {
          // Only what was typed may be the start of a lemma.
          for (const [id, match] of run(lemma, query.prefix && lemma === query.term))
            if (!result.has(id)) result.set(id, match);
        }
        return result;
      });
    }
  }
  return Alternatives.from(words);
}

/**
 * All the options that make a MiniSearch index find every form of a word. The index holds the words as written, so
 * prefixes, fuzzy search and suggestions work as ever, and their likely lemmas beside them.
 */
export function miniSearchOptions(lexicon: Lexicon, options: SearchTermOptions = {}): MiniSearchOptions {
  const texts = new TextTerms(lexicon, options);
  const written = (text: string): string[] =>
    Array.from(text.match(PLAIN_WORD) ?? [], (word) => word.toLowerCase());

  const ofQuery = (text: string): string[] => {
    const lemmas = new Map<string, string[]>();
    const filed = texts.ofQuery(text);
    let open: Filed[] = [];
    let next = 0;
    for (const { 0: word, index } of text.matchAll(PLAIN_WORD)) {
      while (filed[next]?.start < index + word.length) open.push(filed[next++]);
      open = open.filter(({ end }) => end > index);
      lemmas.set(word.toLowerCase(), [...new Set(open.flatMap(({ terms }) => terms))]);
    }
    return withAlternatives(written(text), (word) => lemmas.get(word) ?? []);
  };
  const ofDocument = (text: string): string[] => {
    const tokens = written(text);
    for (const { terms } of texts.ofDocument(text)) for (const term of terms) tokens.push(LEMMA_MARK + term);
    return tokens;
  };

  return {
    // Only a document has a field. So the caller's own `searchOptions` take nothing away.
    tokenize: (text, field) => (field === undefined ? ofQuery(text) : ofDocument(text)),
    processTerm: (term) => term,
    autoSuggestOptions: { tokenize: written },
  };
}
