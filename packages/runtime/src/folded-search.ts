import type { Dictionary } from './dictionary.js';

/** Steps of one search. Real words need a few dozen; a file that holds every variant of a word could need 2^n. */
const MAX_STEPS = 50_000;

/** Strings by the first unit of their folded text. The empty one is under NaN. */
type FoldedIndex = Map<number, [text: string, folded: string][]>;

/** Makes all case variants equal, `ß` and `SS` or `ς` and `σ` among them. */
export function foldCase(text: string): string {
  return text.toUpperCase().toLowerCase().replaceAll('ς', 'σ');
}

/** Finds the stored forms that equal a text once both are folded. It walks the variants and never lists them. */
export class FoldedSearch {
  /** It must treat each character alone, whatever its neighbours. */
  readonly fold: (text: string) => string;
  readonly #dictionary: Dictionary;
  readonly #units: FoldedIndex;
  readonly #prefixes: FoldedIndex;
  readonly #endings: (FoldedIndex | undefined)[] = [];

  constructor(dictionary: Dictionary, fold: (text: string) => string) {
    this.fold = fold;
    this.#dictionary = dictionary;
    this.#units = this.#index(Array.from(dictionary.stems.alphabet, (unit) => String.fromCharCode(unit)));
    this.#prefixes = this.#index(dictionary.paradigms.prefixes);
  }

  /**
   * Offers every candidate form that matches `folded` from `start` up to some `end`, perhaps more than once.
   * `Dictionary.find` has the last word: it knows which prefixes go with which endings, and the places.
   */
  walk(folded: string, start: number, visit: (form: string, end: number) => void): void {
    const { stems, firstLexeme, lexemeParadigm } = this.#dictionary;
    let steps = MAX_STEPS;
    const eachMatch = (index: FoldedIndex, at: number, take: (text: string, end: number) => void): void => {
      for (const initial of at < folded.length ? [NaN, folded.charCodeAt(at)] : [NaN]) {
        for (const [text, key] of index.get(initial) ?? []) {
          if (steps-- < 0) return;
          if (folded.startsWith(key, at)) take(text, at + key.length);
        }
      }
    };
    const paths: [state: number, text: string, at: number][] = [];
    eachMatch(this.#prefixes, start, (prefix, end) => paths.push([0, prefix, end]));
    for (let path; steps > 0 && (path = paths.pop());) {
      const [state, text, at] = path;
      const stemClass = stems.value(state);
      for (
        let lexeme = firstLexeme[stemClass];
        lexeme < firstLexeme[stemClass + 1] && steps-- > 0;
        lexeme++
      ) {
        eachMatch(this.#endingsOf(lexemeParadigm[lexeme]), at, (ending, end) => visit(text + ending, end));
      }
      eachMatch(this.#units, at, (unit, end) => {
        const next = stems.step(state, unit.charCodeAt(0));
        if (next) paths.push([next, text + unit, end]);
      });
    }
  }

  /** The candidate forms that fold to the same text as `word`, in code-unit order. */
  variants(word: string): string[] {
    const folded = this.fold(word);
    const forms = new Set<string>();
    this.walk(folded, 0, (form, end) => end === folded.length && forms.add(form));
    return [...forms].sort();
  }

  #endingsOf(paradigm: number): FoldedIndex {
    const { firstCell, cellEnding, endings } = this.#dictionary.paradigms;
    return (this.#endings[paradigm] ??= this.#index(
      Array.from(
        new Set(cellEnding.subarray(firstCell[paradigm], firstCell[paradigm + 1])),
        (ending) => endings[ending],
      ),
    ));
  }

  #index(texts: string[]): FoldedIndex {
    const index: FoldedIndex = new Map();
    for (const text of texts) {
      const folded = this.fold(text);
      const initial = folded.charCodeAt(0);
      if (!index.get(initial)?.push([text, folded])) index.set(initial, [[text, folded]]);
    }
    return index;
  }
}
