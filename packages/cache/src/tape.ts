import { Interner } from '@lemmata/model';

/**
 * Natural numbers, texts and values that recur, in the order of their writing. It takes no object to hold an item.
 * Numbers and texts stay in their chunks, since to join them would double them when memory is fullest.
 */
export interface Tape {
  /** Bytes with seven bits of a number each, the lowest first, and the eighth set if more follow. */
  numbers: Int32Array[];
  /** The number of those bytes. */
  length: number;
  /** UTF-16 units. No text spans two chunks. */
  texts: Int32Array[];
  values: unknown[];
}

const CHUNK_BITS = 16;
const CHUNK_BYTES = 1 << CHUNK_BITS;
const MORE = 0x80;

const bytesOf = ({ buffer, byteOffset, byteLength }: Int32Array): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

export class TapeWriter {
  /** Where the next number goes. */
  place = 0;
  private readonly numbers: Int32Array[] = [];
  private readonly values = new Interner<unknown>();
  private readonly texts: Int32Array[] = [];
  private numberChunk: Uint8Array = new Uint8Array(0);
  private textChunk: Uint16Array = new Uint16Array(0);
  private textAt = 0;
  private units = 0;

  get bytes(): number {
    return this.place + 2 * this.units;
  }

  number(number: number): void {
    for (; number >= MORE; number >>>= 7) this.byte(number | MORE);
    this.byte(number);
  }

  text(text: string): void {
    this.number(text.length);
    this.units += text.length;
    if (this.textAt + text.length > this.textChunk.length) {
      this.texts.push(new Int32Array(Math.max(CHUNK_BYTES / 4, text.length)));
      this.textChunk = new Uint16Array(this.texts.at(-1)!.buffer);
      this.textAt = 0;
    }
    const { textChunk, textAt } = this;
    for (let index = 0; index < text.length; index++) textChunk[textAt + index] = text.charCodeAt(index);
    this.textAt += text.length;
  }

  /** Values with one key are stored once, and are one object when read. */
  value(value: unknown, key: unknown = value): void {
    this.number(this.values.intern(value, key));
  }

  finish(): Tape {
    return { numbers: this.numbers, length: this.place, texts: this.texts, values: this.values.values };
  }

  private byte(byte: number): void {
    const at = this.place++ & (CHUNK_BYTES - 1);
    if (at === 0) {
      this.numbers.push(new Int32Array(CHUNK_BYTES / 4));
      this.numberChunk = new Uint8Array(this.numbers.at(-1)!.buffer);
    }
    this.numberChunk[at] = byte;
  }
}

export class TapeReader {
  /** Of the next number. On a tape without texts, it may be set to any place that its writer has had. */
  place = 0;
  private readonly tape: Tape;
  private readonly numbers: Uint8Array[];
  /** The current chunk of texts, the place in it, and how many have been begun. */
  private texts = '';
  private textAt = 0;
  private textChunks = 0;

  constructor(tape: Tape) {
    this.tape = tape;
    this.numbers = tape.numbers.map(bytesOf);
  }

  get isAtEnd(): boolean {
    return this.place === this.tape.length;
  }

  number(): number {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.numbers[this.place >>> CHUNK_BITS][this.place++ & (CHUNK_BYTES - 1)];
      number |= (byte & ~MORE) << shift;
      if (byte < MORE) return number;
    }
  }

  text(): string {
    const length = this.number();
    if (length === 0) return '';
    if (this.textAt + length > this.texts.length) {
      this.texts = bytesOf(this.tape.texts[this.textChunks++]).toString('utf16le');
      this.textAt = 0;
    }
    return this.texts.slice(this.textAt, (this.textAt += length));
  }

  value<Value>(): Value {
    return this.tape.values[this.number()] as Value;
  }
}
