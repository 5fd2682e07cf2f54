import type { Analysis, Hit } from '../core/analysis.js';
import { analyze, guess } from '../core/analyzer.js';
import type { Contents } from '../core/contents.js';
import { foldLetters } from '../core/folds.js';
import { WordCache } from '../core/word-cache.js';
import { AS_DECIDING, AS_ENCLITIC, AS_FIRST, AS_PROCLITIC } from '../format/format.js';
import { isLetters } from '../text/shapes.js';

const OPENING_PLACES = AS_FIRST | AS_PROCLITIC | AS_DECIDING;

/**
 * What `analyze` gives for words that the dictionary lacks. The search for a word's parts costs more than its guess.
 * Where nothing may open a compound, only an enclitic can be a part, and the ends of words repeat.
 */
export class UnknownWords {
  readonly #contents: Contents;
  /** Whether the file itself, whatever an overlay adds, can cut a word of letters only before an enclitic. */
  readonly #cutsOnlyEnds: boolean;
  readonly #enclitics: WordCache<Hit[]>;

  constructor(contents: Contents) {
    this.#contents = contents;
    this.#cutsOnlyEnds =
      !contents.compoundSettings?.minLoneHead &&
      !contents.dictionary.paradigms.slotPlaces.some((places) => places & OPENING_PLACES);
    this.#enclitics = new WordCache((end) => contents.search(foldLetters).hits(end, AS_ENCLITIC));
  }

  analyze(word: string): Analysis[] {
    return this.#mayHaveParts(word)
      ? analyze(this.#contents, word, undefined, [])
      : guess(this.#contents, word);
  }

  #mayHaveParts(word: string): boolean {
    const { compoundSettings, forms, revision, spelling } = this.#contents;
    if (!this.#cutsOnlyEnds || forms.added.length > 0) return true;
    if (!isLetters(word) || spelling.plain(word) !== word) return true;
    const longest = Math.min(compoundSettings?.longestEnclitic ?? 0, word.length - 1);
    for (let length = 1; length <= longest; length++)
      if (this.#enclitics.get(word.slice(-length), revision).length > 0) return true;
    return false;
  }
}
