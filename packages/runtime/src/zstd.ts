import { decompress as decodeFrame } from 'fzstd';
import { isCompressed } from './format/container.js';
import { check, LexiconError } from './format/error.js';
import { MAX_FILE_BYTES } from './format/format.js';

const MAX_BLOCK_BYTES = 1 << 17;
/** Lexicons shrink to between a half and a twentieth. Past this ratio the data is a bomb. */
const MAX_RATIO = 1000;
const ALWAYS_ALLOWED_BYTES = 1 << 24;

interface Frame {
  bytes: Uint8Array;
  /** What decoding it may allocate. */
  bound: number;
}

/** Finds the frames by their headers (RFC 8878, section 3.1.1), so that nothing is allocated on a header's word alone. */
function framesOf(bytes: Uint8Array): Frame[] {
  const frames: Frame[] = [];
  let at = 0;
  const take = (count: number): number => {
    if (at + count > bytes.length) {
      throw new LexiconError(
        'truncated',
        `The lexicon is cut short at ${bytes.length} bytes. Fetch or build it again.`,
      );
    }
    return bytes.subarray(at, (at += count)).reduceRight((number, byte) => number * 256 + byte, 0);
  };
  while (at < bytes.length) {
    const start = at;
    take(4);
    check(isCompressed(bytes.subarray(start)), 'zstd frame');
    const flags = take(1);
    const isSingleSegment = (flags >> 5) & 1;
    const window = isSingleSegment ? 0 : 2 ** (11 + (take(1) >> 3));
    // A dictionary, or a bit that the format leaves unused.
    check(!(flags & 0b11011), 'zstd frame');
    const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : isSingleSegment;
    const size = take(sizeBytes) + (sizeBytes === 2 ? 256 : 0);
    let blocks = 0;
    for (let header = 0; !(header & 1); blocks++) {
      header = take(3);
      at += ((header >> 1) & 3) === 1 ? 1 : header >> 3;
      check(header >> 3 <= MAX_BLOCK_BYTES, 'zstd block');
    }
    take(flags & 4);
    frames.push({
      bytes: bytes.subarray(start, at),
      bound: Math.max(window, size, blocks * MAX_BLOCK_BYTES),
    });
  }
  return frames;
}

/**
 * Turns the bytes of a `.lex.zst` file into those of the `.lex` file. Bytes that are not compressed come back as they are.
 * @throws {LexiconError} if the data is damaged, or would grow beyond all proportion.
 */
export function decompress(bytes: Uint8Array | ArrayBuffer): Uint8Array {
  const input = ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);
  if (!isCompressed(input)) return input;
  const frames = framesOf(input);
  const limit = Math.min(MAX_FILE_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, MAX_RATIO * input.length));
  if (frames.reduce((sum, frame) => sum + frame.bound, 0) > limit) {
    throw new LexiconError(
      'too-large',
      `The data would decompress to more than ${limit} bytes, the limit for its size. If you trust it, unpack it with zstd and open the .lex file.`,
    );
  }
  const parts = frames.map((frame) => {
    let part: Uint8Array | undefined;
    try {
      part = decodeFrame(frame.bytes);
    } catch {
      // The check below refuses it.
    }
    check(part, 'zstd data');
    return part;
  });
  const output = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (output.set(part, at), at + part.length), 0);
  return output;
}
