import { analysesOf, type Analysis } from './analysis.js';
import { Contents } from './contents.js';
import { LexiconError } from './error.js';
import { GENERATION_SECTION } from './format.js';
import { type Inflection, type InflectionFilter, inflectionsOf, predicateOf } from './generation.js';
import type { LexiconInfo } from './info.js';
import { Links } from './links.js';

/** Lets the opt-in entries reach what a lexicon keeps from its users. */
export let contentsOf: (lexicon: Lexicon) => Contents;

/** A compiled lexicon. Results are fresh values, best first, in a stable order. No string makes a query throw. */
export class Lexicon {
  readonly info: LexiconInfo;
  readonly #contents: Contents;

  static {
    contentsOf = (lexicon) => lexicon.#contents;
  }

  private constructor(contents: Contents) {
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
    return new Lexicon(new Contents(view));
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

  /** The dictionary's readings of a word and its case variants. */
  analyze(word: string): Analysis[] {
    const contents = this.#contents;
    const exact = word === word.toLowerCase() && this.lookup(word);
    if (exact && exact.length) return exact;
    return analysesOf(contents.findAnyCase(contents.normalize(word)), contents.dictionary.paradigms.tags);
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
}
