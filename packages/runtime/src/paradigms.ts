import { MAX_PREFIXES } from './format.js';
import type { SectionReader } from './section-reader.js';

/** Endings are hashed by their length and this many units, which bounds the cost of a probe. */
const HASHED_UNITS = 12;

/** A hash of `text` from `start` on, reduced to a number below `range`. */
function bucketOf(text: string, start: number, prefix: number, range: number): number {
  const end = Math.min(text.length, start + HASHED_UNITS);
  let hash = (text.length - start) * MAX_PREFIXES + prefix;
  for (let i = start; i < end; i++) hash = (Math.imul(hash, 0x2f0b) + text.charCodeAt(i)) | 0;
  return (Math.imul(hash, 0x9e3779b1) >>> 8) % range;
}

/** One of 31 bits for the first unit of an ending, or the last bit for the empty one. */
export function initialBit(text: string, start: number): number {
  return 1 << (start < text.length ? text.charCodeAt(start) % 31 : 31);
}

/**
 * The paradigms. Each is a run of cells, and a cell is an ending in a slot. A slot holds what many cells have in
 * common: a prefix, the places where the form may stand, and tags with their weights.
 */
export class Paradigms {
  readonly tags: string[];
  readonly prefixes: string[];
  readonly endings: string[];

  /** Slot `s` has the readings from `firstReading[s]` up to `firstReading[s + 1]`, heaviest first. */
  readonly firstReading: Int32Array;
  readonly slotPrefix: Int32Array;
  readonly slotPlaces: Int32Array;
  readonly readingTag: Int32Array;
  /** How much lighter a reading is than its lexeme. */
  readonly readingPenalty: Int32Array;

  readonly count: number;
  readonly firstCell: Int32Array;
  readonly cellSlot: Int32Array;
  readonly cellEnding: Int32Array;

  /** Hash chains over each paradigm's cells, filled at its first use. Both hold a cell plus one, or 0. */
  readonly #buckets: Int32Array;
  readonly nextInBucket: Int32Array;
  readonly #initials: Int32Array;

  constructor(reader: SectionReader) {
    this.tags = reader.strings();
    this.prefixes = reader.strings();
    reader.check(this.prefixes[0] === '' && this.prefixes.length <= MAX_PREFIXES);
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
    this.#buckets = new Int32Array(2 * cells);
    this.nextInBucket = new Int32Array(cells);
    this.#initials = new Int32Array(this.count);
  }

  /** Indexes a paradigm if need be, and returns the `initialBit`s of its endings. */
  prepare(paradigm: number): number {
    if (this.#initials[paradigm]) return this.#initials[paradigm];
    const first = this.firstCell[paradigm];
    const end = this.firstCell[paradigm + 1];
    for (let cell = first; cell < end; cell++) {
      const ending = this.endings[this.cellEnding[cell]];
      const bucket = 2 * first + bucketOf(ending, 0, this.slotPrefix[this.cellSlot[cell]], 2 * (end - first));
      this.nextInBucket[cell] = this.#buckets[bucket];
      this.#buckets[bucket] = cell + 1;
      this.#initials[paradigm] |= initialBit(ending, 0);
    }
    return this.#initials[paradigm];
  }

  /** The head of the chain in which a prepared paradigm keeps the ending that `form` has from `start` on. */
  bucket(paradigm: number, prefix: number, form: string, start: number): number {
    const first = this.firstCell[paradigm];
    return this.#buckets[
      2 * first + bucketOf(form, start, prefix, 2 * (this.firstCell[paradigm + 1] - first))
    ];
  }
}
