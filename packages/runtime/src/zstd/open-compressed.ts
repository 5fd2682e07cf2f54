import { FileContents } from '../core/file-contents.js';
import { Lexicon } from '../core/lexicon.js';
import { cached } from '../core/maps.js';
import { checksum } from '../format/checksum.js';
import {
  bytesOf,
  checkHeader,
  isCompressed,
  type PackedBody,
  readSections,
  readTable,
  wordAt,
} from '../format/container.js';
import { check } from '../format/error.js';
import { CHECKSUM_SECTION, SECTION_COUNT_AT, SECTION_TABLE_AT } from '../format/format.js';
import { decodeFrame } from './decode-frame.js';
import { decompress, limitedFrames } from './decompress.js';
import type { Frame } from './frames.js';

/** The heavy work of opening. A host may have faster ways to do it. */
export interface Unpacker {
  checksum: typeof checksum;
  /** Fills `output`, which has the size that the frame states. */
  decodeFrame(frame: Frame, output: Uint8Array): unknown;
}

export const PORTABLE: Unpacker = { checksum, decodeFrame };

/** Any range of a compressed file, decoded from just the frames that hold it. */
class Ranges {
  readonly length: number;
  readonly #frames: Frame[];
  readonly #unpacker: Unpacker;
  /** The frames that hold more than one section. */
  readonly #shared = new Map<Frame, Uint8Array>();

  constructor(frames: Frame[], unpacker: Unpacker) {
    this.#unpacker = unpacker;
    this.#frames = frames;
    this.length = frames.reduce((sum, { size }) => sum + size, 0);
  }

  read(start: number, end: number): Uint8Array {
    const bytes = new Uint8Array(end - start);
    let frameEnd = 0;
    for (const frame of this.#frames) {
      const frameStart = frameEnd;
      frameEnd += frame.size;
      if (frameEnd <= start || frameStart >= end) continue;
      if (frameStart >= start && frameEnd <= end) {
        this.#unpacker.decodeFrame(frame, bytes.subarray(frameStart - start, frameEnd - start));
      } else {
        const whole = cached(this.#shared, frame, () => this.read(frameStart, frameEnd));
        const from = Math.max(start, frameStart);
        bytes.set(whole.subarray(from - frameStart, end - frameStart), from - start);
      }
    }
    return bytes;
  }
}

/** Whether the first section is the one of checksums. Its name opens the table. */
function hasChecksums(head: Uint8Array): boolean {
  return String.fromCharCode(...head.subarray(SECTION_TABLE_AT, SECTION_TABLE_AT + 4)) === CHECKSUM_SECTION;
}

/** The sections, each of which is checked as it is unpacked. Nothing if the file can only be checked whole. */
function packedSections(frames: Frame[], unpacker: Unpacker): Map<string, PackedBody> | undefined {
  if (frames.length < 2 || frames.some(({ size }) => size === 0)) return undefined;
  const ranges = new Ranges(frames, unpacker);
  const head = ranges.read(0, frames[0].size);
  if (!hasChecksums(head)) return undefined;
  checkHeader(head, ranges.length);
  const [sums, ...rows] = readTable(head, ranges.length);
  if (sums.end > head.length) return undefined;
  const sumAt = (index: number): number => wordAt(head, sums.start + 4 * index);
  check(sums.end - sums.start === 4 * (1 + rows.length), 'checksum');
  check(unpacker.checksum(head.subarray(SECTION_COUNT_AT, sums.start)) === sumAt(0), 'checksum');
  return new Map(
    rows.map(({ name, start, end }, index) => {
      const sum = sumAt(1 + index);
      const unpack = (): Uint8Array => {
        const body = ranges.read(start, end);
        check(unpacker.checksum(body) === sum, 'checksum');
        return body;
      };
      return [name, { length: end - start, unpack }];
    }),
  );
}

/** As `openCompressed`, for bytes that the lexicon may keep. */
export function openOwned(bytes: Uint8Array, unpacker: Unpacker): Lexicon {
  const packed = isCompressed(bytes) && packedSections(limitedFrames(bytes), unpacker);
  const contents = new FileContents(packed || readSections(decompress(bytes), unpacker.checksum));
  // The constructor is hidden from users, not from the runtime's own entries.
  return Reflect.construct(Lexicon, [contents]) as Lexicon;
}

/**
 * Opens the bytes of a `.lex.zst` or `.lex` file. It is quicker than `decompress` and `Lexicon.open`, since a large
 * file's optional sections stay compressed until a query needs them. The bytes are not kept.
 * @throws {LexiconError} if they are anything else, or damaged. Damage in such a section is thrown by that query.
 */
export function openCompressed(bytes: Uint8Array | ArrayBuffer): Lexicon {
  return openOwned(bytesOf(bytes).slice(), PORTABLE);
}
