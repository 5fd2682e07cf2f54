import { LIMITS, type ByteRow } from '@lemmata/model';

/** Copies a row whose tag stands in several fields into a buffer of its own, with the tag in one piece. */
export class TagJoiner {
  private readonly separator: Uint8Array;
  private readonly joined: ByteRow;
  private length = 0;

  constructor(
    private readonly fields: readonly number[],
    separator: string,
    empty: ByteRow,
  ) {
    this.separator = Buffer.from(separator);
    const size = LIMITS.tagBytes + fields.length * this.separator.length;
    // As after any block, some readable bytes follow.
    this.joined = { ...empty, bytes: Buffer.alloc(size + 8).subarray(0, size) };
  }

  /** `row` is no longer than a tag may be, and its fields begin at `starts`. Empty ones are left out. */
  join(row: ByteRow, starts: Int32Array): ByteRow {
    const { joined, separator } = this;
    this.length = 0;
    joined.formEnd = joined.lemmaStart = this.copy(row.bytes, row.formStart, row.formEnd);
    joined.lemmaEnd = joined.tagStart = this.copy(row.bytes, row.lemmaStart, row.lemmaEnd);
    for (const field of this.fields) {
      const end = starts[field + 1] - 1;
      if (starts[field] === end) continue;
      if (this.length > joined.tagStart) this.copy(separator, 0, separator.length);
      this.copy(row.bytes, starts[field], end);
    }
    joined.tagEnd = this.length;
    joined.weight = row.weight;
    return joined;
  }

  private copy(source: Uint8Array, start: number, end: number): number {
    const { bytes } = this.joined;
    for (let at = start; at < end; at++) bytes[this.length++] = source[at];
    return this.length;
  }
}
