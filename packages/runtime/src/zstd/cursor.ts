import { check, damaged } from '../format/error.js';

/** Refuses data that breaks RFC 8878. */
export function checkData(isSound: unknown): asserts isSound {
  check(isSound, 'zstd data');
}

/** Reads bytes from first to last. */
export class Cursor {
  at = 0;
  readonly bytes: Uint8Array;
  readonly #overrun: () => Error;

  /** `overrun` makes the error for a read past the end. */
  constructor(bytes: Uint8Array, overrun = (): Error => damaged('zstd data')) {
    this.bytes = bytes;
    this.#overrun = overrun;
  }

  take(count: number): Uint8Array {
    this.at += count;
    if (this.at > this.bytes.length) throw this.#overrun();
    return this.bytes.subarray(this.at - count, this.at);
  }

  rest(): Uint8Array {
    return this.take(this.bytes.length - this.at);
  }

  /** A little-endian number of `count` bytes. */
  number(count: number): number {
    return this.take(count).reduceRight((number, byte) => number * 256 + byte, 0);
  }
}
