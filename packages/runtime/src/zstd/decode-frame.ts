// A decoder of its own, because opening a file runs it once. Each hot loop is a small function that checks nothing by a
// call, since a large one is still waiting for the optimiser when the last block is done.
import { checkData, Cursor } from './cursor.js';
import { type Frame, RAW_BLOCK, RUN_BLOCK } from './frames.js';
import { LiteralReader } from './literals.js';
import { SequenceReader } from './sequences.js';

/**
 * Writes the literals and the match of each sequence from `at` on, and returns how many literals that took, or -1 if a
 * match does not fit.
 */
function expand(literals: Uint8Array, sequences: Int32Array, output: Uint8Array, at: number): number {
  let literal = 0;
  for (let i = 0; i < sequences.length; i += 3) {
    const matchStart = at + sequences[i];
    const distance = sequences[i + 1];
    const end = matchStart + sequences[i + 2];
    if (distance <= 0 || distance > matchStart || end > output.length) return -1;
    while (at < matchStart) output[at++] = literals[literal++];
    for (; at < end; at++) output[at] = output[at - distance];
  }
  return literal;
}

function matchedBytes(sequences: Int32Array): number {
  let bytes = 0;
  for (let i = 2; i < sequences.length; i += 3) bytes += sequences[i];
  return bytes;
}

function write(bytes: Uint8Array, output: Uint8Array, at: number): number {
  checkData(at + bytes.length <= output.length);
  output.set(bytes, at);
  return at + bytes.length;
}

function writeBlock(literals: Uint8Array, sequences: Int32Array, output: Uint8Array, at: number): number {
  const used = expand(literals, sequences, output, at);
  checkData(used >= 0 && used <= literals.length);
  return write(literals.subarray(used), output, at + used + matchedBytes(sequences));
}

/** Decodes a frame into the start of `output`, which needs room for its `bound`, and returns the part that it filled. */
export function decodeFrame(frame: Frame, output: Uint8Array): Uint8Array {
  const literals = new LiteralReader();
  const sequences = new SequenceReader();
  let at = 0;
  for (const { type, size, content } of frame.blocks) {
    const cursor = new Cursor(content);
    if (type === RAW_BLOCK) at = write(content, output, at);
    else if (type === RUN_BLOCK) at = write(new Uint8Array(size).fill(content[0]), output, at);
    else at = writeBlock(literals.read(cursor), sequences.read(cursor), output, at);
  }
  checkData(frame.size === 0 || at === frame.size);
  return output.subarray(0, at);
}
