import { check } from './error.js';

/** No query on a sound file comes near this, so a list that would pass it shows a crafted one. */
const MAX_LENGTH = 1 << 25;

/** A growing array of 32-bit integers, outside the garbage collector's heap. Offset 0 is never given out. */
export class IntList {
  items = new Int32Array(256);
  length = 4;

  /** Makes room for `count` more numbers, and returns the offset of the first. */
  extend(count: number): number {
    const start = this.length;
    if ((this.length += count) > this.items.length) {
      check(this.length < MAX_LENGTH, 'paradigms');
      const longer = new Int32Array(2 * this.length);
      longer.set(this.items);
      this.items = longer;
    }
    return start;
  }

  /** Appends a record of four numbers, and returns its offset. */
  push(first: number, second: number, third: number, fourth: number): number {
    const at = this.extend(4);
    const { items } = this;
    items[at] = first;
    items[at + 1] = second;
    items[at + 2] = third;
    items[at + 3] = fourth;
    return at;
  }
}
