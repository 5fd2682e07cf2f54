/** A lemma as the models see it. */
export interface Spelling {
  /** In lower case. */
  letters: string;
  /** 0 for a common word, 1 for a capital at the start, 2 for other capitals. */
  capitals: number;
}

export function spellingOf(lemma: string): Spelling {
  const letters = lemma.toLowerCase();
  return { letters, capitals: letters === lemma ? 0 : letters.slice(1) === lemma.slice(1) ? 1 : 2 };
}
