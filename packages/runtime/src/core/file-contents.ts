import type { PackedBody } from '../format/container.js';
import { check } from '../format/error.js';
import {
  COMPOUND_SECTION,
  METADATA_SECTION,
  PARADIGM_SECTION,
  SECTION_TITLES,
  SPELLING_SECTION,
  STEM_SECTION,
} from '../format/format.js';
import { toNfc } from '../format/nfc.js';
import { SectionReader } from '../format/section-reader.js';
import type { Analysis } from './analysis.js';
import type { CompoundSettings, Contents } from './contents.js';
import { Dictionary } from './dictionary.js';
import { FoldedSearch } from './folded-search.js';
import type { Fold } from './folds.js';
import type { Forms } from './forms.js';
import { type LexiconInfo, readInfo } from './info.js';
import { cached } from './maps.js';
import { Paradigms } from './paradigms.js';
import { readSpelling, Spelling } from './spelling.js';

function readCompoundSettings(reader: SectionReader): CompoundSettings {
  const [minPart, minLoneHead, longestEnclitic] = reader.numbers(undefined, 3);
  return { minPart, minLoneHead, longestEnclitic };
}

/** An open file: its dictionary, and its optional sections, which unpack at first use. */
export class FileContents implements Contents {
  readonly info: LexiconInfo;
  readonly dictionary: Dictionary;
  readonly forms: Forms;
  readonly spelling: Spelling;
  readonly revision = 0;
  readonly sections: Map<string, Uint8Array | PackedBody>;
  readonly #unpacked = new Map<string, unknown>();
  readonly #searches = new Map<Fold, FoldedSearch>();
  readonly #normalizes: boolean;

  constructor(sections: Map<string, Uint8Array | PackedBody>) {
    this.sections = sections;
    this.info = readInfo(this.#reader(METADATA_SECTION), this.sections);
    this.#normalizes = this.info.normalization !== 'none';
    this.spelling = new Spelling(this.info.language, this.section(SPELLING_SECTION, readSpelling));
    this.dictionary = new Dictionary(
      this.#reader(STEM_SECTION),
      new Paradigms(this.#reader(PARADIGM_SECTION)),
    );
    this.forms = this.dictionary;
    // These may be views of the caller's bytes, and are not needed again.
    for (const name of [METADATA_SECTION, PARADIGM_SECTION, STEM_SECTION]) sections.delete(name);
  }

  get compoundSettings(): CompoundSettings | undefined {
    return this.section(COMPOUND_SECTION, readCompoundSettings);
  }

  section<T>(name: string, unpack: (reader: SectionReader) => T): T | undefined {
    if (!this.sections.has(name)) return undefined;
    return cached(this.#unpacked, name, () => unpack(this.#reader(name))) as T;
  }

  search(fold: Fold): FoldedSearch {
    return cached(this.#searches, fold, () => new FoldedSearch(this, fold));
  }

  normalize(text: string): string {
    return this.#normalizes ? toNfc(text) : text;
  }

  withoutRemoved(_word: string, analyses: Analysis[]): Analysis[] {
    return analyses;
  }

  #reader(name: string): SectionReader {
    const body = this.sections.get(name);
    check(body, SECTION_TITLES[name]);
    return new SectionReader('unpack' in body ? body.unpack() : body, SECTION_TITLES[name]);
  }
}
