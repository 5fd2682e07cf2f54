import { withRoom } from './grow.js';

const SMALL_GROUP = 24;
const MOST_ARGUMENTS = 8192;

/** The string of some UTF-16 units, lone surrogates included. */
export function textOfUnits(units: Uint16Array): string {
  if (units.length <= MOST_ARGUMENTS) return Reflect.apply(String.fromCharCode, undefined, units);
  return textOfUnits(units.subarray(0, MOST_ARGUMENTS)) + textOfUnits(units.subarray(MOST_ARGUMENTS));
}

/** Keys of UTF-16 units, packed in one array so that millions of them cost no objects. */
export class KeyList {
  size = 0;
  /** Key `i` is `units[starts[i]]` up to `units[starts[i + 1]]`. */
  units = new Uint16Array(256);
  starts = new Uint32Array(64);

  /** The first `size` keys of an array that is packed likewise. */
  static of(units: Uint8Array, starts: Uint32Array, size: number): KeyList {
    const keys = new KeyList();
    keys.units = new Uint16Array(units.subarray(0, starts[size]));
    keys.starts = starts.slice(0, size + 1);
    keys.size = size;
    return keys;
  }

  /** Appends a key, given as a string or as its units, and returns its index. */
  add(key: string | Uint8Array | Uint16Array): number {
    const start = this.starts[this.size];
    const units = (this.units = withRoom(this.units, start + key.length));
    if (typeof key === 'string') for (let i = 0; i < key.length; i++) units[start + i] = key.charCodeAt(i);
    else for (let i = 0; i < key.length; i++) units[start + i] = key[i];
    this.starts = withRoom(this.starts, this.size + 2);
    this.starts[this.size + 1] = start + key.length;
    return this.size++;
  }

  text(index: number): string {
    return textOfUnits(this.units.subarray(this.starts[index], this.starts[index + 1]));
  }

  /** Orders two keys that are known to agree before `depth`. */
  compare(left: number, right: number, depth = 0): number {
    const { units, starts } = this;
    const leftEnd = starts[left + 1];
    const rightEnd = starts[right + 1];
    let l = starts[left] + depth;
    let r = starts[right] + depth;
    for (; l < leftEnd && r < rightEnd; l++, r++) if (units[l] !== units[r]) return units[l] - units[r];
    return leftEnd - l - (rightEnd - r);
  }

  /** The keys' indices in ascending order of key, by a stable most-significant-digit radix sort. */
  sortedOrder(): Uint32Array {
    const { units, starts, size } = this;
    const order = new Uint32Array(size);
    for (let i = 0; i < size; i++) order[i] = i;
    const moved = new Uint32Array(size);
    // A digit is a unit plus one, and 0 is the end of the key.
    const digits = new Uint32Array(size);
    const counts = new Uint32Array(0x10001);
    const groups: [from: number, to: number, depth: number][] = [[0, size, 0]];
    for (let group; (group = groups.pop());) {
      const [from, to, depth] = group;
      if (to - from <= SMALL_GROUP) {
        this.insertionSort(order, from, to, depth);
        continue;
      }
      const seen: number[] = [];
      for (let i = from; i < to; i++) {
        const at = starts[order[i]] + depth;
        const digit = (digits[i] = at < starts[order[i] + 1] ? units[at] + 1 : 0);
        if (counts[digit]++ === 0) seen.push(digit);
      }
      let next = from;
      for (const digit of seen.sort((a, b) => a - b)) {
        const count = counts[digit];
        if (digit > 0 && count > 1) groups.push([next, next + count, depth + 1]);
        counts[digit] = next;
        next += count;
      }
      for (let i = from; i < to; i++) moved[counts[digits[i]]++] = order[i];
      for (let i = from; i < to; i++) order[i] = moved[i];
      for (const digit of seen) counts[digit] = 0;
    }
    return order;
  }

  private insertionSort(order: Uint32Array, from: number, to: number, depth: number): void {
    for (let i = from + 1; i < to; i++) {
      const key = order[i];
      let at = i;
      for (; at > from && this.compare(order[at - 1], key, depth) > 0; at--) order[at] = order[at - 1];
      order[at] = key;
    }
  }
}
