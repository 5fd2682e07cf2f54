import type { Hit } from './analysis.js';
import type { Contents } from './contents.js';
import type { Forms } from './forms.js';
import { append } from './maps.js';

/** Steps of one search. Real words need a few dozen; a file that holds every variant of a word could need 2^n. */
const MAX_STEPS = 50_000;

/** Makes all case variants equal, `ß` and `SS` or `ς` and `σ` among them. */
export function foldCase(text: string): string {
  return foldLetters(text.toUpperCase());
}

/** Folds case and apostrophes unit for unit, so that positions stay as they are. */
export function foldLetters(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ').replaceAll('’', "'");
}

/** Folds case and drops diacritics, also the strokes that Unicode does not decompose. */
export function foldDiacritics(text: string): string {
  return foldCase(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[łđøħ]/g, (letter) => 'ldoh'['łđøħ'.indexOf(letter)]);
}

/** Makes the variants of a text equal. It must treat each character alone, whatever its neighbours. */
export type Fold = (text: string) => string;

/** Stands for the first unit of an empty text. */
const NOTHING = -1;

/** Finds the stored forms that equal a text once both are folded. It walks the variants and never lists them. */
export class FoldedSearch {
  readonly fold: Fold;
  /** The lexicon's units by the first unit that they fold to. Those that fold to nothing are under `NOTHING`. */
  readonly #choices = new Map<number, [unit: string, folded: string][]>();

  constructor({ dictionary: { stems, paradigms }, addedUnits }: Contents, fold: Fold) {
    this.fold = fold;
    const stemUnits = Array.from(stems.alphabet, (unit) => String.fromCharCode(unit));
    const allText = [...stemUnits, ...paradigms.prefixes, ...paradigms.endings, addedUnits].join('');
    for (const unit of [...new Set(allText.split(''))].sort()) {
      const folded = fold(unit);
      append(this.#choices, folded ? folded.charCodeAt(0) : NOTHING, [unit, folded]);
    }
  }

  /** Calls `visit` for each start of a stored form that matches `folded` from `start` up to some `end`. */
  walk(
    forms: Forms,
    folded: string,
    start: number,
    visit: (state: number, text: string, end: number) => void,
  ): void {
    const silent = this.#choices.get(NOTHING) ?? [];
    const paths: [state: number, text: string, end: number][] = [[forms.root, '', start]];
    for (let steps = 0; steps < MAX_STEPS && paths.length; steps++) {
      const [state, text, end] = paths.pop()!;
      visit(state, text, end);
      const choices = this.#choices.get(folded.charCodeAt(end)) ?? [];
      for (const [unit, key] of silent.length ? [...silent, ...choices] : choices) {
        if (key.length > 1 && !folded.startsWith(key, end)) continue;
        const next = forms.step(state, unit.charCodeAt(0));
        if (next) paths.push([next, text + unit, end + key.length]);
      }
    }
  }

  /** The readings of all the forms that fold to the same text as `word` and may stand at one of `places`. */
  hits(forms: Forms, word: string, places: number): Hit[] {
    const folded = this.fold(word);
    const hits: Hit[] = [];
    this.walk(forms, folded, 0, (state, form, end) => {
      if (end === folded.length) forms.hits(state, form, places, hits);
    });
    return hits;
  }
}
