import { check } from './error.js';

/** No query on a sound file comes near this, so a list that would pass it shows a crafted one. */
const MAX_LENGTH = 1 << 25;

/** A growing array of 32-bit integers, outside the garbage collector's heap. */
export class IntList {
  items = new Int32Array(256);
  length = 0;

  /** Appends a record of four numbers. */
  push(first: number, second: number, third: number, fourth: number): void {
    const at = this.length;
    if (at === this.items.length) {
      check(at < MAX_LENGTH, 'paradigms');
      const longer = new Int32Array(2 * at);
      longer.set(this.items);
      this.items = longer;
    }
    const { items } = this;
    items[at] = first;
    items[at + 1] = second;
    items[at + 2] = third;
    items[at + 3] = fourth;
    this.length = at + 4;
  }
}
