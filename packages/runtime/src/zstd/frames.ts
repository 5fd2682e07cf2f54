import { isCompressed } from '../format/container.js';
import { check, truncated } from '../format/error.js';

const MAX_BLOCK_BYTES = 1 << 17;

// The bits of a frame's descriptor. The top two give the width of its size.
const IS_SINGLE_SEGMENT = 0b100000;
const HAS_CHECKSUM = 0b100;
/** A dictionary, or a bit that the format leaves unused. */
const UNSUPPORTED = 0b11011;
/** A block of this type is one byte, repeated. */
const RUN_BLOCK = 1;

export interface Frame {
  bytes: Uint8Array;
  /** What it says that it holds, or 0 if it does not say. */
  size: number;
  /** What decoding it may allocate. */
  bound: number;
}

class Cursor {
  at = 0;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  skip(count: number): void {
    this.at += count;
    if (this.at > this.bytes.length) throw truncated(this.bytes.length);
  }

  /** A little-endian number of `count` bytes. */
  number(count: number): number {
    this.skip(count);
    return this.bytes
      .subarray(this.at - count, this.at)
      .reduceRight((number, byte) => number * 256 + byte, 0);
  }
}

/** Passes the blocks of a frame, and counts them. */
function skipBlocks(cursor: Cursor): number {
  for (let count = 1; ; count++) {
    const header = cursor.number(3);
    const isLast = header & 1;
    const type = (header >> 1) & 3;
    const size = header >> 3;
    check(size <= MAX_BLOCK_BYTES, 'zstd block');
    cursor.skip(type === RUN_BLOCK ? 1 : size);
    if (isLast) return count;
  }
}

function readFrame(cursor: Cursor): Frame {
  const start = cursor.at;
  cursor.skip(4);
  check(isCompressed(cursor.bytes.subarray(start)), 'zstd frame');
  const descriptor = cursor.number(1);
  const isSingleSegment = (descriptor & IS_SINGLE_SEGMENT) !== 0;
  const window = isSingleSegment ? 0 : 2 ** (11 + (cursor.number(1) >> 3));
  check((descriptor & UNSUPPORTED) === 0, 'zstd frame');
  const sizeBytes = [isSingleSegment ? 1 : 0, 2, 4, 8][descriptor >> 6];
  const size = cursor.number(sizeBytes) + (sizeBytes === 2 ? 256 : 0);
  const blocks = skipBlocks(cursor);
  if (descriptor & HAS_CHECKSUM) cursor.skip(4);
  return {
    bytes: cursor.bytes.subarray(start, cursor.at),
    size,
    bound: Math.max(window, size, blocks * MAX_BLOCK_BYTES),
  };
}

/** Finds the frames by their headers (RFC 8878, section 3.1.1), so that nothing is allocated on a header's word alone. */
export function framesOf(bytes: Uint8Array): Frame[] {
  const cursor = new Cursor(bytes);
  const frames: Frame[] = [];
  while (cursor.at < bytes.length) frames.push(readFrame(cursor));
  return frames;
}
