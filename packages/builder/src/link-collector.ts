import { automatonOfKeys, KeyList, ListTable, textOfUnits, withRoom } from '@lemmata/dafsa';
import type { LinkEdit, LinkTable } from '@lemmata/emitter';
import { align, type Thresholds, type WordPair } from '@lemmata/runtime/internal';

const THRESHOLDS: Thresholds = { longestPrefix: 8, eitherWay: true, accepts: (run, best) => run > best + 1 };
/** An edit's key has its two cuts and the length of its prefix, and then the units of its prefix and its ending. */
const HEADER = 3;

/** Finds and numbers the edits that lead from words of one list to words of another, without making strings of them. */
class LinkEdits implements WordPair {
  readonly values: LinkEdit[] = [];
  formLength = 0;
  private lemmaLength = 0;
  private lemma = 0;
  private form = 0;
  private readonly keys = new ListTable();
  private key = new Int32Array(64);

  constructor(
    private readonly from: KeyList,
    private readonly to: KeyList,
  ) {}

  shared(formStart: number, lemmaStart: number): number {
    const forms = this.to.units;
    const lemmas = this.from.units;
    const form = this.form + formStart;
    const lemma = this.lemma + lemmaStart;
    const most = Math.min(this.formLength - formStart, this.lemmaLength - lemmaStart);
    let shared = 0;
    while (shared < most && forms[form + shared] === lemmas[lemma + shared]) shared++;
    return shared > 0 && (forms[form + shared - 1] & 0xfc00) === 0xd800 ? shared - 1 : shared;
  }

  /** The edit that keeps the most of a pair's first word, where either may have a prefix that the other lacks. */
  intern(pair: number): number {
    const { from, to } = this;
    const form = (this.form = to.starts[pair]);
    const formEnd = to.starts[pair + 1];
    this.formLength = formEnd - form;
    this.lemmaLength = from.starts[pair + 1] - (this.lemma = from.starts[pair]);
    const { formStart, lemmaStart, kept } = align(this, THRESHOLDS);
    if (HEADER + this.formLength > this.key.length) this.key = new Int32Array(HEADER + this.formLength);
    const { key } = this;
    key[0] = lemmaStart;
    key[1] = this.lemmaLength - lemmaStart - kept;
    key[2] = formStart;
    let length = HEADER;
    for (let at = form; at < form + formStart; at++) key[length++] = to.units[at];
    for (let at = form + formStart + kept; at < formEnd; at++) key[length++] = to.units[at];
    const id = this.keys.intern(key, length);
    this.values[id] ??= {
      frontCut: key[0],
      endCut: key[1],
      prepend: textOfUnits(to.units.subarray(form, form + formStart)),
      append: textOfUnits(to.units.subarray(form + formStart + kept, formEnd)),
    };
    return id;
  }
}

/** The pairs of a `LinkCollector` as plain data, which can be sent to another thread. */
export type PackedLinks = Record<'from' | 'to', { units: Uint16Array; starts: Uint32Array; size: number }>;

function shared({ units, starts, size }: KeyList): PackedLinks['from'] {
  const copy = {
    units: new Uint16Array(new SharedArrayBuffer(2 * starts[size])),
    starts: new Uint32Array(new SharedArrayBuffer(4 * (size + 1))),
    size,
  };
  copy.units.set(units.subarray(0, starts[size]));
  copy.starts.set(starts.subarray(0, size + 1));
  return copy;
}

/** Pairs of related words, in any order and with duplicates. */
export class LinkCollector {
  constructor(
    private readonly from = new KeyList(),
    private readonly to = new KeyList(),
  ) {}

  static of({ from, to }: PackedLinks): LinkCollector {
    return new LinkCollector(Object.assign(new KeyList(), from), Object.assign(new KeyList(), to));
  }

  /** Duplicates included. */
  get size(): number {
    return this.from.size;
  }

  /** Moves the pairs to memory that threads share, so that they are held once however they are sent. */
  pack(): PackedLinks {
    const packed = { from: shared(this.from), to: shared(this.to) };
    Object.assign(this.from, packed.from);
    Object.assign(this.to, packed.to);
    return packed;
  }

  add(from: string, to: string): void {
    this.from.add(from);
    this.to.add(to);
  }

  /** The table that leads from each pair's first word to its second, or back, and the number of distinct pairs. */
  table(direction: 'forward' | 'backward'): LinkTable & { pairs: number } {
    const [keys, others] = direction === 'forward' ? [this.from, this.to] : [this.to, this.from];
    const edits = new LinkEdits(keys, others);
    const listKeys = new ListTable();
    const lists: LinkEdit[][] = [];
    let list = new Int32Array(16);
    let pairs = 0;
    const words = automatonOfKeys(keys, (copies) => {
      if (copies.length > 1) copies.sort((left, right) => others.compare(left, right));
      if (copies.length > list.length) list = withRoom(list, copies.length);
      let length = 0;
      for (let at = 0; at < copies.length; at++)
        if (at === 0 || others.compare(copies[at - 1], copies[at]) !== 0)
          list[length++] = edits.intern(copies[at]);
      pairs += length;
      const id = listKeys.intern(list, length);
      lists[id] ??= Array.from(list.subarray(0, length), (edit) => edits.values[edit]);
      return id;
    });
    return { words, lists, pairs };
  }
}
