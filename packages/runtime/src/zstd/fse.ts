// Finite state entropy (RFC 8878, section 4.1).
import { highestBit } from './backward-bits.js';
import { checkData, type Cursor } from './cursor.js';

/** For each state: its symbol in the lowest byte, then how many bits to read, and then what to add them to. */
export type FseTable = Int32Array;

export const bitCountOf = (state: number): number => (state >> 8) & 255;
export const baseOf = (state: number): number => state >> 16;
export const symbolOf = (state: number): number => state & 255;

/** The table of 2^`log` states, in which each symbol has its count of them. A count of -1 is one state at the end. */
export function fseTable(log: number, counts: readonly number[]): FseTable {
  const size = 1 << log;
  const table = new Int32Array(size);
  let spreadEnd = size;
  counts.forEach((count, symbol) => {
    if (count < 0) table[--spreadEnd] = symbol;
  });
  const stride = (size >> 1) + (size >> 3) + 3;
  let at = 0;
  counts.forEach((count, symbol) => {
    for (let i = 0; i < count; i++) {
      table[at] = symbol;
      do at = (at + stride) & (size - 1);
      while (at >= spreadEnd);
    }
  });
  const nextRank = counts.map(Math.abs);
  for (let state = 0; state < size; state++) {
    const rank = nextRank[table[state]]++;
    const bitCount = log - highestBit(rank);
    table[state] |= (bitCount << 8) | (((rank << bitCount) - size) << 16);
  }
  return table;
}

/** Reads the description of a table, whose bits go from first to last. */
export function readFseTable(cursor: Cursor, maxLog: number, symbolCount: number): FseTable {
  const { bytes, at: start } = cursor;
  let bitsRead = 0;
  const read = (count: number): number => {
    const at = start + (bitsRead >> 3);
    const word = (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> (bitsRead & 7);
    bitsRead += count;
    return word & ((1 << count) - 1);
  };
  const log = 5 + read(4);
  checkData(log <= maxLog);
  const counts: number[] = [];
  for (let statesLeft = 1 << log; statesLeft > 0;) {
    // The value is at most `statesLeft + 1`. The smallest values take one bit less than the others.
    const width = highestBit(statesLeft + 1);
    const shortValues = (2 << width) - 2 - statesLeft;
    let value = read(width);
    if (value >= shortValues && read(1)) value += (1 << width) - shortValues;
    const count = value - 1;
    counts.push(count);
    statesLeft -= Math.abs(count);
    // After a count of 0 comes the number of further ones, in pieces of up to 3.
    for (let zeros = count === 0 ? 3 : 0; zeros === 3 && counts.length <= symbolCount;) {
      zeros = read(2);
      for (let i = 0; i < zeros; i++) counts.push(0);
    }
    checkData(counts.length <= symbolCount);
  }
  cursor.take(Math.ceil(bitsRead / 8));
  return fseTable(log, counts);
}
