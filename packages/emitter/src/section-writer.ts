/** A named part of a compiled file. */
export interface Section {
  name: string;
  body: Uint8Array;
}

const MAX_VARINT_BYTES = 5;

/** Writes a section as streams. Each holds data of one kind, which is what lets zstd code it tightly. */
export class SectionWriter {
  private bytes = new Uint8Array(1024);
  private length = 0;

  /** Whole numbers from 0 to 2^31 - 1. */
  numbers(numbers: ArrayLike<number>): this {
    this.varint(numbers.length);
    for (let i = 0; i < numbers.length; i++) this.varint(numbers[i]);
    return this;
  }

  text(text: string): this {
    const utf8 = new TextEncoder().encode(text);
    this.varint(utf8.length);
    this.reserve(utf8.length);
    this.bytes.set(utf8, this.length);
    this.length += utf8.length;
    return this;
  }

  strings(strings: readonly string[]): this {
    return this.numbers(strings.map((string) => string.length)).text(strings.join(''));
  }

  lists(lists: readonly (readonly string[])[]): this {
    return this.numbers(lists.map((list) => list.length)).strings(lists.flat());
  }

  finish(name: string): Section {
    return { name, body: this.bytes.subarray(0, this.length) };
  }

  private varint(number: number): void {
    if (!(number >= 0 && number < 2 ** 31))
      throw new RangeError(`${number} does not fit the format's numbers.`);
    this.reserve(MAX_VARINT_BYTES);
    for (; number > 127; number >>>= 7) this.bytes[this.length++] = (number & 127) | 128;
    this.bytes[this.length++] = number;
  }

  private reserve(extra: number): void {
    if (this.length + extra <= this.bytes.length) return;
    const larger = new Uint8Array(2 * this.length + extra);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
