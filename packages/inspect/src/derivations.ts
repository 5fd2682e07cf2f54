import { compareText } from '@lemmata/model';
import { check, DERIVATION_SECTION, Links, MAX_TEXT_UNITS } from '@lemmata/runtime/internal';
import type { DerivationChange } from './changes.js';
import { pairUp } from './pair-up.js';
import type { Stored } from './stored.js';

type Link = Omit<DerivationChange, 'state'>;

/** Every link of a file, in order of base and then of derived word. */
function* linksOf(stored: Stored): Generator<Link> {
  const reader = stored.reader(DERIVATION_SECTION);
  if (!reader) return;
  const links = new Links(reader);
  const { firstArc, units, targets, values } = links.words;
  let basesLeft = stored.lexicon.info.counts.derivations;
  const paths: [state: number, base: string][] = [[0, '']];
  while (paths.length > 0) {
    const [state, base] = paths.pop()!;
    if (values[state] >= 0) basesLeft--;
    check(basesLeft >= 0 && base.length <= MAX_TEXT_UNITS, 'derivations');
    if (values[state] >= 0) for (const derived of links.get(base).sort()) yield { base, derived };
    for (let arc = firstArc[state + 1] - 1; arc >= firstArc[state]; arc--)
      paths.push([targets[arc], base + String.fromCharCode(units[arc])]);
  }
}

export function* compareDerivations(before: Stored, after: Stored): Generator<DerivationChange> {
  const order = (a: Link, b: Link): number =>
    compareText(a.base, b.base) || compareText(a.derived, b.derived);
  for (const [old, now] of pairUp(linksOf(before), linksOf(after), order)) {
    if (!now) yield { ...old, state: 'removed' };
    else if (!old) yield { ...now, state: 'added' };
  }
}
