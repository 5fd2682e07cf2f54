import { Interner } from '@lemmata/model';

/**
 * Whole numbers, texts and values that recur, in the order of their writing. It takes no object to hold an item.
 * Numbers and texts stay in their chunks, since to join them would double them when memory is fullest.
 */
export interface Tape {
  numbers: Int32Array[];
  /** UTF-16 units, two in each number. No text spans two chunks. */
  texts: Int32Array[];
  values: unknown[];
}

const CHUNK = 1 << 14;

/** A list of 32-bit integers that grows without copying. */
export class NumberList {
  length = 0;
  private readonly chunks: Int32Array[] = [];
  private chunk = new Int32Array(0);

  push(number: number): void {
    const at = this.length++ % CHUNK;
    if (at === 0) this.chunks.push((this.chunk = new Int32Array(CHUNK)));
    this.chunk[at] = number;
  }

  /** Views, none of them empty. */
  toChunks(): Int32Array[] {
    return this.chunks.map((chunk, index) => chunk.subarray(0, this.length - index * CHUNK));
  }

  toArray(): Int32Array {
    const all = new Int32Array(this.length);
    this.toChunks().forEach((chunk, index) => all.set(chunk, index * CHUNK));
    return all;
  }
}

export class TapeWriter {
  private readonly numbers = new NumberList();
  private readonly values = new Interner<unknown>();
  private readonly texts: Int32Array[] = [];
  private chunk: Uint16Array = new Uint16Array(0);
  private at = 0;
  private units = 0;

  get bytes(): number {
    return 4 * this.numbers.length + 2 * this.units;
  }

  number(number: number): void {
    this.numbers.push(number);
  }

  text(text: string): void {
    this.numbers.push(text.length);
    this.units += text.length;
    if (this.at + text.length > this.chunk.length) {
      this.texts.push(new Int32Array(Math.max(CHUNK, text.length)));
      this.chunk = new Uint16Array(this.texts.at(-1)!.buffer);
      this.at = 0;
    }
    const { chunk, at } = this;
    for (let index = 0; index < text.length; index++) chunk[at + index] = text.charCodeAt(index);
    this.at += text.length;
  }

  /** Values with one key are stored once, and are one object when read. */
  value(value: unknown, key: unknown = value): void {
    this.numbers.push(this.values.intern(value, key));
  }

  finish(): Tape {
    return { numbers: this.numbers.toChunks(), texts: this.texts, values: this.values.values };
  }
}

export class TapeReader {
  private readonly tape: Tape;
  /** The current chunk of each kind, the place in it, and how many have been begun. */
  private numbers: Int32Array = new Int32Array(0);
  private at = 0;
  private numberChunks = 0;
  private texts = '';
  private textAt = 0;
  private textChunks = 0;

  constructor(tape: Tape) {
    this.tape = tape;
  }

  get isAtEnd(): boolean {
    return this.at === this.numbers.length && this.numberChunks === this.tape.numbers.length;
  }

  number(): number {
    if (this.at === this.numbers.length) {
      this.numbers = this.tape.numbers[this.numberChunks++];
      this.at = 0;
    }
    return this.numbers[this.at++];
  }

  text(): string {
    const length = this.number();
    if (this.textAt + length > this.texts.length) {
      const { buffer, byteOffset, byteLength } = this.tape.texts[this.textChunks++];
      this.texts = Buffer.from(buffer, byteOffset, byteLength).toString('utf16le');
      this.textAt = 0;
    }
    return this.texts.slice(this.textAt, (this.textAt += length));
  }

  value<Value>(): Value {
    return this.tape.values[this.number()] as Value;
  }
}
