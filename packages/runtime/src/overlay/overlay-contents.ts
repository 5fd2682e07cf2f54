import { Contents } from '../core/contents.js';
import type { Dictionary } from '../core/dictionary.js';
import { FoldedSearch } from '../core/folded-search.js';
import type { FormAutomaton } from '../core/form-automaton.js';
import { COMPOUND_SECTION } from '../format/format.js';
import type { LexiconInfo } from '../core/info.js';
import type { SectionReader } from '../format/section-reader.js';
import type { Changes } from './changes.js';
import { type Members, OverlayForms } from './overlay-forms.js';
import { wordPlaces } from './word-places.js';

/** Where the numbers of the compound section have the length of the longest enclitic. */
const LONGEST_ENCLITIC = 2;

/** An open file as a user's changes make it look. It shares the base's tables and alters none. */
export class OverlayContents implements Members<Contents> {
  readonly info: LexiconInfo;
  readonly dictionary: Dictionary;
  /** It reaches the dictionary only through `forms` and `search`. */
  readonly findAnyCase = Contents.prototype.findAnyCase;
  readonly #base: Contents;
  readonly #changes: Changes;
  readonly #searches = new Map<unknown, { alphabet: string; search: FoldedSearch }>();
  #forms: OverlayForms | undefined;

  constructor(base: Contents, changes: Changes) {
    this.#base = base;
    this.#changes = changes;
    this.info = base.info;
    this.dictionary = base.dictionary;
  }

  get forms(): FormAutomaton {
    const { forms } = this.#base;
    if (this.#forms?.base !== forms) {
      this.#forms = new OverlayForms(forms, this.#changes, (tag) =>
        wordPlaces(this.dictionary.paradigms, tag),
      );
    }
    return this.#forms as Members<FormAutomaton> as FormAutomaton;
  }

  section<T>(name: string, unpack: (reader: SectionReader) => T): T | undefined {
    const section = this.#base.section(name, unpack);
    if (name !== COMPOUND_SECTION || !section) return section;
    const rules = section as unknown as Int32Array;
    const { longestEnclitic } = this.#changes;
    return longestEnclitic > rules[LONGEST_ENCLITIC]
      ? (rules.with(LONGEST_ENCLITIC, longestEnclitic) as T)
      : section;
  }

  /** A search must know every unit, so it is made anew when an added form brings one. */
  search(fold: (text: string) => string): FoldedSearch {
    const alphabet = this.#alphabet;
    if (this.#searches.get(fold)?.alphabet !== alphabet) {
      const { stems, paradigms } = this.dictionary;
      const texts = { prefixes: [...paradigms.prefixes, alphabet], endings: paradigms.endings };
      this.#searches.set(fold, { alphabet, search: new FoldedSearch({ stems, paradigms: texts }, fold) });
    }
    return this.#searches.get(fold)!.search;
  }

  normalize(text: string): string {
    return this.#base.normalize(text);
  }

  /** The units of the added forms, in this overlay and in any below it. */
  get #alphabet(): string {
    const base: Members<Contents> = this.#base;
    return (base instanceof OverlayContents ? base.#alphabet : '') + this.#changes.alphabet;
  }
}
