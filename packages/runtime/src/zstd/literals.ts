// The literals of a block (RFC 8878, sections 3.1.1.3.1 and 4.2).
import { backwardBits, bitsAt, highestBit } from './backward-bits.js';
import { checkData, Cursor } from './cursor.js';
import { MAX_BLOCK_BYTES } from './frames.js';
import { baseOf, bitCountOf, readFseTable, symbolOf } from './fse.js';

const RAW = 0;
const RUN = 1;
const WITH_TREE = 2;
const MAX_CODE_BITS = 11;
const MAX_WEIGHT_LOG = 6;

/** For each value of the next bits: the byte whose code they start with, and above it the length of that code. */
type HuffmanTable = Uint16Array;

/** The weight of each byte but the last. */
function readWeights(cursor: Cursor): number[] {
  const header = cursor.number(1);
  if (header >= 128) {
    const count = header - 127;
    const pairs = cursor.take(Math.ceil(count / 2));
    return Array.from({ length: count }, (_, i) => (i % 2 ? pairs[i >> 1] & 15 : pairs[i >> 1] >> 4));
  }
  const coded = new Cursor(cursor.take(header));
  const table = readFseTable(coded, MAX_WEIGHT_LOG, MAX_CODE_BITS + 1);
  const { view, length } = backwardBits(coded.rest());
  const log = highestBit(table.length);
  let left = length - 2 * log;
  // Two states take turns until one reads past the end.
  let state = table[bitsAt(view, left + log, log)];
  let waiting = table[bitsAt(view, left, log)];
  const weights: number[] = [];
  while (left >= 0 && weights.length < 254) {
    weights.push(symbolOf(state));
    left -= bitCountOf(state);
    const next = table[baseOf(state) + bitsAt(view, left, bitCountOf(state))];
    state = waiting;
    waiting = next;
  }
  weights.push(symbolOf(state));
  return weights;
}

function readHuffmanTable(cursor: Cursor): HuffmanTable {
  const weights = readWeights(cursor);
  const total = weights.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
  const maxBits = highestBit(total) + 1;
  // The last weight brings the total to a power of two.
  const missing = (1 << maxBits) - total;
  checkData(total > 0 && maxBits <= MAX_CODE_BITS && missing === 1 << highestBit(missing));
  weights.push(highestBit(missing) + 1);
  const table = new Uint16Array(1 << maxBits);
  let at = 0;
  for (let weight = 1; weight <= maxBits; weight++) {
    for (let byte = weights.indexOf(weight); byte >= 0; byte = weights.indexOf(weight, byte + 1)) {
      const end = at + (1 << (weight - 1));
      table.fill(((maxBits + 1 - weight) << 8) | byte, at, end);
      at = end;
    }
  }
  return table;
}

/** Fills `output` from a stream that has `left` bits, and returns how many it then has. */
function decodeStream(
  table: HuffmanTable,
  maxBits: number,
  view: DataView,
  left: number,
  output: Uint8Array,
): number {
  for (let at = 0; at < output.length && left >= 0; at++) {
    const entry = table[bitsAt(view, left - maxBits, maxBits)];
    output[at] = entry;
    left -= entry >> 8;
  }
  return left;
}

/** Reads the literals of one frame's blocks, since a block may use the tree of an earlier one. */
export class LiteralReader {
  #table: HuffmanTable | undefined;

  read(cursor: Cursor): Uint8Array {
    const kind = cursor.bytes[cursor.at] & 3;
    const sizeFormat = (cursor.bytes[cursor.at] >> 2) & 3;
    if (kind === RAW || kind === RUN) {
      const size = cursor.number([1, 2, 1, 3][sizeFormat]) >> (sizeFormat % 2 ? 4 : 3);
      checkData(size <= MAX_BLOCK_BYTES);
      return kind === RAW ? cursor.take(size) : new Uint8Array(size).fill(cursor.number(1));
    }
    const sizes = Math.floor(cursor.number([3, 3, 4, 5][sizeFormat]) / 16);
    const sizeLimit = 1 << [10, 10, 14, 18][sizeFormat];
    const literals = new Uint8Array(sizes % sizeLimit);
    const coded = new Cursor(cursor.take(Math.floor(sizes / sizeLimit)));
    if (kind === WITH_TREE) this.#table = readHuffmanTable(coded);

    // There is one stream, or there are four, after the lengths of the first three.
    const lengths = sizeFormat === 0 ? [] : [coded.number(2), coded.number(2), coded.number(2)];
    const streams = [...lengths.map((length) => coded.take(length)), coded.rest()];
    const share = Math.ceil(literals.length / streams.length);
    streams.forEach((stream, i) => {
      checkData(this.#table);
      const { view, length } = backwardBits(stream);
      const output = literals.subarray(i * share, (i + 1) * share);
      checkData(decodeStream(this.#table, highestBit(this.#table.length), view, length, output) === 0);
    });
    return literals;
  }
}
