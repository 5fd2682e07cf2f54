/** Whether a file was built with `--guesser-only`, and so has no dictionary. */
export function isGuesserOnly({ counts }: { counts: Readonly<Record<string, number>> }): boolean {
  return counts.paradigms === 0;
}
