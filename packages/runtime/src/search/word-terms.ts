import { withInitial } from '../analogy/alignment.js';
import { type Analysis, heaviestFirst, type Hit } from '../core/analysis.js';
import type { Contents } from '../core/contents.js';
import { foldDiacritics } from '../core/folds.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { findAnyCase } from '../core/variants.js';
import { WordCache } from '../core/word-cache.js';
import { AS_WORD } from '../format/format.js';
import { hasCompounds, partLemmas } from './parts.js';
import { UnknownWords } from './unknown-words.js';

export interface SearchTermOptions {
  /** Let `prilis` and `příliš` find each other. The default is false. */
  ignoreDiacritics?: boolean;
  /** Also file a compound under the lemmas of its parts. The default is true. */
  compoundParts?: boolean;
  /** Take every reading of a word, however rare. The default is false. */
  allReadings?: boolean;
}

/** A guess is likely if it has this share of the best one's score. */
const GUESS_SHARE = 0.2;

const unique = (texts: string[]): string[] => (texts.length > 1 ? [...new Set(texts)] : texts);

/** The terms of single words, whatever their neighbours. The lists are shared: never change one. */
export class WordTerms {
  readonly options: SearchTermOptions;
  readonly #contents: Contents;
  readonly #unknown: UnknownWords;
  readonly #lemmas = new WordCache((word) => this.freshLemmas(word));
  readonly #parts: WordCache<string[]>;
  readonly #hasCompounds: boolean;

  constructor(lexicon: Lexicon, options: SearchTermOptions) {
    this.options = options;
    this.#contents = contentsOf(lexicon);
    this.#unknown = new UnknownWords(this.#contents);
    this.#parts = new WordCache((term) => partLemmas(lexicon, term).map((lemma) => this.term(lemma)));
    this.#hasCompounds = hasCompounds(this.#contents);
  }

  /** A text in plain small letters. */
  term(text: string): string {
    const { spelling } = this.#contents;
    const plain = /^[a-zA-ZÀ-ɏ]*$/.test(text) ? text : spelling.plain(this.#contents.normalize(text));
    return spelling.lower(plain);
  }

  /** Terms as they leave for the index: each once, and without diacritics if those are ignored. */
  finished(terms: string[]): string[] {
    const { spelling } = this.#contents;
    const folded = this.options.ignoreDiacritics
      ? terms.map((term) => spelling.fold(term, foldDiacritics))
      : terms;
    return folded.length === 1 && folded[0] ? folded : unique(folded).filter(Boolean);
  }

  /** A word's likely lemmas as terms, the best first, and at least one. A capital may be the sentence's or the word's own. */
  lemmas(word: string): string[] {
    return this.#lemmas.get(word, this.#contents.revision);
  }

  /** The same for a word of a query, whose case says nothing. */
  typedLemmas(word: string): string[] {
    const lower = this.#contents.spelling.lower(word);
    return [...this.lemmas(withInitial(lower, false)), ...this.lemmas(lower)];
  }

  /** Some terms, and then those of their compound parts. */
  withParts(terms: string[]): string[] {
    const { revision } = this.#contents;
    // An overlay may have added the first thing that opens a compound.
    const mayCut = this.#hasCompounds || (revision > 0 && this.#contents.compoundSettings);
    if (!mayCut || this.options.compoundParts === false) return terms;
    return [...terms, ...terms.flatMap((term) => this.#parts.get(term, revision))];
  }

  /** As `lemmas`, for a caller that remembers what it makes of them. */
  freshLemmas(word: string): string[] {
    return unique(unique(this.#likelyLemmas(word)).map((lemma) => this.term(lemma)));
  }

  #likelyLemmas(word: string): string[] {
    const contents = this.#contents;
    word = contents.normalize(word);
    const lemmas = this.#heavy(findAnyCase(contents, word));
    if (lemmas.length && !this.options.ignoreDiacritics) return lemmas;
    const lower = contents.spelling.lower(word);
    // A word that has diacritics was not typed without them.
    if (this.options.ignoreDiacritics && (!lemmas.length || foldDiacritics(lower) === lower))
      lemmas.push(...this.#heavy(contents.search(foldDiacritics).hits(lower, AS_WORD).sort(heaviestFirst)));
    if (lemmas.length) return lemmas;
    const guessed = (lower === word ? [word] : [withInitial(lower, false), lower]).flatMap((one) =>
      this.#sure(this.#unknown.analyze(one)),
    );
    return guessed.length ? guessed : [lower];
  }

  /** The lemmas of the heaviest hits, or of all. */
  #heavy(hits: Hit[]): string[] {
    const least = this.options.allReadings ? -Infinity : Math.floor(hits[0]?.weight / 2);
    const lemmas: string[] = [];
    for (const { lemma, weight } of hits)
      if (weight / 2 >= least && lemma !== lemmas.at(-1)) lemmas.push(lemma);
    return lemmas;
  }

  #sure(analyses: Analysis[]): string[] {
    const [best] = analyses;
    const share = this.options.allReadings ? 0 : best?.source === 'guess' ? GUESS_SHARE : 1;
    return analyses.filter(({ score = 1 }) => score >= share * (best.score ?? 1)).map(({ lemma }) => lemma);
  }
}
