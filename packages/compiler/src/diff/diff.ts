import { compareText } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';

interface Cell {
  form: string;
  tag: string;
}

/** How the readings of one lemma differ. A changed reading keeps its form and has another tag. */
export interface LemmaDifference {
  lemma: string;
  added: Cell[];
  removed: Cell[];
  changed: { form: string; oldTag: string; newTag: string }[];
}

function byFormAndTag(left: Cell, right: Cell): number {
  return compareText(left.form, right.form) || compareText(left.tag, right.tag);
}

/** Walks two sorted sequences in step, and pairs the items that compare equal. */
function* pairUp<Item>(
  left: Iterable<Item>,
  right: Iterable<Item>,
  compare: (left: Item, right: Item) => number,
): Generator<[Item, Item] | [Item, undefined] | [undefined, Item]> {
  const [lefts, rights] = [left[Symbol.iterator](), right[Symbol.iterator]()];
  let [a, b] = [lefts.next(), rights.next()];
  while (!a.done || !b.done) {
    const order = a.done ? 1 : b.done ? -1 : compare(a.value, b.value);
    yield [order <= 0 ? a.value : undefined, order >= 0 ? b.value : undefined] as [Item, Item];
    if (order <= 0) a = lefts.next();
    if (order >= 0) b = rights.next();
  }
}

function compareLemma(lemma: string, before: readonly Cell[], after: readonly Cell[]): LemmaDifference {
  const difference: LemmaDifference = { lemma, added: [], removed: [], changed: [] };
  const same = (cell: Cell, index: number): boolean =>
    cell.form === after[index].form && cell.tag === after[index].tag;
  if (before.length === after.length && before.every(same)) return difference;

  const gone: Cell[] = [];
  const come: Cell[] = [];
  for (const [old, now] of pairUp(
    before.toSorted(byFormAndTag),
    after.toSorted(byFormAndTag),
    byFormAndTag,
  )) {
    if (!now) gone.push({ form: old.form, tag: old.tag });
    else if (!old) come.push({ form: now.form, tag: now.tag });
  }
  for (const [old, now] of pairUp(gone, come, (left, right) => compareText(left.form, right.form))) {
    if (!now) difference.removed.push(old);
    else if (!old) difference.added.push(now);
    else difference.changed.push({ form: old.form, oldTag: old.tag, newTag: now.tag });
  }
  return difference;
}

/** The lemmas whose readings differ, in code-unit order. It holds one lemma's readings at a time. */
export function* diff(before: Lexicon, after: Lexicon): Iterable<LemmaDifference> {
  for (const [old, now] of pairUp(lemmasOf(before), lemmasOf(after), ([a], [b]) => compareText(a, b))) {
    const difference = compareLemma(old ? old[0] : now[0], old?.[1] ?? [], now?.[1] ?? []);
    if (difference.added.length + difference.removed.length + difference.changed.length > 0) yield difference;
  }
}
