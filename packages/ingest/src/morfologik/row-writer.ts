import { InputError } from '@lemmata/model';
import { damaged } from './arcs.js';
import type { Info } from './info.js';

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const PLUS = 43;
const ZERO = 48;
/** A length is stored as this letter plus the length, modulo 256. */
const LETTER_A = 65;
/** As a length, this says that the lemma shares nothing with the form. */
const CUT_ALL = 255;

/**
 * Writes a dictionary's sequences out as lines of form, lemma, tag and weight, so that a whole block of them
 * is decoded and checked in one native call.
 *
 *     form separator cuts ending separator tag     such as  kotem;ACek;subst
 *
 * The cuts are the last one, two or three of: where an inner cut starts, its length, and the length to cut from
 * the end. All count bytes. With none, the ending is the whole lemma.
 */
export class RowWriter {
  length = 0;
  private buffer = Buffer.allocUnsafeSlow(1 << 12);

  constructor(
    private readonly sequence: Uint8Array,
    private readonly info: Info,
    private readonly options: { file: string; splitTags?: boolean },
  ) {}

  /** The lines so far, which the next `write` overwrites. Readable bytes follow them. */
  take(): Buffer {
    const block = this.buffer.subarray(0, this.length);
    this.length = 0;
    return block;
  }

  write(length: number): void {
    const { sequence } = this;
    const { separator, cuts, hasFrequencies } = this.info;
    const weight = hasFrequencies ? Math.min(99, Math.max(0, sequence[--length] - LETTER_A)) : 0;
    if (hasFrequencies && sequence[length - 1] === separator) length--;
    const formEnd = this.find(separator, 0, length);
    if (formEnd + cuts >= length) throw this.noLemma(length);
    const lemmaEnd = this.find(separator, formEnd + 1 + cuts, length);
    const splits = this.options.splitTags && this.isList(lemmaEnd + 1, length);
    let start = lemmaEnd + 1;
    do {
      const end = splits ? this.find(PLUS, start, length) : length;
      this.reserve(2 * length + 16);
      this.copy(0, formEnd);
      this.buffer[this.length++] = TAB;
      this.writeLemma(formEnd, lemmaEnd);
      this.buffer[this.length++] = TAB;
      this.copy(start, end);
      this.buffer[this.length++] = TAB;
      if (weight >= 10) this.buffer[this.length++] = ZERO + Math.floor(weight / 10);
      if (weight > 0) this.buffer[this.length++] = ZERO + (weight % 10);
      this.buffer[this.length++] = LINE_FEED;
      start = end + 1;
    } while (start < length);
  }

  private writeLemma(formEnd: number, lemmaEnd: number): void {
    const { cuts } = this.info;
    const ending = formEnd + 1 + cuts;
    const endCut = cuts < 1 ? CUT_ALL : this.lengthAt(ending - 1);
    const innerCut = cuts < 2 ? 0 : this.lengthAt(ending - 2);
    const innerStart = cuts < 3 ? 0 : this.lengthAt(ending - 3);
    if (endCut !== CUT_ALL && innerCut !== CUT_ALL) {
      if (innerStart + innerCut + endCut > formEnd)
        throw damaged(
          this.options.file,
          `the entry "${this.show(lemmaEnd)}" cuts more than its form has, so the encoder may be another`,
        );
      this.copy(0, innerStart);
      this.copy(innerStart + innerCut, formEnd - endCut);
    }
    this.copy(ending, lemmaEnd);
  }

  private lengthAt(index: number): number {
    return (this.sequence[index] - LETTER_A) & 0xff;
  }

  /** Whether the range is tags joined by `+`, as opposed to a tag such as `+` or `+Pl`. */
  private isList(start: number, end: number): boolean {
    const { sequence } = this;
    for (let at = start; at < end; at++)
      if (sequence[at] === PLUS && (at === start || at === end - 1 || sequence[at + 1] === PLUS))
        return false;
    return true;
  }

  private find(byte: number, start: number, end: number): number {
    while (start < end && this.sequence[start] !== byte) start++;
    return start;
  }

  private copy(start: number, end: number): void {
    const { sequence, buffer } = this;
    let { length } = this;
    for (let at = start; at < end; at++) {
      const byte = (buffer[length++] = sequence[at]);
      if (byte <= CARRIAGE_RETURN && (byte === TAB || byte === LINE_FEED))
        throw damaged(this.options.file, `the entry "${this.show(end)}" holds a tab or a line break`);
    }
    this.length = length;
  }

  private reserve(bytes: number): void {
    if (this.length + bytes <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + bytes));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }

  private show(length: number): string {
    return Buffer.from(this.sequence.subarray(0, Math.min(length, 80))).toString();
  }

  private noLemma(length: number): InputError {
    return new InputError({
      message: `expected a form, "${String.fromCharCode(this.info.separator)}" and a lemma in each entry, found "${this.show(length)}"`,
      position: { file: this.options.file },
      remedy:
        'Check the separator in the .info file. A spelling dictionary has no lemmas, and cannot be read.',
    });
  }
}
