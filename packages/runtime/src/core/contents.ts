import { readSections } from '../format/container.js';
import { heaviestFirst, type Hit } from './analysis.js';
import { Dictionary } from './dictionary.js';
import { FormAutomaton } from './form-automaton.js';
import { check } from '../format/error.js';
import { foldCase, FoldedSearch } from './folded-search.js';
import {
  AS_WORD,
  METADATA_SECTION,
  PARADIGM_SECTION,
  SECTION_TITLES,
  STEM_SECTION,
} from '../format/format.js';
import { type LexiconInfo, readInfo } from './info.js';
import { Paradigms } from './paradigms.js';
import { SectionReader } from '../format/section-reader.js';

/** An open file: its dictionary, and its optional sections, which unpack at first use. */
export class Contents {
  readonly info: LexiconInfo;
  readonly dictionary: Dictionary;
  readonly #sections: Map<string, Uint8Array>;
  readonly #unpacked = new Map<unknown, unknown>();
  readonly #normalizes: boolean;
  #forms: FormAutomaton;

  constructor(bytes: Uint8Array) {
    this.#sections = readSections(bytes);
    this.info = readInfo(this.#reader(METADATA_SECTION), this.#sections);
    this.#normalizes = this.info.normalization !== 'none';
    this.dictionary = new Dictionary(
      this.#reader(STEM_SECTION),
      new Paradigms(this.#reader(PARADIGM_SECTION)),
    );
    this.#forms = new FormAutomaton(this.dictionary);
  }

  /** The automaton of forms. A full one gives way to a new one, so a walk must keep the one that it started with. */
  get forms(): FormAutomaton {
    return this.#forms.isFull ? (this.#forms = new FormAutomaton(this.dictionary)) : this.#forms;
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
   * The hits of a normalised word and its case variants, heaviest first. A capital may always stand for a small letter.
   * Any other change of case is tried only for a word in capitals, or one that is not found otherwise.
   */
  findAnyCase(word: string): Hit[] {
    const { forms } = this;
    const lower = word.toLowerCase();
    const hits = forms.hits(forms.walk(word), word, AS_WORD);
    if (lower !== word) forms.hits(forms.walk(lower), lower, AS_WORD, hits);
    if (!hits.length || (lower !== word && word === word.toUpperCase())) {
      for (const hit of this.search(foldCase).hits(forms, word, AS_WORD)) {
        if (hit.form !== word && hit.form !== lower) hits.push(hit);
      }
    }
    return hits.sort(heaviestFirst);
  }

  #reader(name: string): SectionReader {
    const body = this.#sections.get(name);
    check(body, SECTION_TITLES[name]);
    return new SectionReader(body, SECTION_TITLES[name]);
  }
}
