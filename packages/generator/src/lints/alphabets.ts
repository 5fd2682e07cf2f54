import type { Syntax } from '@lemmata/ingest';
import type { Warn } from '../faults.js';
import type { SpellingRule } from '../spelling/spelling-rules.js';

function charactersOf({ members }: Syntax.ListNode): { character: string; at: Syntax.Token }[] {
  return members
    .filter(({ kind, text }) => kind === 'string' || (kind !== 'mark' && [...text].length === 1))
    .flatMap((at) => [...at.text].map((character) => ({ character, at })));
}

const isOpen = ({ members }: Syntax.ListNode): boolean => members.some(({ kind }) => kind === 'mark');

/** Warns of a single character that is meant as an archiphoneme, as in twolc, though `?` makes it a surface symbol too. */
export function lintAlphabets(
  [lexical, surface]: readonly Syntax.ListNode[],
  rules: readonly SpellingRule[],
  warn: Warn,
): void {
  if (!surface || !isOpen(surface)) return;
  const listed = new Set(charactersOf(surface).map(({ character }) => character));
  const replaced = new Set(rules.flatMap(({ foci }) => foci.flatMap((focus) => focus.lexical)));
  for (const { character, at } of charactersOf(lexical)) {
    // Beside `?`, there is no other reason to list a character.
    const isSpecial =
      isOpen(lexical) || (/[^\p{Ll}\p{Lo}\p{M}]/u.test(character) && replaced.has(character.codePointAt(0)!));
    if (!isSpecial || listed.has(character)) continue;
    const name = /\p{L}/u.test(character) ? character.repeat(2) : 'mark';
    warn(
      at,
      `${character} is no archiphoneme: the ? of the surface alphabet covers it, so it can stay in a form`,
      `Give it a longer name, such as ${name}, and write that as &${name}; in strings. If it may stay, list it in both alphabets.`,
    );
  }
}
