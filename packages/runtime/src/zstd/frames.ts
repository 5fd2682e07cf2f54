import { isCompressed } from '../format/container.js';
import { check, truncated } from '../format/error.js';
import { Cursor } from './cursor.js';

export const MAX_BLOCK_BYTES = 1 << 17;

// The bits of a frame's descriptor. The top two give the width of its size.
const IS_SINGLE_SEGMENT = 0b100000;
const HAS_CHECKSUM = 0b100;
/** A dictionary, or a bit that the format leaves unused. */
const UNSUPPORTED = 0b11011;

export const RAW_BLOCK = 0;
/** One byte, repeated. */
export const RUN_BLOCK = 1;
const RESERVED_BLOCK = 3;

export interface Block {
  type: number;
  /** That of its content, or for a run its length. */
  size: number;
  content: Uint8Array;
}

export interface Frame {
  /** Where it starts in the compressed data. */
  start: number;
  /** All of it, as it is compressed. */
  bytes: Uint8Array;
  blocks: Block[];
  /** What it says that it holds, or 0 if it does not say. */
  size: number;
  /** The most that it may hold. */
  bound: number;
}

function readBlocks(cursor: Cursor): Block[] {
  const blocks: Block[] = [];
  for (let isLast = false; !isLast;) {
    const header = cursor.number(3);
    isLast = (header & 1) !== 0;
    const type = (header >> 1) & 3;
    const size = header >> 3;
    check(size <= MAX_BLOCK_BYTES && type !== RESERVED_BLOCK, 'zstd block');
    blocks.push({ type, size, content: cursor.take(type === RUN_BLOCK ? 1 : size) });
  }
  return blocks;
}

function readFrame(cursor: Cursor): Frame {
  const start = cursor.at;
  check(isCompressed(cursor.take(4)), 'zstd frame');
  const descriptor = cursor.number(1);
  check((descriptor & UNSUPPORTED) === 0, 'zstd frame');
  const isSingleSegment = (descriptor & IS_SINGLE_SEGMENT) !== 0;
  // The size of the window does not matter, since all the output stays in memory.
  if (!isSingleSegment) cursor.take(1);
  const sizeBytes = [isSingleSegment ? 1 : 0, 2, 4, 8][descriptor >> 6];
  const size = cursor.number(sizeBytes) + (sizeBytes === 2 ? 256 : 0);
  const blocks = readBlocks(cursor);
  if (descriptor & HAS_CHECKSUM) cursor.take(4);
  return {
    start,
    bytes: cursor.bytes.subarray(start, cursor.at),
    blocks,
    size,
    bound: size || blocks.length * MAX_BLOCK_BYTES,
  };
}

/** Finds the frames by their headers (RFC 8878, section 3.1.1), so that nothing is allocated on a header's word alone. */
export function framesOf(bytes: Uint8Array): Frame[] {
  const cursor = new Cursor(bytes, () => truncated(bytes.length));
  const frames: Frame[] = [];
  while (cursor.at < bytes.length) frames.push(readFrame(cursor));
  return frames;
}
