import { check } from '../format/error.js';

/** No query on a sound file comes near this, so a list that would pass it shows a crafted one. */
const MAX_LENGTH = 1 << 25;
const RECORD = 4;
const REGISTER_BITS = 19;

/** A growing array of 32-bit integers, outside the garbage collector's heap. Offset 0 is never given out. */
export class IntList {
  items = new Int32Array(256);
  length = RECORD;
  /** The latest run for each hash. Forgetting one costs a duplicate, never a wrong answer. */
  #register: Int32Array | undefined;

  /** Makes room for `count` more numbers, and returns the offset of the first. */
  extend(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.items.length) {
      check(this.length < MAX_LENGTH, 'paradigms');
      const longer = new Int32Array(2 * this.length);
      longer.set(this.items);
      this.items = longer;
    }
    return start;
  }

  /** Appends a record of four numbers, and returns its offset. */
  push(first: number, second: number, third: number, fourth: number): number {
    const at = this.extend(RECORD);
    const { items } = this;
    items[at] = first;
    items[at + 1] = second;
    items[at + 2] = third;
    items[at + 3] = fourth;
    return at;
  }

  /**
   * Completes the run of records that follow the header at `start`, by noting its end there, or drops it for an equal one.
   * Returns the offset of the run that stays, which for an empty one is 0.
   */
  share(start: number): number {
    const { items, length } = this;
    this.#register ??= new Int32Array(1 << REGISTER_BITS);
    const register = this.#register;
    let hash = 0;
    for (let at = start + RECORD; at < length; at++)
      hash = Math.imul(hash + items[at], 0x9e3779b1) ^ (hash >>> 15);
    hash >>>= 32 - REGISTER_BITS;
    const known = length > start + RECORD ? register[hash] : 0;
    let at = start + RECORD;
    if (items[known] - known === length - start)
      while (at < length && items[at] === items[at - start + known]) at++;
    if (at === length) {
      this.length = start;
      return known;
    }
    items[start] = length;
    register[hash] = start;
    return start;
  }
}
