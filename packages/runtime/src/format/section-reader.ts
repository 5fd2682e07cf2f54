import { check, damaged } from './error.js';
import { MAX_TEXT_UNITS } from './format.js';
import { decodeUtf8 } from './utf8.js';

/** Small numbers get the narrow array, since touching fresh memory is the largest cost of opening. */
export type Numbers = Int32Array | Uint16Array;

/** Divides `all` into lists, by where each starts. */
export function divided<Item>(all: Item[], starts: Int32Array): Item[][] {
  return Array.from(starts.subarray(1), (end, list) => all.slice(starts[list], end));
}

/** Reads the streams that a section is made of, in order, and checks each against its bounds. */
export class SectionReader {
  readonly #bytes: Uint8Array;
  readonly #title: string;
  #at = 0;

  constructor(bytes: Uint8Array, title: string) {
    this.#bytes = bytes;
    this.#title = title;
  }

  check(isSound: unknown): void {
    check(isSound, this.#title);
  }

  /** A stream of numbers below `limit`: `count` of them, if that is given. */
  numbers(limit = 2 ** 31 - 1, count?: number): Numbers {
    const [length] = this.#varints(1, this.#bytes.length);
    this.check(length === (count ?? length));
    return this.#varints(length, limit);
  }

  /** A stream of list sizes, as the place where each list starts, with the total at the end. */
  starts(count?: number): Int32Array {
    const sizes = this.numbers(this.#bytes.length, count);
    const starts = new Int32Array(sizes.length + 1);
    let total = 0;
    for (let i = 0; i < sizes.length; i++) {
      total += sizes[i];
      starts[i + 1] = total;
    }
    this.check(total < 2 ** 31);
    return starts;
  }

  /** A stream of UTF-8. */
  text(): string {
    const [length] = this.#varints(1, this.#bytes.length);
    const bytes = this.#bytes.subarray(this.#at, this.#at + length);
    this.#at += length;
    this.check(bytes.length === length);
    try {
      return decodeUtf8(bytes);
    } catch {
      throw damaged(this.#title);
    }
  }

  /** A stream of lengths in UTF-16 units, then the text that they divide. */
  strings(count?: number): string[] {
    const lengths = this.numbers(MAX_TEXT_UNITS + 1, count);
    const text = this.text();
    let at = 0;
    const strings: string[] = [];
    for (const length of lengths) {
      strings.push(text.slice(at, at + length));
      at += length;
    }
    this.check(at === text.length);
    return strings;
  }

  /** Sizes, then the strings that they divide into `count` lists. */
  lists(count: number): string[][] {
    const starts = this.starts(count);
    return divided(this.strings(starts[count]), starts);
  }

  /** Seven bits a byte, the lowest first. The top bit says that more follow: 300 is `ac 02`. */
  #varints(count: number, limit: number): Numbers {
    const bytes = this.#bytes;
    const numbers = limit > 0x10000 ? new Int32Array(count) : new Uint16Array(count);
    let at = this.#at;
    let isSound = true;
    for (let i = 0; i < count && isSound; i++) {
      let byte = bytes[at++];
      let number = byte & 127;
      for (let shift = 7; byte > 127; shift += 7) {
        byte = bytes[at++];
        number |= (byte & 127) << shift;
      }
      isSound = number >= 0 && number < limit;
      numbers[i] = number;
    }
    this.check(isSound && at <= bytes.length);
    this.#at = at;
    return numbers;
  }
}
