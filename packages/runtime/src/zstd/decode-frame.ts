// A decoder of its own, in small loops, because opening a file runs it once: a large function is still waiting for the
// optimiser when the last block is done.
import { checkData, Cursor } from './cursor.js';
import { type Frame, RAW_BLOCK, RUN_BLOCK } from './frames.js';
import { LiteralReader } from './literals.js';
import { SequenceReader } from './sequences.js';

/** A shorter run is copied faster by a loop than by a call. */
const MIN_NATIVE_COPY = 24;

/** Writes a block's literals and matches from `at` on, and returns where they end. */
function expand(literals: Uint8Array, sequences: Int32Array, output: Uint8Array, at: number): number {
  let literal = 0;
  for (let i = 0; i < sequences.length; i += 3) {
    const matchStart = at + sequences[i];
    const distance = sequences[i + 1];
    const length = sequences[i + 2];
    const end = matchStart + length;
    checkData(distance > 0 && distance <= matchStart && end <= output.length);
    while (at < matchStart) output[at++] = literals[literal++];
    if (length >= MIN_NATIVE_COPY && length <= distance) output.copyWithin(at, at - distance, end - distance);
    else for (; at < end; at++) output[at] = output[at - distance];
    at = end;
  }
  checkData(literal <= literals.length);
  return write(literals.subarray(literal), output, at);
}

function write(bytes: Uint8Array, output: Uint8Array, at: number): number {
  checkData(at + bytes.length <= output.length);
  output.set(bytes, at);
  return at + bytes.length;
}

/** Decodes a frame into the start of `output`, which needs room for its `bound`, and returns the part that it filled. */
export function decodeFrame(frame: Frame, output = new Uint8Array(frame.bound)): Uint8Array {
  const literals = new LiteralReader();
  const sequences = new SequenceReader();
  let at = 0;
  for (const { type, size, content } of frame.blocks) {
    const cursor = new Cursor(content);
    if (type === RAW_BLOCK) at = write(content, output, at);
    else if (type === RUN_BLOCK) at = write(new Uint8Array(size).fill(content[0]), output, at);
    else at = expand(literals.read(cursor), sequences.read(cursor), output, at);
  }
  checkData(frame.size === 0 || at === frame.size);
  return output.subarray(0, at);
}
