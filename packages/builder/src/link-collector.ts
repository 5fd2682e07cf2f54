import { automatonOfKeys, KeyList, ListTable, withRoom } from '@lemmata/dafsa';
import type { LinkEdit, LinkTable } from '@lemmata/emitter';
import { Interner } from '@lemmata/model';
import { align, pairOfTexts, type Thresholds } from '@lemmata/runtime/internal';

const THRESHOLDS: Thresholds = { longestPrefix: 8, eitherWay: true, accepts: (run, best) => run > best + 1 };

/** The edit that keeps the most of `from`, where either word may have a prefix that the other lacks. */
function editBetween(from: string, to: string): LinkEdit {
  const { formStart, lemmaStart, kept } = align(pairOfTexts(to, from), THRESHOLDS);
  return {
    frontCut: lemmaStart,
    endCut: from.length - lemmaStart - kept,
    prepend: to.slice(0, formStart),
    append: to.slice(formStart + kept),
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
    const edits = new Interner<LinkEdit>();
    const listKeys = new ListTable();
    const lists: LinkEdit[][] = [];
    let list = new Int32Array(16);
    let pairs = 0;
    const words = automatonOfKeys(keys, (copies) => {
      const word = keys.text(copies[0]);
      if (copies.length > 1) copies.sort((left, right) => others.compare(left, right));
      list = withRoom(list, copies.length);
      let length = 0;
      for (let i = 0; i < copies.length; i++) {
        if (i > 0 && others.compare(copies[i - 1], copies[i]) === 0) continue;
        const edit = editBetween(word, others.text(copies[i]));
        const { frontCut, endCut, prepend, append } = edit;
        list[length++] = edits.intern(
          edit,
          String.fromCharCode(frontCut, endCut, prepend.length) + prepend + append,
        );
      }
      pairs += length;
      const id = listKeys.intern(list, length);
      lists[id] ??= Array.from(list.subarray(0, length), (edit) => edits.values[edit]);
      return id;
    });
    return { words, lists, pairs };
  }
}
