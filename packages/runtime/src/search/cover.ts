import { locateLemma } from '../analogy/alignment.js';
import type { Dictionary } from '../core/dictionary.js';
import { append } from '../core/maps.js';

/** A stem may match this many other words for each stem that it saves. */
const STEM_COST = 2;
/** Only a whole form may be shorter, not counting its inflectional prefix. */
const MIN_STEM_UNITS = 3;
/**
 * A stem stops short of the lemma's end only where this many different endings start. The lexicon cannot vouch for
 * it alone, since texts hold words that it lacks.
 */
const MIN_BRANCHES = 4;
/** Counting other words stops here, far past any number that could be accepted. */
const MAX_COUNT = 500;

/** How many words of the dictionary have a stem that starts with `text`, and with none of `except`. */
function countWords({ stems }: Dictionary, text: string, except: readonly string[]): number {
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    start = stems.step(start, text.charCodeAt(i));
    if (start === 0) return 0;
  }
  const paths: [state: number, stem: string][] = [[start, text]];
  let count = 0;
  while (count < MAX_COUNT && paths.length) {
    const [state, stem] = paths.pop()!;
    if (except.includes(stem)) continue;
    // A stem that is the text itself is most likely the keyword's own.
    if (stems.values[state] >= 0 && stem !== text) count++;
    for (let arc = stems.firstArc[state]; arc < stems.firstArc[state + 1]; arc++)
      paths.push([stems.targets[arc], stem + String.fromCharCode(stems.units[arc])]);
  }
  return count;
}

function groupBy(texts: Iterable<string>, keyOf: (text: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const text of texts) append(groups, keyOf(text), text);
  return groups;
}

/** Covers sorted forms from the leaves of their trie upwards: a branching replaces the stems below it where that pays. */
function coverSorted(dictionary: Dictionary, lemma: string, forms: string[]): string[] {
  let shared = '';
  for (const letter of forms[0]) {
    if (!forms.at(-1)!.startsWith(letter, shared.length)) break;
    shared += letter;
  }
  if (shared === forms[0]) return [shared];
  const branches = [
    ...groupBy(forms, (form) => String.fromCodePoint(form.codePointAt(shared.length)!)).values(),
  ];
  const below = branches.flatMap((branch) => coverSorted(dictionary, lemma, branch));
  const isTooShort =
    shared.length < MIN_STEM_UNITS ||
    (shared !== lemma && lemma.startsWith(shared) && branches.length < MIN_BRANCHES);
  return isTooShort || countWords(dictionary, shared, below) > STEM_COST * (below.length - 1)
    ? below
    : [shared];
}

/** Few and long prefixes that cover some forms of a lemma. Those behind each inflectional prefix are covered apart. */
export function cover(dictionary: Dictionary, lemma: string, forms: Iterable<string>): string[] {
  const groups = groupBy(
    new Set(forms),
    (form) => locateLemma(form, lemma, dictionary.paradigms.prefixes).prefix,
  );
  return [...groups].flatMap(([prefix, group]) =>
    coverSorted(dictionary, lemma, group.map((form) => form.slice(prefix.length)).sort()).map(
      (stem) => prefix + stem,
    ),
  );
}

/** The stems in code-unit order, less those that another one starts. */
export function shortest(stems: readonly string[]): string[] {
  const kept: string[] = [];
  for (const stem of stems.toSorted()) {
    if (stem && !(kept.length && stem.startsWith(kept.at(-1)!))) kept.push(stem);
  }
  return kept;
}
