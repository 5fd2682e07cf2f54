import { checkData } from './cursor.js';

/** Zeros on both sides of a stream, so that every read may take four bytes, also just past its first. */
const PADDING = 16;

/** The place of the highest bit that is set, or -1. */
export const highestBit = (number: number): number => 31 - Math.clz32(number);

/** A stream of bits that is read from its end, where a 1 marks the start. */
export interface BackwardBits {
  view: DataView;
  /** A reader counts down from this, and has read the stream whole at 0. */
  length: number;
}

export function backwardBits(stream: Uint8Array): BackwardBits {
  checkData(stream.at(-1));
  const bytes = new Uint8Array(stream.length + 2 * PADDING);
  bytes.set(stream, PADDING);
  return { view: new DataView(bytes.buffer), length: 8 * (stream.length - 1) + highestBit(stream.at(-1)!) };
}

/** At most 25 bits, from the bit `lowest` up. Below bit 0 the padding gives zeros, for more than one sequence takes. */
export const bitsAt = (view: DataView, lowest: number, count: number): number =>
  (view.getInt32(PADDING + (lowest >> 3), true) >> (lowest & 7)) & ((1 << count) - 1);
