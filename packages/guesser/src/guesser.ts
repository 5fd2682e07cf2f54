import type { Automaton } from '@lemmata/dafsa';
import type { Endstring, FactoredEntries, GuessTables, Slot, Stems } from '@lemmata/model';

/** How the file's format spells a key: the word's context, then its UTF-16 units from last to first. */
export interface KeyScheme {
  /** Words that start with the same inflectional prefix, or with a capital, have the same context. */
  contextOf(word: string): number;
  /** Every context that a word may have, in ascending order. */
  contexts: readonly number[];
  /** The context of the linguist's endstrings, which is above those. */
  endstringContext: number;
  /** The context of the beginnings of stems, which is above that, and how many units each has. */
  beginningContext: number;
  beginningUnits: number;
  /** The unit that follows a whole word. No text has it in that place. */
  wordStart: number;
}

export interface GuesserInput {
  entries: FactoredEntries;
  endstrings: readonly Endstring[];
  scheme: KeyScheme;
}

export interface Guesser {
  tables: GuessTables;
  /** Maps keys to the numbers of lists. */
  automaton: Automaton;
  counts: Record<string, number>;
}

/** False for the slot of a compound element. */
export const isWord = ({ places }: Slot): boolean => (places & 1) !== 0;

/** A stem, or its first `most` units. */
export function stemText({ units, starts, ends }: Stems, stem: number, most = Infinity): string {
  let text = '';
  for (let at = starts[stem]; at < ends[stem] && text.length < most; at++)
    text += String.fromCharCode(units[at]);
  return text;
}

/** Visits each run of stems that have the same first `length` units. A shorter stem is a run of its own. */
export function runsOfStems(
  stems: Stems,
  length: number,
  visit: (beginning: string, from: number, to: number) => void,
): void {
  const { units, starts, ends } = stems;
  const startsAlike = (first: number, stem: number): boolean => {
    if (ends[first] - starts[first] < length || ends[stem] - starts[stem] < length) return false;
    for (let at = 0; at < length; at++)
      if (units[starts[first] + at] !== units[starts[stem] + at]) return false;
    return true;
  };
  for (let from = 0, to = 1; from < starts.length; from = to++) {
    while (to < starts.length && startsAlike(from, to)) to++;
    visit(stemText(stems, from, length), from, to);
  }
}
