import { analysesOf, type Analysis, distinct, heaviestFirst } from './analysis.js';
import { compoundsOf, entriesAt } from './compounds.js';
import type { Contents } from './contents.js';
import { FileContents } from './file-contents.js';
import { LexiconError } from '../format/error.js';
import { foldDiacritics } from './folds.js';
import {
  AS_WORD,
  isCapitalized,
  GENERATION_SECTION,
  GUESSER_SECTION,
  PLACE_NAMES,
} from '../format/format.js';
import { type Inflection, type InflectionFilter, inflectionsOf, predicateOf } from './generation.js';
import { GuessTable } from './guess-table.js';
import { guessesOf, type GuessOptions } from './guesser.js';
import type { LexiconInfo } from './info.js';
import { Links } from './links.js';
import { findAnyCase } from './variants.js';

export interface AnalyzeOptions {
  /** Also find the forms that differ from the word in diacritics: `prilis` finds `příliš`. */
  ignoreDiacritics?: boolean;
  /** Whether a word that is not found otherwise is guessed. The default is true. */
  guess?: boolean;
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

/** Lets the opt-in entries reach what a lexicon keeps from its users. */
export let contentsOf: (lexicon: Lexicon) => Contents;

/** A compiled lexicon. Results are fresh values, best first, in a stable order. No string makes a query throw. */
export class Lexicon {
  readonly info: LexiconInfo;
  readonly #contents: Contents;

  static {
    contentsOf = (lexicon) => lexicon.#contents;
  }

  protected constructor(contents: Contents) {
    this.#contents = contents;
    this.info = contents.info;
  }

  /**
   * Opens the bytes of a `.lex` file, in time linear in their size. They are not kept.
   * @throws {LexiconError} if they are anything else, or damaged.
   */
  static open(bytes: Uint8Array | ArrayBuffer): Lexicon {
    const view = ArrayBuffer.isView(bytes)
      ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
      : new Uint8Array(bytes);
    return new Lexicon(new FileContents(view));
  }

  /** The dictionary's readings of exactly this form. */
  lookup(form: string): Analysis[] {
    const { forms } = this.#contents;
    const analyses = forms.analyses(forms.walk(form), form);
    if (analyses.length) return analyses;
    // Stored forms are normalised, so only a miss can be due to the query's encoding.
    const normal = this.#contents.normalize(form);
    return normal === form ? analyses : this.lookup(normal);
  }

  /** The dictionary's readings of a word and its variants, or else its readings as a compound, or else guesses. */
  analyze(word: string, options?: AnalyzeOptions): Analysis[] {
    const contents = this.#contents;
    const folds = options?.ignoreDiacritics;
    const exact = folds || isCapitalized(word) ? [] : this.lookup(word);
    if (exact.length) return exact;
    word = contents.normalize(word);
    let hits = findAnyCase(contents, word);
    if (folds)
      hits = hits.concat(
        contents.search(foldDiacritics).hits(contents.forms, word, AS_WORD).sort(heaviestFirst),
      );
    if (hits.length) return folds ? distinct(analysesOf(hits)) : analysesOf(hits);
    // A guesser-only file has no parts to find, and must answer for its hyphenated forms whole.
    const compounds = contents.dictionary.paradigms.count ? distinct(this.#compounds(word, options)) : [];
    return compounds.length || options?.guess === false ? compounds : this.guess(word);
  }

  /** The likely readings of a word, whether the dictionary has it or not. A file without a guesser gives none. */
  guess(word: string, options?: GuessOptions): Analysis[] {
    const contents = this.#contents;
    const table = contents.section(
      GUESSER_SECTION,
      (reader) => new GuessTable(reader, contents.dictionary.paradigms),
    );
    return table ? guessesOf(table, contents, contents.normalize(word), options) : [];
  }

  /** The ways to cut a word, known or not, into parts as they are written. */
  split(word: string): string[][] {
    const contents = this.#contents;
    word = contents.normalize(word);
    const readings = this.#compounds(word, undefined, findAnyCase(contents, word).length > 0);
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

  /** The lemma of the best reading, or the word itself if it has none. */
  lemmatize(word: string): string {
    return this.analyze(word)[0]?.lemma ?? word;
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
    return filter ? inflections.filter(predicateOf(filter)) : inflections;
  }

  /** The readings of a normalised word as several parts, which are as the word has them. */
  #compounds(word: string, options?: AnalyzeOptions, isKnown?: boolean): Analysis[] {
    const { spelling } = this.#contents;
    const plain = spelling.plain(word);
    const compounds = compoundsOf(this.#contents, plain, (part) => this.analyze(part, options), isKnown);
    if (plain !== word)
      for (const compound of compounds) compound.parts = spelling.asWritten(compound.parts, word);
    return compounds;
  }
}
