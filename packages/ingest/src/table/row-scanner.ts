import { LIMITS, type ByteRow, type EntrySink } from '@lemmata/model';
import { TagJoiner } from './tag-joiner.js';

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const QUOTE = 34;
const ZERO = 48;
const MOST_WEIGHT_DIGITS = 15;

/** Where the fields of an entry stand in a row; -1 for a weight that is absent. */
export interface FieldOrder {
  form: number;
  lemma: number;
  tags: readonly number[];
  tagSeparator: string;
  weight: number;
  leastFields: number;
  mostFields: number;
  /** The header line, which files that were joined repeat. */
  header: Uint8Array | undefined;
}

/**
 * The fast path for plain TSV: hands rows to the sink as ranges of bytes, with no string or object a row.
 * It takes only rows that need no thought. It stops at any other, for the general reader to mend or refuse.
 */
export class RowScanner {
  /** Rows that the last `scan` took. */
  rowCount = 0;
  /** Where each field of the current row starts, and one more entry past the last. */
  private readonly starts: Int32Array;
  private readonly row: ByteRow = {
    bytes: Buffer.alloc(0),
    formStart: 0,
    formEnd: 0,
    lemmaStart: 0,
    lemmaEnd: 0,
    tagStart: 0,
    tagEnd: 0,
    weight: 0,
  };
  private readonly joiner: TagJoiner | undefined;
  /** No field of a row this long can pass a limit. */
  private readonly safeLength: number;
  private view: DataView = new DataView(new ArrayBuffer(0));

  constructor(
    private readonly order: FieldOrder,
    private readonly sink: EntrySink,
  ) {
    this.starts = new Int32Array(order.mostFields + 1);
    const { tags, tagSeparator } = order;
    if (tags.length > 1) this.joiner = new TagJoiner(tags, tagSeparator, this.row);
    this.safeLength =
      Math.min(LIMITS.formBytes, LIMITS.tagBytes) - tags.length * Buffer.byteLength(tagSeparator);
  }

  /** Sets the block to scan: whole lines, followed in their buffer by at least three readable bytes. */
  open(block: Buffer): void {
    this.row.bytes = block;
    this.view = new DataView(block.buffer, block.byteOffset);
  }

  /** Takes rows from offset `start`, and returns the offset of the first that it leaves. */
  scan(start: number): number {
    const { row, starts, view, sink, joiner, safeLength } = this;
    const { form, lemma, tags, weight, leastFields, mostFields, header } = this.order;
    const tag = tags.length > 0 ? tags[0] : -1;
    const { bytes } = row;
    const headerLength = header ? header.length : -1;
    let rowCount = 0;
    rows: while (start < bytes.length) {
      let fields = 0;
      let at = (starts[0] = start);
      let byte;
      do {
        const first = bytes[at];
        if (first === SPACE || first === QUOTE || (first === 0xef && bytes[at + 1] === 0xbb)) break rows;
        // Four bytes at a time: the lowest bit set in `controls` marks the first byte below 0x20.
        let controls;
        for (; ; at += 4) {
          const word = view.getInt32(at, true);
          controls = (word - 0x20202020) & ~word & 0x80808080;
          if (controls !== 0) break;
        }
        at += (31 - Math.clz32(controls & -controls)) >> 3;
        byte = bytes[at];
        if (fields === mostFields || (at > start && bytes[at - 1] === SPACE)) break rows;
        starts[++fields] = ++at;
      } while (byte === TAB);
      if (byte !== LINE_FEED || fields < leastFields) break;
      if (at - start - 1 === headerLength && this.isHeader(start)) break;

      row.formStart = starts[form];
      row.formEnd = starts[form + 1] - 1;
      row.lemmaStart = starts[lemma];
      row.lemmaEnd = starts[lemma + 1] - 1;
      if (row.formStart === row.formEnd || row.lemmaStart === row.lemmaEnd) break;
      if (at - start > safeLength) break;
      if (tag >= 0) {
        row.tagStart = starts[tag];
        row.tagEnd = starts[tag + 1] - 1;
      }
      if (weight >= 0) {
        row.weight = weight < fields ? wholeNumber(bytes, starts[weight], starts[weight + 1] - 1) : 0;
        if (row.weight < 0) break;
      }
      sink.addRow(joiner ? joiner.join(row, starts) : row);
      rowCount++;
      start = at;
    }
    this.rowCount = rowCount;
    return start;
  }

  private isHeader(start: number): boolean {
    const header = this.order.header!;
    for (let index = 0; index < header.length; index++)
      if (header[index] !== this.row.bytes[start + index]) return false;
    return true;
  }
}

/** The number that some digits spell, or -1 if the range holds anything else. */
function wholeNumber(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > MOST_WEIGHT_DIGITS) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}
