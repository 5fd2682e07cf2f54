import { readSections } from './container.js';
import { Dictionary, type Hit } from './dictionary.js';
import { check } from './error.js';
import { foldCase, FoldedSearch } from './folded-search.js';
import { AS_WORD, METADATA_SECTION, PARADIGM_SECTION, SECTION_TITLES, STEM_SECTION } from './format.js';
import { type LexiconInfo, readInfo } from './info.js';
import { Paradigms } from './paradigms.js';
import { SectionReader } from './section-reader.js';

/** An open file: its dictionary, and its optional sections, which unpack at first use. */
export class Contents {
  readonly info: LexiconInfo;
  readonly dictionary: Dictionary;
  readonly #sections: Map<string, Uint8Array>;
  readonly #unpacked = new Map<unknown, unknown>();
  readonly #normalizes: boolean;

  constructor(bytes: Uint8Array) {
    this.#sections = readSections(bytes);
    this.info = readInfo(this.#reader(METADATA_SECTION), this.#sections);
    this.#normalizes = this.info.normalization !== 'none';
    this.dictionary = new Dictionary(
      this.#reader(STEM_SECTION),
      new Paradigms(this.#reader(PARADIGM_SECTION)),
    );
  }

  /** An optional section as `unpack` first made it, or nothing if the file lacks it. */
  section<T>(name: string, unpack: (reader: SectionReader) => T): T | undefined {
    if (!this.#unpacked.has(name) && this.#sections.has(name))
      this.#unpacked.set(name, unpack(this.#reader(name)));
    return this.#unpacked.get(name) as T | undefined;
  }

  /** The search that sees texts through `fold`. */
  search(fold: (text: string) => string): FoldedSearch {
    if (!this.#unpacked.has(fold)) this.#unpacked.set(fold, new FoldedSearch(this.dictionary, fold));
    return this.#unpacked.get(fold) as FoldedSearch;
  }

  /** The text as the file would store it. Nothing below U+0300 is changed by NFC. */
  normalize(text: string): string {
    return this.#normalizes && /[\u0300-\uffff]/.test(text) ? text.normalize() : text;
  }

  /**
   * The hits of a normalised word and its case variants. A capital may always stand for a small letter.
   * Any other change of case is tried only for a word in capitals, or one that is not found otherwise.
   */
  findAnyCase(word: string): Hit | undefined {
    const { dictionary } = this;
    const lower = word.toLowerCase();
    let hits = lower === word ? undefined : dictionary.find(lower, AS_WORD);
    const inCapitals = lower !== word && word === word.toUpperCase();
    const exact = inCapitals ? undefined : dictionary.find(word, AS_WORD, hits);
    if (exact) return exact;
    for (const form of this.search(foldCase).variants(word)) {
      if (form !== word && form !== lower) hits = dictionary.find(form, AS_WORD, hits);
    }
    return inCapitals ? dictionary.find(word, AS_WORD, hits) : hits;
  }

  #reader(name: string): SectionReader {
    const body = this.#sections.get(name);
    check(body, SECTION_TITLES[name]);
    return new SectionReader(body, SECTION_TITLES[name]);
  }
}
