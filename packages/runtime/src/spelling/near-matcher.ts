import { foldDiacritics } from '../core/folds.js';

/** The state after a text that no further units can bring near the word. */
export const TOO_FAR = 0;

const BAND = 5;
const IN_BAND = (1 << BAND) - 1;
/** The middle bit of a band: as many units of the word are used up as have been read. */
const LEVEL = 2;

/** Each unit's letter without case and diacritics, or 0 until it is first asked for. */
const letters = new Uint16Array(0x10000);

export function letterOf(unit: number): number {
  if (letters[unit] === 0) {
    const folded = foldDiacritics(String.fromCharCode(unit));
    letters[unit] = folded.length === 1 ? folded.charCodeAt(0) : unit;
  }
  return letters[unit];
}

/**
 * Reads a text unit by unit, and tells whether it is within two edits of a word. An edit adds, drops or replaces
 * a letter, or swaps two neighbours; case and diacritics are free.
 *
 * Within two edits the word is at most two units ahead of the text or behind it, so the positions reached fit in a band
 * of five bits. A state packs five bands into one number, the lowest first: those reached by at most 0, 1 and 2 edits,
 * and those where a swap has begun as the first and as the second edit.
 */
export class NearMatcher {
  readonly start = pack(1 << LEVEL, 0b11 << LEVEL, 0b111 << LEVEL, 0, 0);
  readonly #length: number;
  /** The word's letters are numbered from 1, and any other is 0. */
  readonly #numbers = new Uint8Array(0x10000);
  /** By depth and letter: the band of the positions that hold the letter, with one bit more at each side. */
  readonly #places: Uint8Array;

  /** The word has fewer than 256 units. */
  constructor(word: string) {
    const width = (this.#length = word.length) + 1;
    this.#places = new Uint8Array((word.length + BAND) * width);
    for (let at = 0; at < word.length; at++) {
      const number = (this.#numbers[letterOf(word.charCodeAt(at))] ||= at + 1);
      for (let depth = Math.max(0, at - LEVEL - 1); depth <= at + LEVEL + 1; depth++)
        this.#places[depth * width + number] |= 1 << (at - depth + LEVEL + 1);
    }
  }

  /** The state after one more unit, where `depth` units have been read before it. */
  step(state: number, depth: number, unit: number): number {
    const wide = this.#places[depth * (this.#length + 1) + this.#numbers[letterOf(unit)]];
    // Most texts have used up both edits, and most letters are not in the band.
    if (wide === 0 && (state & (IN_BAND << BAND)) === 0) return TOO_FAR;
    const same = (wide >> 1) & IN_BAND;
    const isNext = wide >> 2;
    const isPrevious = wide & IN_BAND;

    const none = state & IN_BAND;
    const one = (state >> BAND) & IN_BAND;
    const two = (state >> (2 * BAND)) & IN_BAND;
    const nextNone = none & same;
    const nextOne = (one & same) | edited(none, nextNone) | ((state >> (3 * BAND)) & isPrevious);
    const nextTwo = (two & same) | edited(one, nextOne) | ((state >> (4 * BAND)) & isPrevious);
    return pack(nextNone, nextOne, nextTwo, none & isNext, one & isNext);
  }

  /** Whether the text of `depth` units that led to a state is near the whole word. */
  accepts(state: number, depth: number): boolean {
    const bit = this.#length - depth + LEVEL;
    return bit >= 0 && bit < BAND && ((state >> (2 * BAND + bit)) & 1) === 1;
  }
}

/** The positions that one more edit reaches: a letter replaced, one too many in the text, or one missing from it. */
function edited(before: number, after: number): number {
  return (before | (before >> 1) | (after << 1)) & IN_BAND;
}

function pack(none: number, one: number, two: number, firstSwap: number, secondSwap: number): number {
  return none | (one << BAND) | (two << (2 * BAND)) | (firstSwap << (3 * BAND)) | (secondSwap << (4 * BAND));
}
