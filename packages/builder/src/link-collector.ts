import { automatonOfKeys, KeyList } from '@lemmata/dafsa';
import type { LinkEdit, LinkTable } from '@lemmata/emitter';
import { Interner } from '@lemmata/model';
import { sharedLength } from './stem-finder.js';

/** A prefix longer than this is not looked for. */
const MAX_PREFIX_UNITS = 8;

const startsCharacter = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) !== 0xdc00;

/** The edit that keeps the most of `from`, where either word may have a prefix that the other lacks. */
function editBetween(from: string, to: string): LinkEdit {
  let best = { frontCut: 0, added: 0, shared: sharedLength(from, to) };
  for (let skip = 1; skip <= MAX_PREFIX_UNITS; skip++) {
    for (const [frontCut, added] of [
      [skip, 0],
      [0, skip],
    ]) {
      if (from[frontCut] !== to[added] || !startsCharacter(from, frontCut)) continue;
      const shared = sharedLength(from.slice(frontCut), to.slice(added));
      if (shared > best.shared + 1) best = { frontCut, added, shared };
    }
  }
  const { frontCut, added, shared } = best;
  return {
    frontCut,
    endCut: from.length - frontCut - shared,
    prepend: to.slice(0, added),
    append: to.slice(added + shared),
  };
}

/** Pairs of related words, in any order and with duplicates. */
export class LinkCollector {
  private readonly from = new KeyList();
  private readonly to = new KeyList();

  get isEmpty(): boolean {
    return this.from.size === 0;
  }

  add(from: string, to: string): void {
    this.from.add(from);
    this.to.add(to);
  }

  /** The table that leads from each pair's first word to its second, or back, and the number of distinct pairs. */
  table(direction: 'forward' | 'backward'): LinkTable & { pairs: number } {
    const [keys, others] = direction === 'forward' ? [this.from, this.to] : [this.to, this.from];
    const lists = new Interner<LinkEdit[]>();
    let pairs = 0;
    const words = automatonOfKeys(keys, (copies) => {
      const word = keys.text(copies[0]);
      const related = [...new Set(Array.from(copies, (copy) => others.text(copy)))].sort();
      const edits = related.map((other) => editBetween(word, other));
      pairs += edits.length;
      return lists.intern(edits, JSON.stringify(edits));
    });
    return { words, lists: lists.values, pairs };
  }
}
