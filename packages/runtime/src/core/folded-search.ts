import type { Hit } from './analysis.js';
import type { Contents } from './contents.js';
import type { Fold } from './folds.js';
import type { Forms } from './forms.js';
import { append } from './maps.js';

export { foldCase, foldDiacritics, foldLetters } from './folds.js';

/** Steps of one search. Real words need a few dozen; a file that holds every variant of a word could need 2^n. */
const MAX_STEPS = 200_000;
/** Stands for the first unit of an empty text. */
const NOTHING = -1;

/** A text that forms may have, and what stands for it in a folded query. */
type Choice = [stored: string, key: string];

/** Finds the stored forms that equal a text once both are folded. It walks the variants and never lists them. */
export class FoldedSearch {
  /** Folds a query as the lexicon's spelling asks. */
  readonly fold: Fold;
  /** By the first unit of their key. */
  readonly #choices = new Map<number, Choice[]>();

  constructor({ dictionary: { stems, paradigms }, addedUnits, spelling }: Contents, fold: Fold) {
    this.fold = (text) => spelling.fold(text, fold);
    const stemUnits = Array.from(stems.alphabet, (unit) => String.fromCharCode(unit));
    const allText = [...stemUnits, ...paradigms.prefixes, ...paradigms.endings, addedUnits].join('');
    for (const unit of [...new Set(allText.split(''))].sort()) this.#add(unit, this.fold(unit));
    for (const [typed, stored] of spelling.settings.equivalents) {
      const key = this.fold(typed);
      // Where the fold takes the dots off `ü`, a plain `u` must not come to stand for `ue`.
      if (key !== spelling.lower(typed) || key === this.fold(stored)) continue;
      const [small, capitals] = [spelling.lower(stored), stored.toUpperCase()];
      for (const text of new Set([small, capitals, capitals.slice(0, 1) + small.slice(1)]))
        this.#add(text, key);
    }
  }

  /** Calls `visit` for each start of a stored form that matches `folded` from `start` up to some `end`. */
  walk(
    forms: Forms,
    folded: string,
    start: number,
    visit: (state: number, text: string, end: number) => void,
  ): void {
    const paths: [state: number, text: string, end: number][] = [[forms.root, '', start]];
    let steps = 0;
    while (paths.length && steps < MAX_STEPS) {
      const [state, text, end] = paths.pop()!;
      visit(state, text, end);
      for (const [stored, key] of this.#choicesAt(folded, end)) {
        steps++;
        const next = folded.startsWith(key, end) && forms.walk(stored, 0, state);
        if (next) paths.push([next, text + stored, end + key.length]);
      }
    }
  }

  /** The readings of all the forms that fold to the same text as `word` and may stand at one of `places`. */
  hits(forms: Forms, word: string, places: number): Hit[] {
    const folded = this.fold(word);
    const found = new Set<string>();
    this.walk(forms, folded, 0, (_, form, end) => {
      if (end === folded.length) found.add(form);
    });
    return [...found].flatMap((form) => forms.find(form, places));
  }

  #add(stored: string, key: string): void {
    append(this.#choices, key ? key.charCodeAt(0) : NOTHING, [stored, key]);
  }

  #choicesAt(folded: string, at: number): Choice[] {
    let choices = this.#choices.get(folded.charCodeAt(at)) ?? [];
    // A letter of two units, as in Adlam, has no case unit by unit.
    if (folded.codePointAt(at)! > 0xffff) {
      const letter = folded.slice(at, at + 2);
      if (letter !== letter.toUpperCase()) choices = [...choices, [letter.toUpperCase(), letter]];
    }
    return this.#choices.get(NOTHING)?.concat(choices) ?? choices;
  }
}
