import type { KeyList } from './key-list.js';

const SMALL_GROUP = 32;
/** A window's digits fill no more bits than this, so that it is a small integer. */
const WINDOW_BITS = 30;

/**
 * A stable most-significant-digit radix sort. A digit is a unit's rank among those that occur, and 0 past a key's end.
 * Keys lie all over the memory, so a window of the next few digits of each is fetched at once and moves with it.
 */
export class KeySorter {
  private readonly order: Uint32Array;
  private readonly windows: Int32Array;
  private readonly movedOrder: Uint32Array;
  private readonly movedWindows: Int32Array;
  private readonly digitOfUnit = new Int32Array(0x10000);
  private readonly counts: Int32Array;
  private readonly bits: number;
  private readonly mask: number;
  /** The digits in a window. */
  private readonly width: number;
  /** A split takes a step for each digit, so a large alphabet leaves larger groups to insertion. */
  private readonly smallGroup: number;
  /** The groups that wait, each as its two bounds and the number of units that its keys share. */
  private readonly groups: number[] = [];

  constructor(private readonly keys: KeyList) {
    const { size, units, starts } = keys;
    this.order = new Uint32Array(size);
    for (let i = 0; i < size; i++) this.order[i] = i;
    this.windows = new Int32Array(size);
    this.movedOrder = new Uint32Array(size);
    this.movedWindows = new Int32Array(size);
    const digits = rankUnits(units, starts[size], this.digitOfUnit);
    this.counts = new Int32Array(digits + 1);
    this.bits = 32 - Math.clz32(digits | 1);
    this.mask = (1 << this.bits) - 1;
    this.smallGroup = Math.max(SMALL_GROUP, 2 * Math.sqrt(digits));
    this.width = Math.floor(WINDOW_BITS / this.bits);
  }

  sort(): Uint32Array {
    const { groups } = this;
    groups.push(0, this.order.length, 0);
    while (groups.length > 0) {
      const depth = groups.pop()!;
      const to = groups.pop()!;
      const from = groups.pop()!;
      if (depth % this.width === 0) this.fetch(from, to, depth);
      if (to - from <= this.smallGroup) this.sortSmall(from, to, depth);
      else this.split(from, to, depth);
    }
    return this.order;
  }

  private fetch(from: number, to: number, depth: number): void {
    const { order, windows, digitOfUnit, bits, width } = this;
    const { units, starts } = this.keys;
    for (let i = from; i < to; i++) {
      const start = starts[order[i]] + depth;
      const end = starts[order[i] + 1];
      let window = 0;
      for (let at = start; at < start + width; at++)
        window = (window << bits) | (at < end ? digitOfUnit[units[at]] : 0);
      windows[i] = window;
    }
  }

  /** Sorts a group by one digit. */
  private split(from: number, to: number, depth: number): void {
    const shift = this.bits * (this.width - 1 - (depth % this.width));
    this.countDigits(from, to, shift);
    this.pushGroups(from, depth + 1);
    this.distribute(from, to, shift);
    this.counts.fill(0);
    this.order.set(this.movedOrder.subarray(from, to), from);
    this.windows.set(this.movedWindows.subarray(from, to), from);
  }

  private countDigits(from: number, to: number, shift: number): void {
    const { windows, counts, mask } = this;
    for (let i = from; i < to; i++) counts[(windows[i] >> shift) & mask]++;
  }

  /** Turns the count of each digit into the place where its keys start. */
  private pushGroups(from: number, depth: number): void {
    const { counts } = this;
    for (let digit = 0; digit < counts.length; digit++) {
      const count = counts[digit];
      if (digit > 0 && count > 1) this.groups.push(from, from + count, depth);
      counts[digit] = from;
      from += count;
    }
  }

  private distribute(from: number, to: number, shift: number): void {
    const { order, windows, movedOrder, movedWindows, counts, mask } = this;
    for (let i = from; i < to; i++) {
      const place = counts[(windows[i] >> shift) & mask]++;
      movedOrder[place] = order[i];
      movedWindows[place] = windows[i];
    }
  }

  /** Sorts a group by its whole windows, by insertion. */
  private sortSmall(from: number, to: number, depth: number): void {
    const { order, windows, mask, width } = this;
    for (let i = from + 1; i < to; i++) {
      const key = order[i];
      const window = windows[i];
      let at = i;
      for (; at > from && windows[at - 1] > window; at--) {
        order[at] = order[at - 1];
        windows[at] = windows[at - 1];
      }
      order[at] = key;
      windows[at] = window;
    }
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && windows[end] === windows[start]) end++;
      const goOn = (windows[start] & mask) !== 0;
      if (goOn && end - start > 1) this.groups.push(start, end, depth - (depth % width) + width);
    }
  }
}

/** Numbers the units that occur from 1 on, in ascending order, and returns how many they are. */
function rankUnits(units: Uint16Array, length: number, ranks: Int32Array): number {
  for (let at = 0; at < length; at++) ranks[units[at]] = 1;
  let count = 0;
  for (let unit = 0; unit < ranks.length; unit++) if (ranks[unit] > 0) ranks[unit] = ++count;
  return count;
}
