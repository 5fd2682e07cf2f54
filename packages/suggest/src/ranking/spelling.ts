/** These stand before and after a lemma's letters. `END` is the first of three, one for each use of capitals. */
export const [START, END] = [-1, 0x10000];

/** A lemma as the models see it: `text` has its small letters from `start` up to `end`, between `START` and its `END`. */
export interface Spelling {
  text: Int32Array;
  start: number;
  end: number;
}

/** 0 for a common word, 1 for a capital at the start, 2 for other capitals. */
export const capitalsOf = ({ text, end }: Spelling): number => text[end] - END;

/** Writes a lemma, given also in small letters, into a text from `at` on. It takes two places more than it has letters. */
export function spell(lemma: string, letters: string, text: Int32Array, at: number): Spelling {
  text[at++] = START;
  for (let index = 0; index < letters.length; index++) text[at + index] = letters.charCodeAt(index);
  const end = at + letters.length;
  text[end] = END + (letters === lemma ? 0 : letters.slice(1) === lemma.slice(1) ? 1 : 2);
  return { text, start: at, end };
}

export function spellingOf(lemma: string): Spelling {
  const letters = lemma.toLowerCase();
  return spell(lemma, letters, new Int32Array(letters.length + 2), 0);
}

/** How many letters two lemmas start with in common. */
export function sharedLetters(one: Spelling, other: Spelling): number {
  const most = Math.min(one.end - one.start, other.end - other.start);
  let shared = 0;
  while (shared < most && one.text[one.start + shared] === other.text[other.start + shared]) shared++;
  return shared;
}
