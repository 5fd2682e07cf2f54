import type { LexiconInfo } from '@lemmata/runtime';

/** Whether a file was built with `--guesser-only`, and so has no dictionary. */
export function isGuesserOnly({ counts }: Pick<LexiconInfo, 'counts'>): boolean {
  return counts.paradigms === 0;
}
