import { MAX_PREFIXES } from '../format/format.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';
import { Trie } from './trie.js';

/**
 * The paradigms. Each is a run of cells, and a cell is an ending in a slot. A slot holds what many cells have in
 * common: a prefix, the places where the form may stand, and tags with their weights.
 */
export class Paradigms {
  readonly tags: string[];
  readonly prefixes: string[];
  /** In code-unit order. */
  readonly endings: string[];
  /** From each ending, read from its end, to its number. */
  readonly backwardEndings: Trie;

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

  /**
   * From its first use on, a paradigm has a hash table of its cells by ending, with a bucket in the place of each cell.
   * A bucket holds its first cell, and `nextCell` leads on to later ones or to -1.
   */
  readonly nextCell: Int32Array;
  readonly #buckets: Int32Array;
  readonly #isHashed: Uint8Array;

  constructor(reader: SectionReader) {
    this.tags = reader.strings();
    this.prefixes = reader.strings();
    reader.check(this.prefixes.lastIndexOf('') === 0 && this.prefixes.length <= MAX_PREFIXES);
    this.endings = reader.strings();
    this.backwardEndings = new Trie(this.endings, true);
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
    this.nextCell = new Int32Array(cells);
    this.#buckets = new Int32Array(cells);
    this.#isHashed = new Uint8Array(this.count);
  }

  /** The first cell of a paradigm that may have an ending, or -1. */
  firstCandidate(paradigm: number, ending: number): number {
    const first = this.firstCell[paradigm];
    const size = this.firstCell[paradigm + 1] - first;
    if (size === 0) return -1;
    if (!this.#isHashed[paradigm]) {
      this.#isHashed[paradigm] = 1;
      this.#buckets.fill(-1, first, first + size);
      for (let cell = first + size - 1; cell >= first; cell--) {
        const bucket = first + (this.cellEnding[cell] % size);
        this.nextCell[cell] = this.#buckets[bucket];
        this.#buckets[bucket] = cell;
      }
    }
    return this.#buckets[first + (ending % size)];
  }
}
