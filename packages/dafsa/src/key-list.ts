import { withRoom } from './grow.js';
import { KeySorter } from './key-sorter.js';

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
    if (typeof key !== 'string') return this.addUnits(key, 0, key.length);
    const start = this.reserve(key.length);
    const { units } = this;
    for (let i = 0; i < key.length; i++) units[start + i] = key.charCodeAt(i);
    return this.size++;
  }

  /** The same for a key that is a range of an array. */
  addUnits(source: Uint8Array | Uint16Array, from: number, to: number): number {
    const start = this.reserve(to - from);
    const { units } = this;
    for (let at = from; at < to; at++) units[start + at - from] = source[at];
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

  /** The keys' indices in ascending order of key. Equal keys keep their order. */
  sortedOrder(): Uint32Array {
    return new KeySorter(this).sort();
  }

  /** Makes room for one more key, and returns where it starts. */
  private reserve(length: number): number {
    const start = this.starts[this.size];
    if (start + length > this.units.length) this.units = withRoom(this.units, start + length);
    if (this.size + 2 > this.starts.length) this.starts = withRoom(this.starts, this.size + 2);
    this.starts[this.size + 1] = start + length;
    return start;
  }
}
