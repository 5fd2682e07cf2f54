import { Automaton } from './automaton.js';

/** The trie of some texts, with each one's index as its value. */
export function trieOf(given: readonly string[]): Automaton {
  const indexes = new Map(given.map((text, index) => [text, index]));
  const texts = [...indexes.keys()].sort();
  const firstArc = [0];
  const units: number[] = [];
  const values: number[] = [];
  /** Three numbers a state: the range of the texts that pass through it, and its depth. */
  const ranges = [0, texts.length, 0];
  for (let at = 0; at < ranges.length; at += 3) {
    let low = ranges[at];
    const high = ranges[at + 1];
    const depth = ranges[at + 2];
    const isFinal = texts[low]?.length === depth;
    values.push(isFinal ? indexes.get(texts[low++])! : -1);
    while (low < high) {
      const first = low++;
      const unit = texts[first].charCodeAt(depth);
      while (low < high && texts[low].charCodeAt(depth) === unit) low++;
      units.push(unit);
      ranges.push(first, low, depth + 1);
    }
    firstArc.push(units.length);
  }
  // States are numbered breadth first, which keeps the busy ones together, and each arc leads to the next new one.
  const targets = new Int32Array(units.length).map((_, arc) => arc + 1);
  return new Automaton(
    units,
    new Int32Array(firstArc),
    new Uint16Array(units),
    targets,
    new Int32Array(values),
  );
}
