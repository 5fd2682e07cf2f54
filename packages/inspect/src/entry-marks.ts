import { Interner } from '@lemmata/model';

const MARK_BITS = 0b111;
const MAX_LOAD = 0.8;

/**
 * A set of entries, each with up to three marks. It keeps a 61-bit hash of an entry in place of its text,
 * in an open-addressing table: ten bytes an entry, where a `Set` of strings takes over a hundred and ends
 * at 2^24. A slot is two words, the second with the marks in its low bits; one without marks is free.
 */
export class EntryMarks {
  /** Tags are few and long, so their numbers are hashed in place of their text. */
  readonly #tags = new Interner();
  #slots: Int32Array;
  #size = 0;
  #high = 0;
  #low = 0;

  constructor(expectedSize: number) {
    this.#slots = new Int32Array(2 * (Math.ceil(expectedSize / MAX_LOAD) + 16));
  }

  /** Adds marks to an entry, and returns those that it had. With no marks to add, it only reads. */
  mark(form: string, lemma: string, tag: string, marks: number): number {
    this.#high = this.#low = Math.imul(this.#tags.intern(tag) + 1, 0x2545f491);
    this.#absorb(form);
    this.#absorb(lemma);
    const low = this.#low & ~MARK_BITS;
    const slot = this.#find(this.#high, low);
    const before = this.#slots[slot + 1] & MARK_BITS;
    if (marks === 0) return before;
    this.#slots[slot] = this.#high;
    this.#slots[slot + 1] = low | before | marks;
    if (before === 0 && 2 * ++this.#size > MAX_LOAD * this.#slots.length) this.#grow();
    return before;
  }

  /** How many entries have marks that pass the test. */
  count(test: (marks: number) => boolean): number {
    let count = 0;
    for (let slot = 1; slot < this.#slots.length; slot += 2) {
      const marks = this.#slots[slot] & MARK_BITS;
      if (marks !== 0 && test(marks)) count++;
    }
    return count;
  }

  #absorb(text: string): void {
    let high = this.#high;
    let low = this.#low;
    // The step past the end takes a value that no character has, and so ends the field.
    for (let index = 0; index <= text.length; index++) {
      const unit = index < text.length ? text.charCodeAt(index) : 0x10000;
      high = Math.imul(high ^ unit, 0x9e3779b1);
      high ^= high >>> 15;
      low = Math.imul(low + unit, 0x85ebca6b);
      low ^= low >>> 13;
    }
    this.#high = high;
    this.#low = low;
  }

  #find(high: number, low: number): number {
    const slots = this.#slots;
    let slot = 2 * ((high >>> 1) % (slots.length / 2));
    while (slots[slot + 1] !== 0 && (slots[slot] !== high || (slots[slot + 1] & ~MARK_BITS) !== low)) {
      slot += 2;
      if (slot === slots.length) slot = 0;
    }
    return slot;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const slot = this.#find(old[from], old[from + 1] & ~MARK_BITS);
      this.#slots[slot] = old[from];
      this.#slots[slot + 1] = old[from + 1];
    }
  }
}
