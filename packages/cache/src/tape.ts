import { Interner } from '@lemmata/model';

/** Whole numbers, texts and values that recur, in the order of their writing. It takes no object to hold an item. */
export interface Tape {
  numbers: Int32Array;
  text: string;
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

  toArray(): Int32Array {
    const all = new Int32Array(this.length);
    this.chunks.forEach((chunk, index) =>
      all.set(chunk.subarray(0, this.length - index * CHUNK), index * CHUNK),
    );
    return all;
  }
}

export class TapeWriter {
  private readonly numbers = new NumberList();
  private readonly values = new Interner<unknown>();
  private readonly joined: string[] = [];
  private texts: string[] = [];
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
    if (this.texts.push(text) < CHUNK) return;
    this.joined.push(this.texts.join(''));
    this.texts = [];
  }

  /** Values with one key are stored once, and are one object when read. */
  value(value: unknown, key: unknown = value): void {
    this.numbers.push(this.values.intern(value, key));
  }

  finish(): Tape {
    const text = [...this.joined, ...this.texts].join('');
    return { numbers: this.numbers.toArray(), text, values: this.values.values };
  }
}

export class TapeReader {
  private readonly tape: Tape;
  private at = 0;
  private textAt = 0;

  constructor(tape: Tape) {
    this.tape = tape;
  }

  get isAtEnd(): boolean {
    return this.at === this.tape.numbers.length;
  }

  number(): number {
    return this.tape.numbers[this.at++];
  }

  text(): string {
    return this.tape.text.slice(this.textAt, (this.textAt += this.number()));
  }

  value<Value>(): Value {
    return this.tape.values[this.number()] as Value;
  }
}
