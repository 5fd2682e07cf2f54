import { bytesOf, isCompressed } from '../format/container.js';
import { LexiconError } from '../format/error.js';
import { MAX_FILE_BYTES } from '../format/format.js';
import { decodeFrame } from './decode-frame.js';
import { type Frame, framesOf } from './frames.js';

/** Lexicons shrink to between a half and a twentieth. Past this ratio the data is a bomb. */
const MAX_RATIO = 1000;
const ALWAYS_ALLOWED_BYTES = 1 << 24;

const boundOf = (frames: Frame[]): number => frames.reduce((sum, frame) => sum + frame.bound, 0);

/** The frames of some data, if they are in proportion to it. */
export function limitedFrames(input: Uint8Array): Frame[] {
  const frames = framesOf(input);
  const limit = Math.min(MAX_FILE_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, MAX_RATIO * input.length));
  if (boundOf(frames) > limit) {
    throw new LexiconError(
      'too-large',
      `The data would decompress to more than ${limit} bytes, the limit for its size. If you trust it, unpack it with zstd and open the .lex file.`,
    );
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
  const frames = limitedFrames(bytesOf(input));
  const output = new Uint8Array(boundOf(frames));
  let length = 0;
  for (const frame of frames)
    length += decodeFrame(frame, output.subarray(length, length + frame.bound)).length;
  return length < output.length ? output.slice(0, length) : output;
}
