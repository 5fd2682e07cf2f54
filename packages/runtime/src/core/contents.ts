import type { PackedBody } from '../format/container.js';
import type { SectionReader } from '../format/section-reader.js';
import type { Analysis } from './analysis.js';
import type { Dictionary } from './dictionary.js';
import type { FoldedSearch } from './folded-search.js';
import type { Fold } from './folds.js';
import type { Forms } from './forms.js';
import type { LexiconInfo } from './info.js';
import type { Spelling } from './spelling.js';

/** What the compound section says of cutting words. */
export interface CompoundSettings {
  /** The shortest word that may be a part. */
  minPart: number;
  /** The shortest head that may follow an unknown first part, or 0 if none may. */
  minLoneHead: number;
  longestEnclitic: number;
}

/** What every query reads: an open file, or one as a user's changes make it look. */
export interface Contents {
  readonly info: LexiconInfo;
  readonly dictionary: Dictionary;
  readonly spelling: Spelling;
  /** It changes whenever answers may, so that a cache can be dropped. */
  readonly revision: number;
  readonly forms: Forms;
  /** Nothing if the lexicon has no compounds. */
  readonly compoundSettings: CompoundSettings | undefined;
  /** The body of each optional section by name, unknown ones too. */
  readonly sections: ReadonlyMap<string, Uint8Array | PackedBody>;
  /** An optional section as `unpack` first made it, or nothing if the file lacks it. */
  section<T>(name: string, unpack: (reader: SectionReader) => T): T | undefined;
  /** The search that sees texts through `fold`. */
  search(fold: Fold): FoldedSearch;
  /** The text as the file would store it. */
  normalize(text: string): string;
  /** Those compounds or guesses for a normalised word that no user has removed. */
  withoutRemoved(word: string, analyses: Analysis[]): Analysis[];
}
