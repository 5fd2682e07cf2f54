import { damaged, FINAL, LAST, NONE, type Arcs } from './arcs.js';

const UNSEEN = 0;
const OPEN = 1;
const DONE = 2;

/**
 * The bytes in all of an automaton's sequences, and in the longest, without listing them.
 * A cycle or a dead end is refused: with neither, listing takes time in proportion to its output.
 */
export function measureSequences(
  { labels, flags, targets, root }: Arcs,
  file: string,
): { totalBytes: number; longest: number } {
  // Each figure is for the sequences that start with an arc or with a later arc of its state.
  const counts = new Float64Array(labels.length);
  const totals = new Float64Array(labels.length);
  const lengths = new Int32Array(labels.length);
  const marks = new Uint8Array(labels.length);
  const stack = new Int32Array(labels.length);
  marks[NONE] = DONE;
  let depth = 0;
  if (root !== NONE) stack[depth++] = root;
  while (depth > 0) {
    const arc = stack[depth - 1];
    marks[arc] = OPEN;
    const target = targets[arc];
    const sibling = flags[arc] & LAST ? NONE : arc + 1;
    const next = marks[target] === DONE ? sibling : target;
    if (marks[next] === OPEN) throw damaged(file, 'its automaton has a cycle');
    if (marks[next] === UNSEEN) {
      stack[depth++] = next;
      continue;
    }
    const count = (flags[arc] & FINAL) + counts[target];
    if (count === 0) throw damaged(file, 'a path ends in no entry');
    counts[arc] = count + counts[sibling];
    totals[arc] = count + totals[target] + totals[sibling];
    lengths[arc] = Math.max(1 + lengths[target], lengths[sibling]);
    marks[arc] = DONE;
    depth--;
  }
  return { totalBytes: totals[root], longest: lengths[root] };
}

/** Lists the sequences of an automaton that `measureSequences` has passed. */
export class SequenceWalk {
  /** The current sequence, at the start. */
  readonly bytes: Uint8Array;
  private readonly path: Int32Array;
  private depth = 0;

  constructor(
    private readonly arcs: Arcs,
    longest: number,
  ) {
    this.bytes = new Uint8Array(longest);
    this.path = new Int32Array(longest);
  }

  /** Moves to the next sequence and returns its length, or 0 after the last. */
  next(): number {
    const { labels, flags, targets, root } = this.arcs;
    const { bytes, path } = this;
    let { depth } = this;
    let arc = depth === 0 ? root : targets[path[depth - 1]];
    if (arc === NONE) {
      while (depth > 0 && flags[path[depth - 1]] & LAST) depth--;
      if (depth === 0) return 0;
      arc = path[--depth] + 1;
    }
    for (; ; arc = targets[arc]) {
      path[depth] = arc;
      bytes[depth++] = labels[arc];
      if (flags[arc] & FINAL) return (this.depth = depth);
    }
  }
}
