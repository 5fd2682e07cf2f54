import { type Automaton, automatonOfKeys, KeyList, ListTable, withRoom } from '@lemmata/dafsa';

/** The second unit of a set's number is no byte, so that no state that chooses a set is merged with one that reads text. */
const [LOW_BITS, ABOVE_BYTES] = [15, 256];
const utf8 = new TextEncoder();

/**
 * One field of a dictionary's sequences, as a minimal automaton over bytes. Many sets of texts share it: a key is the
 * number of its set, in two units, and then its bytes. Each key has items, and the distinct lists of items are the sets
 * of the next field. Sequences are so never spelled out whole, which for millions of long tags would take gigabytes.
 */
export class Layer {
  private readonly keys = new KeyList();
  private items = new Int32Array(64);
  private bytes = new Uint8Array(64);
  private units = new Uint16Array(64);

  /** Adds a key of the bytes in `lead` and then of `text`. */
  add(set: number, lead: readonly number[], text: string, item: number): void {
    this.bytes = withRoom(this.bytes, 3 * text.length);
    const { written } = utf8.encodeInto(text, this.bytes);
    const start = 2 + lead.length;
    const units = (this.units = withRoom(this.units, start + written));
    units[0] = set >>> LOW_BITS;
    units[1] = ABOVE_BYTES + (set % 2 ** LOW_BITS);
    units.set(lead, 2);
    for (let at = 0; at < written; at++) units[start + at] = this.bytes[at];
    const key = this.keys.add(units.subarray(0, start + written));
    this.items = withRoom(this.items, key + 1);
    this.items[key] = item;
  }

  /** A final state's value numbers the list of its key's items in `lists`. */
  finish(): { automaton: Automaton; lists: ListTable } {
    const lists = new ListTable();
    const automaton = automatonOfKeys(this.keys, (copies) => {
      const items =
        copies.length === 1
          ? this.items.subarray(copies[0], copies[0] + 1)
          : Int32Array.from(copies, (key) => this.items[key]).sort();
      return lists.intern(items);
    });
    return { automaton, lists };
  }
}

/** The state of a layer at which the keys of a set start. */
export function startOf({ values, firstArc, targets }: Automaton, set: number): number {
  // Sets are numbered without gaps, so each part of the number is the place of its arc.
  const high = targets[firstArc[values.length - 1] + (set >>> LOW_BITS)];
  return targets[firstArc[high] + (set % 2 ** LOW_BITS)];
}
