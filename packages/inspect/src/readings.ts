import { compareText } from '@lemmata/model';
import { AS_WORD } from '@lemmata/runtime/internal';
import type { Cell, LemmaDifference } from './changes.js';
import { pairUp } from './pair-up.js';
import { placeNames, type Row } from './stored.js';

/** One reading before and after. One of the two may be missing. */
export type RowPair = [Row | undefined, Row | undefined];

function byFormAndTag(left: Cell | Row, right: Cell | Row): number {
  return compareText(left.form, right.form) || compareText(left.tag, right.tag);
}

export function pairRows(before: readonly Row[], after: readonly Row[]): RowPair[] {
  const isAligned =
    before.length === after.length &&
    before.every(({ form, tag }, at) => tag === after[at].tag && form === after[at].form);
  if (isAligned) return before.map((row, at) => [row, after[at]]);
  return [...pairUp(before.toSorted(byFormAndTag), after.toSorted(byFormAndTag), byFormAndTag)];
}

/**
 * The words and the elements that one side has and the other lacks. When a word comes or goes whole, its places do
 * so with it and are no news.
 */
function onlyIn(
  side: 0 | 1,
  pairs: readonly RowPair[],
  ignoredInWords: number,
): { words: Cell[]; elements: Cell[] } {
  const words: Cell[] = [];
  const elements: Cell[] = [];
  for (const pair of pairs) {
    const row = pair[side];
    if (!row) continue;
    const { form, tag } = row;
    const ignored = row.places & AS_WORD ? ignoredInWords : 0;
    const beyond = row.places & ~ignored & ~(pair[1 - side]?.places ?? 0);
    if (beyond & AS_WORD) words.push({ form, tag });
    else if (beyond) elements.push({ form, tag, places: placeNames(beyond) });
  }
  return { words: words.sort(byFormAndTag), elements: elements.sort(byFormAndTag) };
}

/** The readings that a lemma gained, lost or has under another tag, if there are any. */
export function compareReadings(
  lemma: string,
  pairs: readonly RowPair[],
  ignoredInWords: number,
): LemmaDifference | undefined {
  const [gone, come] = [onlyIn(0, pairs, ignoredInWords), onlyIn(1, pairs, ignoredInWords)];
  if ([gone, come].every(({ words, elements }) => words.length + elements.length === 0)) return undefined;
  const added: Cell[] = [];
  const removed: Cell[] = [];
  const changed: LemmaDifference['changed'] = [];
  for (const [old, now] of pairUp(gone.words, come.words, (a, b) => compareText(a.form, b.form))) {
    if (!now) removed.push(old);
    else if (!old) added.push(now);
    else changed.push({ form: old.form, oldTag: old.tag, newTag: now.tag });
  }
  return { lemma, added: added.concat(come.elements), removed: removed.concat(gone.elements), changed };
}
