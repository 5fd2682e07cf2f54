// The sequences of a block (RFC 8878, section 3.1.1.3.2). Each copies some literals, and then a match from earlier output.
import { backwardBits, bitsAt, highestBit } from './backward-bits.js';
import { checkData, type Cursor } from './cursor.js';
import { baseOf, bitCountOf, fseTable, type FseTable, readFseTable, symbolOf } from './fse.js';

const times = (count: number, value: number): number[] => Array<number>(count).fill(value);

/** A code stands for a range of lengths, and so many further bits choose one. */
const LITERAL_BITS = [...times(16, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const MATCH_BITS = [...times(32, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const LITERAL_STARTS = startsOf(LITERAL_BITS, 0);
const MATCH_STARTS = startsOf(MATCH_BITS, 3);

/** The codes of literal lengths, offsets and match lengths, each with the table that the format predefines. */
const CODES = [
  {
    maxLog: 9,
    symbolCount: LITERAL_BITS.length,
    log: 6,
    counts: [4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, -1)],
  },
  { maxLog: 8, symbolCount: 31, log: 5, counts: [...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, -1)] },
  {
    maxLog: 9,
    symbolCount: MATCH_BITS.length,
    log: 6,
    counts: [1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, -1)],
  },
];

const PREDEFINED = 0;
const ONE_SYMBOL = 1;
const DESCRIBED = 2;

function startsOf(bitCounts: number[], first: number): number[] {
  const starts = [first];
  for (const count of bitCounts) starts.push(starts.at(-1)! + (1 << count));
  return starts;
}

function readCount(cursor: Cursor): number {
  const first = cursor.number(1);
  if (first < 128) return first;
  return first < 255 ? ((first - 128) << 8) + cursor.number(1) : 0x7f00 + cursor.number(2);
}

/**
 * Writes three numbers a sequence: the literals' length, the offset as it is written, and the match's length.
 * The stream has `left` bits, and the result is how many it then has.
 */
function decode(
  sequences: Int32Array,
  literals: FseTable,
  offsets: FseTable,
  matches: FseTable,
  view: DataView,
  left: number,
): number {
  // Each first state is read as if it came after one that leads to any.
  let literal = highestBit(literals.length) << 8;
  let offset = highestBit(offsets.length) << 8;
  let match = highestBit(matches.length) << 8;
  for (let at = 0; at < sequences.length && left >= 0; at += 3) {
    left -= bitCountOf(literal);
    literal = literals[baseOf(literal) + bitsAt(view, left, bitCountOf(literal))];
    // The first states come in another order than the later ones.
    const offsetAt = left - bitCountOf(offset) - (at > 0 ? bitCountOf(match) : 0);
    const matchAt = left - bitCountOf(match) - (at > 0 ? 0 : bitCountOf(offset));
    left -= bitCountOf(offset) + bitCountOf(match);
    offset = offsets[baseOf(offset) + bitsAt(view, offsetAt, bitCountOf(offset))];
    match = matches[baseOf(match) + bitsAt(view, matchAt, bitCountOf(match))];

    const offsetBits = symbolOf(offset);
    // It may have more bits than one read gives.
    const lowBits = offsetBits >> 1;
    left -= offsetBits;
    sequences[at + 1] =
      (1 << offsetBits) +
      (bitsAt(view, left + lowBits, offsetBits - lowBits) << lowBits) +
      bitsAt(view, left, lowBits);
    left -= MATCH_BITS[symbolOf(match)];
    sequences[at + 2] = MATCH_STARTS[symbolOf(match)] + bitsAt(view, left, MATCH_BITS[symbolOf(match)]);
    left -= LITERAL_BITS[symbolOf(literal)];
    sequences[at] = LITERAL_STARTS[symbolOf(literal)] + bitsAt(view, left, LITERAL_BITS[symbolOf(literal)]);
  }
  return left;
}

/** Turns each written offset into a distance. Those up to 3 pick among the three latest, which `recent` holds. */
function resolveOffsets(sequences: Int32Array, recent: Int32Array): void {
  for (let at = 0; at < sequences.length; at += 3) {
    const written = sequences[at + 1];
    const choice = sequences[at] === 0 ? written : written - 1;
    let distance = written - 3;
    if (written <= 3) distance = choice === 3 ? recent[0] - 1 : recent[choice];
    if (choice > 1) recent[2] = recent[1];
    if (choice > 0) recent[1] = recent[0];
    recent[0] = distance;
    sequences[at + 1] = distance;
  }
}

/** Reads the sequences of one frame's blocks, since a block may use the tables and offsets of earlier ones. */
export class SequenceReader {
  readonly #tables: FseTable[] = [];
  readonly #recentOffsets = Int32Array.of(1, 4, 8);
  /** Used again for each block, since fresh memory is slow to touch. */
  #room = new Int32Array(0);

  /** Three numbers a sequence: the length of its literals, and the distance and the length of its match. They last until the next call. */
  read(cursor: Cursor): Int32Array {
    const length = 3 * readCount(cursor);
    if (length > this.#room.length) this.#room = new Int32Array(2 * length);
    const sequences = this.#room.subarray(0, length);
    if (sequences.length === 0) return sequences;
    const modes = cursor.number(1);
    CODES.forEach(({ maxLog, symbolCount, log, counts }, i) => {
      const mode = (modes >> (6 - 2 * i)) & 3;
      if (mode === PREDEFINED) this.#tables[i] = fseTable(log, counts);
      if (mode === ONE_SYMBOL) this.#tables[i] = Int32Array.of(cursor.number(1));
      if (mode === DESCRIBED) this.#tables[i] = readFseTable(cursor, maxLog, symbolCount);
      checkData(this.#tables[i] && symbolOf(this.#tables[i][0]) < symbolCount);
    });
    const bits = backwardBits(cursor.rest());
    const [literals, offsets, matches] = this.#tables;
    checkData(decode(sequences, literals, offsets, matches, bits.view, bits.length) === 0);
    resolveOffsets(sequences, this.#recentOffsets);
    return sequences;
  }
}
