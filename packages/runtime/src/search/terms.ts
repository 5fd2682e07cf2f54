import { withInitial } from '../analogy/alignment.js';
import { heaviestFirst } from '../core/analysis.js';
import { foldCase, foldDiacritics } from '../core/folded-search.js';
import { AS_WORD } from '../format/format.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { filedUnder } from './keywords.js';
import { partLemmas } from './parts.js';
import { possibleForms } from './possible-forms.js';

export interface SearchTermOptions {
  /** Let `prilis` and `příliš` find each other. The default is false. */
  ignoreDiacritics?: boolean;
  /** Also file a compound under the lemmas of its parts. The default is true. */
  compoundParts?: boolean;
}

/** Two functions from a token to its terms, in lower case. Each fits MiniSearch's `processTerm` as it is. */
export interface SearchTerms {
  /** The terms to file a word of a document under. */
  index: (word: string) => string[];
  /** The terms to look for, any of which is a match. */
  query: (word: string) => string[];
}

/** A part may be a compound in its turn, to this depth. */
const MAX_DEPTH = 3;

/** The token without the punctuation around it. */
const bare = (token: string): string => /[\p{L}\p{N}](.*[\p{L}\p{N}\p{M}])?/su.exec(token)?.[0] ?? '';

/** A word as a common one and as a name or a German noun, which are read differently. */
const inBothCases = (word: string): string[] => [word, withInitial(word, false)];

/**
 * The terms for a search library. They never depend on a word's case, since lunr drops it and people do not type it.
 */
export function searchTerms(lexicon: Lexicon, options: SearchTermOptions = {}): SearchTerms {
  const { ignoreDiacritics = false, compoundParts = true } = options;
  const contents = contentsOf(lexicon);
  const wordOf = (token: string): string => contents.normalize(bare(token)).toLowerCase();
  const termsOf = (lemmas: string[]): string[] => [
    ...new Set(lemmas.map((lemma) => (ignoreDiacritics ? foldDiacritics(lemma) : lemma.toLowerCase()))),
  ];
  const knownLemmas = (word: string, fold: (text: string) => string): string[] => {
    const hits = contents.search(fold).hits(contents.forms, word, AS_WORD);
    return [...new Set(hits.sort(heaviestFirst).map(({ lemma }) => lemma))];
  };

  const lemmasOf = (word: string): string[] => {
    let known = knownLemmas(word, foldCase);
    if (!known.length && ignoreDiacritics) known = knownLemmas(word, foldDiacritics);
    return known.length ? known : [...new Set(inBothCases(word).flatMap((one) => filedUnder(lexicon, one)))];
  };
  const withParts = (word: string, lemmas: string[], depth: number): string[] => [
    ...lemmas,
    ...(depth ? partLemmas(lexicon, word, lemmas) : []).flatMap((part) => withParts(part, [part], depth - 1)),
  ];

  return {
    index(token) {
      const word = wordOf(token);
      if (!word) return [];
      if (!compoundParts) return termsOf(lemmasOf(word));
      const depth = 'compounds' in lexicon.info.sections ? MAX_DEPTH : 0;
      const pieces = word.split('-').filter(Boolean);
      const whole = pieces.length > 1 ? lemmasOf(word) : [];
      return termsOf([...whole, ...pieces.flatMap((piece) => withParts(piece, lemmasOf(piece), depth))]);
    },
    query(token) {
      const word = wordOf(token);
      if (!word) return [];
      const known = knownLemmas(word, ignoreDiacritics ? foldDiacritics : foldCase);
      const found = termsOf([...known, word]);
      if (termsOf(known).includes(termsOf([word])[0])) return found;
      const lemmas = new Set([...inBothCases(word), ...(known.length ? [] : lemmasOf(word))]);
      const forms = new Set([...lemmas].flatMap((lemma) => possibleForms(lexicon, lemma)).map(wordOf));
      // A known form may also be an unknown name: `pankin`. That is too unlikely to let other known words in.
      const followed = [...forms].filter((form) => !known.length || !knownLemmas(form, foldCase).length);
      return termsOf([...found, ...followed.flatMap(lemmasOf)]);
    },
  };
}
