import type { Syntax } from '@lemmata/ingest';
import { LIMITS } from '@lemmata/model';
import { fault } from './faults.js';
import { keyOfChain, type Affix, type Affixes, type Chain, type MetConstraints } from './spelling/affixes.js';
import type { Ending } from './stem-lines.js';

/** A root with the affixes that all the forms on this stem have. */
export interface Stem extends Chain {
  root: string;
  /** Equal for stems with the same affixes. */
  shape: string;
}

const NO_AFFIXES: readonly Affix[] = [];

export function makeStem(root: string, before = NO_AFFIXES, after = NO_AFFIXES): Stem {
  return { root, before, after, shape: keyOfChain({ before, after }) };
}

/** Cuts a stem's text after each `&-;`, which ends a prefix, and before each `&+;`, which begins a suffix. */
export function readStem(
  text: string,
  affixes: Affixes,
  metConstraints: MetConstraints,
  at: Syntax.Location,
): Stem {
  if (text.length > LIMITS.formBytes) {
    throw fault(
      at,
      `a stem has at most ${LIMITS.formBytes} characters`,
      'Check for a missing quote or separator.',
    );
  }
  if (!text.includes('&')) return { root: text, before: NO_AFFIXES, after: NO_AFFIXES, shape: '' };
  const prefixes = text.split('&-;');
  const [root, ...suffixes] = prefixes.pop()!.split('&+;');
  if (prefixes.some((prefix) => prefix.includes('&+;'))) {
    throw fault(at, `the stem ${text} has a prefix after a suffix`, 'Put every &-; before the first &+;');
  }
  return makeStem(
    root,
    prefixes.map((prefix) => affixes.affix(prefix, 'prefix', metConstraints, at)),
    suffixes.map((suffix) => affixes.affix(suffix, 'suffix', metConstraints, at)),
  );
}

/** The stem without a matching ending of its root and suffixes. The root must keep a symbol. */
export function cutStem(stem: Stem, endings: readonly Ending[], affixes: Affixes): Stem | undefined {
  const text = stem.after.reduce((start, { deep }) => start + deep, stem.root);
  let match;
  for (const ending of endings) match ??= ending(text);
  if (!match?.[0]) return undefined;
  const root = match[0].slice(0, stem.root.length);
  const after: Affix[] = [];
  let rest = match[0].slice(root.length);
  for (const { deep, role, metConstraints } of stem.after) {
    if (rest) after.push(affixes.affix(rest.slice(0, deep.length), role, metConstraints));
    rest = rest.slice(deep.length);
  }
  return makeStem(root, stem.before, after);
}
