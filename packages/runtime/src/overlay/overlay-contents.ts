import type { Analysis } from '../core/analysis.js';
import type { CompoundSettings, Contents } from '../core/contents.js';
import type { Dictionary } from '../core/dictionary.js';
import { FoldedSearch } from '../core/folded-search.js';
import { type Fold, foldCase } from '../core/folds.js';
import type { Forms } from '../core/forms.js';
import type { LexiconInfo } from '../core/info.js';
import { cached } from '../core/maps.js';
import type { Spelling } from '../core/spelling.js';
import type { SectionReader } from '../format/section-reader.js';
import { matches } from './change.js';
import type { Changes } from './changes.js';
import { OverlayForms } from './overlay-forms.js';
import { wordPlaces } from './word-places.js';

/** An open file as a user's changes make it look. It shares the base's tables and alters none. */
export class OverlayContents implements Contents {
  readonly info: LexiconInfo;
  readonly dictionary: Dictionary;
  readonly forms: Forms;
  readonly spelling: Spelling;
  readonly sections: Contents['sections'];
  readonly #base: Contents;
  readonly #changes: Changes;
  readonly #searches = new Map<Fold, FoldedSearch>();
  /** How many added units the searches know. */
  #searchedUnits = 0;

  constructor(base: Contents, changes: Changes) {
    this.#base = base;
    this.#changes = changes;
    this.info = base.info;
    this.spelling = base.spelling;
    this.dictionary = base.dictionary;
    this.sections = base.sections;
    this.forms = new OverlayForms(base.forms, changes, (tag) => wordPlaces(base.dictionary.paradigms, tag));
  }

  get compoundSettings(): CompoundSettings | undefined {
    const settings = this.#base.compoundSettings;
    if (!settings) return undefined;
    return {
      ...settings,
      longestEnclitic: Math.max(settings.longestEnclitic, this.#changes.longestEnclitic),
    };
  }

  get revision(): number {
    return this.#base.revision + this.#changes.revision;
  }

  section<T>(name: string, unpack: (reader: SectionReader) => T): T | undefined {
    return this.#base.section(name, unpack);
  }

  /** A search must know every unit, so it is made anew when an added form brings one. */
  search(fold: Fold): FoldedSearch {
    const units = this.forms.added.reduce((sum, { alphabet }) => sum + alphabet.length, 0);
    if (units !== this.#searchedUnits) this.#searches.clear();
    this.#searchedUnits = units;
    return cached(this.#searches, fold, () => new FoldedSearch(this, fold));
  }

  /** A removal holds for the word in any case and spelling, since compounds and guesses do not depend on those. */
  withoutRemoved(word: string, analyses: Analysis[]): Analysis[] {
    const removals = this.#changes.removalsOfVariants(word);
    const fold = (text: string): string => this.spelling.fold(text, foldCase);
    const isRemoved = ({ lemma, tag }: Analysis): boolean =>
      removals.some((removal) =>
        matches({ lemma: fold(removal.lemma), tag: removal.tag }, { form: word, lemma: fold(lemma), tag }),
      );
    return this.#base.withoutRemoved(word, analyses).filter((analysis) => !isRemoved(analysis));
  }

  normalize(text: string): string {
    return this.#base.normalize(text);
  }
}
