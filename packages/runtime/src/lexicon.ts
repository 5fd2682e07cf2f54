import { analysesOf, type Analysis, distinct } from './analysis.js';
import { Contents } from './contents.js';
import { LexiconError } from './error.js';
import { AS_WORD, GENERATION_SECTION } from './format.js';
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
    const { dictionary } = this.#contents;
    let hits = dictionary.find(form, AS_WORD);
    // Stored forms are normalised, so only a miss can be due to the query's encoding.
    if (!hits) {
      const normal = this.#contents.normalize(form);
      if (normal !== form) hits = dictionary.find(normal, AS_WORD);
    }
    return analysesOf(hits, dictionary.paradigms);
  }

  /** The dictionary's readings of a word and its case variants. */
  analyze(word: string): Analysis[] {
    const contents = this.#contents;
    const hits = contents.findAnyCase(contents.normalize(word));
    const analyses = analysesOf(hits, contents.dictionary.paradigms);
    for (let hit = hits; hit?.next; hit = hit.next) if (hit.form !== hit.next.form) return distinct(analyses);
    return analyses;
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
