import { MAX_PREFIXES } from '../format/format.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';

/**
 * The paradigms. Each is a run of cells, and a cell is an ending in a slot. A slot holds what many cells have in
 * common: a prefix, the places where the form may stand, and tags with their weights.
 */
export class Paradigms {
  readonly tags: string[];
  readonly prefixes: string[];
  /** In code-unit order. */
  readonly endings: string[];

  /** Slot `s` has the readings from `firstReading[s]` up to `firstReading[s + 1]`, heaviest first. */
  readonly firstReading: Numbers;
  readonly slotPrefix: Numbers;
  readonly slotPlaces: Numbers;
  readonly readingTag: Numbers;
  /** How much lighter a reading is than its lexeme. */
  readonly readingPenalty: Numbers;

  readonly count: number;
  readonly firstCell: Numbers;
  readonly cellSlot: Numbers;
  readonly cellEnding: Numbers;

  /** Each paradigm's cells in order of prefix and ending, from its first use on. */
  readonly spellingOrder: Numbers;
  readonly #isOrdered: Uint8Array;

  constructor(reader: SectionReader) {
    this.tags = reader.strings();
    this.prefixes = reader.strings();
    reader.check(this.prefixes.lastIndexOf('') === 0 && this.prefixes.length <= MAX_PREFIXES);
    this.endings = reader.strings();
    this.firstReading = reader.starts();
    const slots = this.firstReading.length - 1;
    this.slotPrefix = reader.numbers(this.prefixes.length, slots);
    this.slotPlaces = reader.numbers(undefined, slots);
    this.readingTag = reader.numbers(this.tags.length, this.firstReading[slots]);
    this.readingPenalty = reader.numbers(undefined, this.firstReading[slots]);
    this.firstCell = reader.starts();
    this.count = this.firstCell.length - 1;
    const cells = this.firstCell[this.count];
    this.cellSlot = reader.numbers(slots, cells);
    this.cellEnding = reader.numbers(this.endings.length, cells);
    this.spellingOrder = new Int32Array(cells);
    this.#isOrdered = new Uint8Array(this.count);
  }

  /** Fills a paradigm's part of `spellingOrder`, unless that is done. */
  order(paradigm: number): void {
    if (this.#isOrdered[paradigm]) return;
    this.#isOrdered[paradigm] = 1;
    const { slotPrefix, cellSlot, cellEnding, firstCell } = this;
    const cells = this.spellingOrder.subarray(firstCell[paradigm], firstCell[paradigm + 1]);
    for (let i = 0; i < cells.length; i++) cells[i] = firstCell[paradigm] + i;
    cells.sort((a, b) => slotPrefix[cellSlot[a]] - slotPrefix[cellSlot[b]] || cellEnding[a] - cellEnding[b]);
  }

  /** A unit of the ending at a place in `spellingOrder`, or -1 past its end. Depth -1 holds the number of the prefix. */
  unitAt(place: number, depth: number): number {
    const cell = this.spellingOrder[place];
    if (depth < 0) return this.slotPrefix[this.cellSlot[cell]];
    const ending = this.endings[this.cellEnding[cell]];
    return depth < ending.length ? ending.charCodeAt(depth) : -1;
  }

  /** The first place in a range that has at least `unit` at `depth`. The range's cells must agree before that depth. */
  bisect(low: number, high: number, depth: number, unit: number): number {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.unitAt(middle, depth) < unit) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
