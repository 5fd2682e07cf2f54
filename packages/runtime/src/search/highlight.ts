import type { Lexicon } from '../core/lexicon.js';
import { cached } from '../core/maps.js';
import { type Span, TextTerms } from './text-terms.js';
import type { SearchTermOptions } from './word-terms.js';

export interface HighlightOptions extends SearchTermOptions {
  /** Also mark the words that start with a word of the query. The default is false. */
  prefix?: boolean;
}

/** A page of results asks many times, so the terms are kept. */
const termsByLexicon = new WeakMap<Lexicon, Map<string, TextTerms>>();

/** The spans of a text that match any word of a query, as written or by lemma. They are in order, and never overlap. */
export function highlight(
  lexicon: Lexicon,
  text: string,
  query: string,
  options: HighlightOptions = {},
): Span[] {
  const { ignoreDiacritics = false, compoundParts = true, allReadings = false, prefix = false } = options;
  const settled = { ignoreDiacritics, compoundParts, allReadings };
  const byOptions = cached(termsByLexicon, lexicon, () => new Map());
  const texts = cached(byOptions, Object.values(settled).join(), () => new TextTerms(lexicon, settled));
  const written = (from: string, { start, end }: Span): string =>
    texts.words.finished([texts.words.term(from.slice(start, end))]).join();

  const words = texts.ofQuery(query);
  const wanted = new Set(words.flatMap(({ terms }) => terms));
  const typed = new Set(words.map((word) => written(query, word)));
  const startsSo = (term: string): boolean => prefix && [...typed].some((start) => term.startsWith(start));

  const spans: Span[] = [];
  for (const word of texts.ofDocument(text)) {
    const form = written(text, word);
    if (!typed.has(form) && !startsSo(form) && !word.terms.some((term) => wanted.has(term) || startsSo(term)))
      continue;
    const last = spans.at(-1);
    if (last && word.start < last.end) last.end = Math.max(last.end, word.end);
    else spans.push({ start: word.start, end: word.end });
  }
  return spans;
}
