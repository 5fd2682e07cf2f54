import { withRoom } from '@lemmata/dafsa';
import type { Cell } from './inflections.js';
import type { StemForest } from './stem-forest.js';

/** An item is a cell, a node of the stem forest, and the number of lemmas below the node. */
const [CELL, NODE, LEMMAS, ITEM] = [0, 1, 2, 3];
/** A range is the unit that its ending starts with, and the bounds of its items. */
const [UNIT, FROM, TO, RANGE] = [0, 1, 2, 3];

/**
 * The trie of reversed forms, which is never built. The forms with an ending are a range of items, and a stack
 * holds the ranges of the endings on one path and of their siblings. So the work grows with the endings and not with
 * the forms, and makes no garbage.
 */
export class EndingRanges {
  /** The number of ranges. Lowering it drops the last ones. */
  size = 0;
  private ranges = new Int32Array(1024);
  private items = new Int32Array(1024);
  /** The items of the longer endings before they are sorted, each followed by its unit. */
  private unsorted = new Int32Array(1024);
  private readonly lemmasOfUnit = new Int32Array(0x10000);
  private readonly placeOfUnit = new Int32Array(0x10000);
  private readonly metUnits = new Uint16Array(0x10000);
  /** The endings of all cells, each from its last unit to its first, and where each starts. */
  private readonly endings: Uint16Array;
  private readonly endingStarts: Int32Array;

  /** An ending that fewer than `leastLemmas` have is left out. */
  constructor(
    cells: readonly Cell[],
    private readonly forest: StemForest,
    private readonly leastLemmas: number,
  ) {
    this.endings = new Uint16Array(cells.reduce((sum, { ending }) => sum + ending.length, 0));
    this.endingStarts = new Int32Array(cells.length + 1);
    let end = 0;
    for (const { id, ending } of cells) {
      for (let at = ending.length - 1; at >= 0; at--) this.endings[end++] = ending.charCodeAt(at);
      this.endingStarts[id + 1] = end;
    }
  }

  /** Leaves one range: that of the empty ending, with all the forms that have a context. */
  start(context: number): void {
    let end = 0;
    for (const { root, cells, contexts } of this.forest.trees) {
      const items = (this.items = withRoom(this.items, end + ITEM * cells.length));
      for (const { id, prefix } of cells) {
        if (contexts[prefix] !== context) continue;
        items[end + CELL] = id;
        items[end + NODE] = root;
        items[end + LEMMAS] = this.forest.lemmasBelow(root);
        end += ITEM;
      }
    }
    this.size = 0;
    this.push(context, 0, end);
  }

  /** The first unit of a range's ending. The empty ending has its context. */
  unitOf(range: number): number {
    return this.ranges[RANGE * range + UNIT];
  }

  /** Tells `counter` each cell that has forms in a range, with a number of lemmas. A cell may come several times. */
  count(range: number, counter: { add(cell: number, lemmas: number): void }): void {
    const { items, ranges } = this;
    for (let at = ranges[RANGE * range + FROM], to = ranges[RANGE * range + TO]; at < to; at += ITEM)
      counter.add(items[at + CELL], items[at + LEMMAS]);
  }

  /** Pushes the ranges of the endings that are one unit longer than this one of `depth` units, in order of that unit. */
  branch(range: number, depth: number): void {
    const length = this.extend(range, depth);
    const met = this.countUnits(length);
    this.pushRanges(met);
    this.distribute(length);
    for (let i = 0; i < met; i++) this.placeOfUnit[this.metUnits[i]] = 0;
  }

  /** Fills `unsorted`, and returns its length. The next unit is in the cell's ending, or else in the stems. */
  private extend(range: number, depth: number): number {
    const { items, ranges, forest, endings, endingStarts } = this;
    let length = 0;
    for (let at = ranges[RANGE * range + FROM], to = ranges[RANGE * range + TO]; at < to; at += ITEM) {
      const cell = items[at + CELL];
      const node = items[at + NODE];
      const inEnding = endingStarts[cell] + depth;
      if (inEnding < endingStarts[cell + 1])
        length = this.put(length, cell, node, items[at + LEMMAS], endings[inEnding]);
      else
        for (let next = node + 1, end = forest.after(node); next < end; next = forest.after(next))
          length = this.put(length, cell, next, forest.lemmasBelow(next), forest.unitOf(next));
    }
    return length;
  }

  /** Lists the units of the unsorted items in `metUnits`, and returns how many they are. */
  private countUnits(length: number): number {
    const { unsorted, lemmasOfUnit, placeOfUnit, metUnits } = this;
    let met = 0;
    for (let at = 0; at < length; at += ITEM + 1) {
      const unit = unsorted[at + ITEM];
      if (lemmasOfUnit[unit] === 0) met = insertInOrder(metUnits, met, unit);
      lemmasOfUnit[unit] += unsorted[at + LEMMAS];
      placeOfUnit[unit] += ITEM;
    }
    return met;
  }

  /** Turns the size of each unit's range into its start, or into -1 if it is left out. */
  private pushRanges(met: number): void {
    const { lemmasOfUnit, placeOfUnit, metUnits } = this;
    let top = this.ranges[RANGE * (this.size - 1) + TO];
    for (let i = 0; i < met; i++) {
      const unit = metUnits[i];
      const size = placeOfUnit[unit];
      placeOfUnit[unit] = lemmasOfUnit[unit] < this.leastLemmas ? -1 : top;
      lemmasOfUnit[unit] = 0;
      if (placeOfUnit[unit] >= 0) this.push(unit, top, (top += size));
    }
    if (top > this.items.length) this.items = withRoom(this.items, top);
  }

  private distribute(length: number): void {
    const { unsorted, items, placeOfUnit } = this;
    for (let at = 0; at < length; at += ITEM + 1) {
      const place = placeOfUnit[unsorted[at + ITEM]];
      if (place < 0) continue;
      items[place + CELL] = unsorted[at + CELL];
      items[place + NODE] = unsorted[at + NODE];
      items[place + LEMMAS] = unsorted[at + LEMMAS];
      placeOfUnit[unsorted[at + ITEM]] = place + ITEM;
    }
  }

  private put(at: number, cell: number, node: number, lemmas: number, unit: number): number {
    if (at + ITEM >= this.unsorted.length) this.unsorted = withRoom(this.unsorted, at + ITEM + 1);
    const { unsorted } = this;
    unsorted[at + CELL] = cell;
    unsorted[at + NODE] = node;
    unsorted[at + LEMMAS] = lemmas;
    unsorted[at + ITEM] = unit;
    return at + ITEM + 1;
  }

  private push(unit: number, from: number, to: number): void {
    const at = RANGE * this.size++;
    if (at + RANGE > this.ranges.length) this.ranges = withRoom(this.ranges, at + RANGE);
    this.ranges[at + UNIT] = unit;
    this.ranges[at + FROM] = from;
    this.ranges[at + TO] = to;
  }
}

/** Puts a unit among the first `length` of an ascending list, and returns the new length. */
function insertInOrder(units: Uint16Array, length: number, unit: number): number {
  let at = length;
  for (; at > 0 && units[at - 1] > unit; at--) units[at] = units[at - 1];
  units[at] = unit;
  return length + 1;
}
