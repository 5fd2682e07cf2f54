import { checkData } from './cursor.js';

/** Zeros on both sides of a stream, so that every read may take four bytes. */
const PADDING = 4;

/** The place of the highest bit that is set, or -1. */
export const highestBit = (number: number): number => 31 - Math.clz32(number);

/** A stream of bits that is read from its end, where a 1 marks the start. */
export class BackwardBits {
  /** The bits not yet read. It is negative after a read past the first byte, which gives zeros. */
  left: number;
  readonly #bytes: Uint8Array;

  constructor(stream: Uint8Array) {
    checkData(stream.at(-1));
    this.left = 8 * (stream.length - 1) + highestBit(stream[stream.length - 1]);
    this.#bytes = new Uint8Array(stream.length + 2 * PADDING);
    this.#bytes.set(stream, PADDING);
  }

  /** The next bits, at most 25, without passing them. */
  peek(count: number): number {
    const bytes = this.#bytes;
    const lowest = this.left - count;
    const at = PADDING + (lowest >> 3);
    const word = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    return (word >> (lowest & 7)) & ((1 << count) - 1);
  }

  read(count: number): number {
    const bits = this.peek(count);
    this.left -= count;
    return bits;
  }
}
