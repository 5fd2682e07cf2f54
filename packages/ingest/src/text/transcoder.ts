import { isAscii, isUtf8 } from 'node:buffer';
import { InputError, LIMITS } from '@lemmata/model';
import { longLine } from '../limits.js';
import { notUtf8, refuseOtherThanText } from './encoding-errors.js';
import {
  checkEncoding,
  decodeAs,
  isRatherUtf8,
  wideDecoder,
  isUtf8Name,
  markedEncoding,
  undecodedIndex,
  UTF8,
} from './encodings.js';
import type { Decoder } from './encodings.js';

export interface TextOptions {
  /** The name that diagnostics give. */
  file: string;
  /** Needed only for a legacy code page. A byte-order mark overrides it. */
  encoding?: string;
  /** Set for a file whose encoding the user has no way to name, so that errors do not ask for that. */
  isUnicodeOnly?: boolean;
  /** Lifts the limit on a line, for text such as minified JSON that is not read by lines. */
  hasLongLines?: boolean;
  /** Keeps line ends as they are, and ends a block at any white space, so that a line may have any length. */
  isRunningText?: boolean;
}

/** Readable bytes that follow each block in its buffer, so that a scanner may read a word at a time. */
const PADDING = 8;
/** No line within a piece passes the limit, so only those that span pieces need a check. */
const PIECE_BYTES = LIMITS.lineBytes / 4;
const HEAD_BYTES = 64;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;

/**
 * Turns the bytes of a text file, cut anywhere, into blocks of whole lines in valid UTF-8 that each end in
 * a line feed. The next block overwrites the last. Counting lines would cost a pass over every byte, so the
 * consumer, who meets each line anyway, says through `linesRead` how many it has had.
 */
export class Transcoder {
  private buffer = Buffer.allocUnsafeSlow(1 << 12);
  /** Bytes of an unfinished line at the start of `buffer`. */
  private length = 0;
  /** The first bytes, until there are enough of them to tell the encoding. */
  private head: Buffer | undefined = Buffer.alloc(0);
  private encoding = UTF8;
  private decoder: Decoder | undefined;
  private endedInReturn = false;
  private isFirstBlock = true;
  private isPastAscii = false;

  constructor(
    private readonly options: TextOptions,
    private readonly linesRead: () => number,
  ) {
    if (options.encoding !== undefined) checkEncoding(options.encoding, { file: options.file });
  }

  *write(chunk: Uint8Array): Generator<Buffer> {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      if (!this.head) yield* this.decode(piece);
      else {
        this.head = Buffer.concat([this.head, piece]);
        // A short typed line is answered at once; in UTF-16 it would have come with a zero byte.
        const isLine = this.head.includes(LINE_FEED) && !this.head.includes(0);
        if (isLine || this.head.length >= HEAD_BYTES) yield* this.start(this.head);
      }
    }
  }

  *end(): Generator<Buffer> {
    if (this.head) yield* this.start(this.head);
    if (this.decoder) yield* this.append(Buffer.from(this.decoder.end() ?? ''));
    if (this.length > 0) yield* this.append(Buffer.from('\n'));
  }

  private start(head: Buffer): Generator<Buffer> {
    this.head = undefined;
    refuseOtherThanText(head, this.options.file);
    this.encoding = markedEncoding(head.subarray(0, HEAD_BYTES)) ?? this.options.encoding ?? UTF8;
    this.decoder = wideDecoder(this.encoding);
    return this.decode(head);
  }

  private decode(piece: Buffer): Generator<Buffer> {
    return this.append(this.decoder ? Buffer.from(this.decoder.write(piece)) : piece);
  }

  private *append(piece: Buffer): Generator<Buffer> {
    if (piece.length === 0) return;
    const start = this.length;
    const end = this.copyWithLineFeeds(piece);
    const blockEnd = this.options.isRunningText ? this.endOfWords(start, end) : this.endOfLines(start, end);
    this.length = end;
    if (blockEnd === 0) return;

    const hasMark = this.isFirstBlock && this.buffer.toString('hex', 0, Math.min(3, blockEnd)) === 'efbbbf';
    const block = this.buffer.subarray(hasMark ? 3 : 0, blockEnd);
    this.isFirstBlock = false;
    yield this.asUtf8(block);
    this.buffer.copyWithin(0, blockEnd, end);
    this.length = end - blockEnd;
  }

  /** Where the last whole line ends, or 0. The bytes from `start` on are new. */
  private endOfLines(start: number, end: number): number {
    const added = this.buffer.subarray(start, end);
    const firstFeed = added.indexOf(LINE_FEED);
    if ((firstFeed < 0 ? end : start + firstFeed) > LIMITS.lineBytes && !this.options.hasLongLines)
      throw new InputError(longLine({ file: this.options.file, line: this.linesRead() + 1 }));
    return firstFeed < 0 ? 0 : start + added.lastIndexOf(LINE_FEED) + 1;
  }

  /** The same for white space, which no code page has inside a character. Long UTF-8 without any ends at a character. */
  private endOfWords(start: number, end: number): number {
    const added = this.buffer.subarray(start, end);
    const space = added.findLastIndex((byte) => byte <= SPACE);
    if (space >= 0) return start + space + 1;
    if (end < PIECE_BYTES || !(this.decoder || isUtf8Name(this.encoding))) return 0;
    return Math.max(
      0,
      this.buffer.subarray(0, end).findLastIndex((byte) => byte >> 6 !== 0b10),
    );
  }

  /** Puts `piece` after the unfinished line, with CR and CRLF as LF, and returns where it ends. */
  private copyWithLineFeeds(piece: Buffer): number {
    const needed = this.length + piece.length + PADDING;
    if (needed > this.buffer.length) {
      const larger = Buffer.allocUnsafeSlow(2 * needed);
      this.buffer.copy(larger, 0, 0, this.length);
      this.buffer = larger;
    }
    const { buffer } = this;
    let end = this.length;
    if (this.options.isRunningText || (!this.endedInReturn && !piece.includes(CARRIAGE_RETURN)))
      return end + piece.copy(buffer, end);
    let afterReturn = this.endedInReturn;
    for (let index = 0; index < piece.length; index++) {
      const byte = piece[index];
      if (byte === CARRIAGE_RETURN) buffer[end++] = LINE_FEED;
      else if (byte !== LINE_FEED || !afterReturn) buffer[end++] = byte;
      afterReturn = byte === CARRIAGE_RETURN;
    }
    this.endedInReturn = afterReturn;
    return end;
  }

  private asUtf8(block: Buffer): Buffer {
    const { file } = this.options;
    const isCodePage = (): boolean => !this.decoder && !isUtf8Name(this.encoding);
    const wasPastAscii = this.isPastAscii;
    this.isPastAscii ||= !isAscii(block);
    if (isCodePage() && this.isPastAscii && !wasPastAscii && isRatherUtf8(block, this.encoding))
      this.encoding = UTF8;
    if (isUtf8Name(this.encoding)) {
      if (isUtf8(block)) return block;
      throw notUtf8(block, { ...this.options, line: this.linesRead() + 1, followsUtf8: wasPastAscii });
    }
    const text = isCodePage() ? decodeAs(block, this.encoding) : block.toString();
    const index = undecodedIndex(text, this.encoding);
    if (index < 0) return blockOf(text);
    const before = text.slice(0, index).split('\n');
    throw new InputError({
      message: `this line is not valid ${this.encoding}`,
      position: { file, line: this.linesRead() + before.length, column: before.at(-1)!.length + 1 },
      remedy: 'The file is damaged or in another encoding. Save it as UTF-8, or correct --encoding.',
    });
  }
}

/** Whole lines as a block: in UTF-8, with readable bytes after them. */
export function blockOf(text: string): Buffer {
  return Buffer.from(text + ' '.repeat(PADDING)).subarray(0, -PADDING);
}
