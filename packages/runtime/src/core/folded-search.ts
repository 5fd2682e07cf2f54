import type { Hit } from './analysis.js';
import type { Dictionary } from './dictionary.js';
import type { FormAutomaton } from './form-automaton.js';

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

/** The parts of a dictionary that hold all its units. */
interface Spellings {
  stems: Dictionary['stems'];
  paradigms: { prefixes: string[]; endings: string[] };
}

/** Finds the stored forms that equal a text once both are folded. It walks the variants and never lists them. */
export class FoldedSearch {
  /** It must treat each character alone, whatever its neighbours. */
  readonly fold: (text: string) => string;
  /** The lexicon's units by the first unit that they fold to. Those that fold to nothing are under NaN. */
  readonly #choices = new Map<number, [unit: string, folded: string][]>();

  constructor({ stems, paradigms }: Spellings, fold: (text: string) => string) {
    this.fold = fold;
    const stemUnits = Array.from(stems.alphabet, (unit) => String.fromCharCode(unit));
    for (const unit of [
      ...new Set([...stemUnits, ...paradigms.prefixes, ...paradigms.endings].join('').split('')),
    ].sort()) {
      const folded = fold(unit);
      const initial = folded.charCodeAt(0);
      if (!this.#choices.get(initial)?.push([unit, folded])) this.#choices.set(initial, [[unit, folded]]);
    }
  }

  /** Calls `visit` for each start of a stored form that matches `folded` from `start` up to some `end`. */
  walk(
    forms: FormAutomaton,
    folded: string,
    start: number,
    visit: (state: number, text: string, end: number) => void,
  ): void {
    const silent = this.#choices.get(NaN) ?? [];
    const paths: [state: number, text: string, end: number][] = [[forms.root, '', start]];
    for (let path, steps = 0; steps++ < MAX_STEPS && (path = paths.pop());) {
      const [state, text, end] = path;
      visit(state, text, end);
      const choices = (end < folded.length && this.#choices.get(folded.charCodeAt(end))) || [];
      for (const [unit, key] of silent.length ? [...silent, ...choices] : choices) {
        const next = (key.length < 2 || folded.startsWith(key, end)) && forms.step(state, unit.charCodeAt(0));
        if (next) paths.push([next, text + unit, end + key.length]);
      }
    }
  }

  /** The readings of all the forms that fold to the same text as `word` and may stand at one of `places`. */
  hits(forms: FormAutomaton, word: string, places: number): Hit[] {
    const folded = this.fold(word);
    const hits: Hit[] = [];
    this.walk(
      forms,
      folded,
      0,
      (state, form, end) => end === folded.length && forms.hits(state, form, places, hits),
    );
    return hits;
  }
}
