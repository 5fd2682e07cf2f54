import { bytesOf, readSections } from '../format/container.js';
import { LexiconError } from '../format/error.js';
import { GENERATION_SECTION, PLACE_NAMES } from '../format/format.js';
import { type Analysis, copyOf } from './analysis.js';
import { analyze, type AnalyzeOptions, bestLemma, compounds, guess, lookup } from './analyzer.js';
import { entriesAt } from './compounds.js';
import type { Contents } from './contents.js';
import { FileContents } from './file-contents.js';
import { type Inflection, type InflectionFilter, inflectionsOf, predicateOf } from './generation.js';
import type { GuessOptions } from './guesser.js';
import type { LexiconInfo } from './info.js';
import { Links } from './links.js';
import { firstOfClass, withUniversal } from './tagset.js';
import { findAnyCase } from './variants.js';
import { WordCache } from './word-cache.js';

export type { AnalyzeOptions };

export interface LemmatizeOptions {
  /** A word class of Universal Dependencies, such as `NOUN`. If the word has readings of it, the best of those counts. */
  upos?: string;
}

/** An entry with which a text starts. */
export interface Prefix {
  /** As stored. */
  form: string;
  lemma: string;
  tag: string;
  /** Where it may stand. An element lacks `word`. */
  places: (typeof PLACE_NAMES)[number][];
}

/** Running text does not bring so many new words in a row. */
const LOOKUP_PATIENCE = 64;

/** A shared symbol, since a bundler may give a lexicon and an entry each its own copy of this module. */
const CONTENTS = Symbol.for('lemmata.contents');

/** Lets the opt-in entries reach what a lexicon keeps from its users. */
export const contentsOf = (lexicon: Lexicon): Contents => Reflect.get(lexicon, CONTENTS) as Contents;

/** A compiled lexicon. Results are fresh values, best first, in a stable order. No string makes a query throw. */
export class Lexicon {
  readonly info: LexiconInfo;
  readonly #contents: Contents;
  readonly #lookups: WordCache<Analysis[]>;
  /** One for each choice of options: 1 without guesses, 2 without diacritics. */
  readonly #analyses: WordCache<Analysis[]>[];
  readonly #lemmas: WordCache<string>;

  protected constructor(contents: Contents) {
    this.#contents = contents;
    Object.defineProperty(this, CONTENTS, { value: contents });
    this.info = contents.info;
    this.#lookups = new WordCache((form) => lookup(contents, form), LOOKUP_PATIENCE);
    this.#analyses = [0, 1, 2, 3].map((choice) => {
      const options = { guess: choice % 2 === 0, ignoreDiacritics: choice >= 2 };
      return new WordCache((word) => analyze(contents, word, options));
    });
    this.#lemmas = new WordCache((word) => bestLemma(contents, word));
  }

  /**
   * Opens the bytes of a `.lex` file, in time linear in their size. They are not kept.
   * @throws {LexiconError} if they are anything else, or damaged.
   */
  static open(bytes: Uint8Array | ArrayBuffer): Lexicon {
    return new Lexicon(new FileContents(readSections(bytesOf(bytes))));
  }

  /** The dictionary's readings of exactly this form. */
  lookup(form: string): Analysis[] {
    return this.#lookups.get(form, this.#contents.revision).map(copyOf);
  }

  /** The dictionary's readings of a word and its variants, or else its readings as a compound, or else guesses. */
  analyze(word: string, options?: AnalyzeOptions): Analysis[] {
    const choice = (options?.guess === false ? 1 : 0) + (options?.ignoreDiacritics ? 2 : 0);
    return this.#analyses[choice].get(word, this.#contents.revision).map(copyOf);
  }

  /** The likely readings of a word, whether the dictionary has it or not. A file without a guesser gives none. */
  guess(word: string, options?: GuessOptions): Analysis[] {
    return guess(this.#contents, word, options);
  }

  /** The ways to cut a word, known or not, into parts as they are written. */
  split(word: string): string[][] {
    const contents = this.#contents;
    word = contents.normalize(word);
    const readings = compounds(contents, word, undefined, findAnyCase(contents, word).length > 0);
    return [...new Map(readings.map(({ parts }) => [JSON.stringify(parts), parts!])).values()];
  }

  /** The words and elements, in any case, with which a text starts: the longest first, from one walk. */
  prefixes(text: string): Prefix[] {
    const contents = this.#contents;
    return entriesAt(contents, contents.spelling.plain(contents.normalize(text)), 0).map(
      ({ form, lemma, tag, places }) => ({
        form,
        lemma,
        tag,
        places: PLACE_NAMES.filter((_, bit) => (places >> bit) & 1),
      }),
    );
  }

  /** The lemma of the best reading, or the word itself if it has none. A number, as `map` passes one, is ignored. */
  lemmatize(word: string, options?: LemmatizeOptions | number): string {
    const contents = this.#contents;
    const upos = typeof options === 'object' && options?.upos;
    const fitting = upos ? firstOfClass(contents, this.analyze(word), upos) : undefined;
    return fitting?.lemma ?? this.#lemmas.get(word, contents.revision);
  }

  /**
   * The forms of exactly this lemma.
   * @throws {LexiconError} if the file was built without generation.
   */
  generate(lemma: string, filter?: InflectionFilter): Inflection[] {
    const contents = this.#contents;
    const otherStems = contents.section(GENERATION_SECTION, (reader) => new Links(reader));
    if (!otherStems) {
      throw new LexiconError(
        'missing-section',
        'The lexicon was built without generation. Build it again with it.',
      );
    }
    lemma = contents.normalize(lemma);
    const inflections = inflectionsOf(contents.dictionary, lemma, otherStems.get(lemma));
    return filter
      ? inflections.filter(predicateOf(filter, (tag) => withUniversal(contents, tag, lemma)))
      : inflections;
  }
}
