import { KeyList, ListTable } from '@lemmata/dafsa';
import { type GuesserInput, stemText } from './guesser.js';
import type { Cell, Inflections } from './inflections.js';

/** How many of a stem's last units count as evidence. Longer likeness is found by looking the word's tail up. */
const MAX_DEPTH = 6;

function isText(text: string, units: Uint16Array, start: number, end: number): boolean {
  if (text.length !== end - start) return false;
  for (let at = start; at < end; at++) if (units[at] !== text.charCodeAt(at - start)) return false;
  return true;
}

/**
 * A trie of reversed stems for each group of lemmas that inflect alike and whose forms have the same contexts.
 * Every cell of the group shares it, so a pair of a cell and a node stands for all the forms below the node.
 * The nodes of a trie are in preorder, and `after` skips a node's descendants.
 */
export class StemForest {
  readonly units: Uint16Array;
  readonly lemmas: Int32Array;
  readonly after: Int32Array;
  /** The root of each trie, with its cells and the context that each prefix gives their forms. */
  readonly trees: { root: number; cells: Cell[]; contexts: Map<number, number> }[] = [];

  constructor(input: GuesserInput, inflections: Inflections) {
    const keys = this.reversedStems(input, inflections);
    const { units, starts } = keys;
    // A key opens with two units for its group, and the second of them stands for the root.
    const capacity = starts[keys.size] - keys.size;
    this.units = new Uint16Array(capacity);
    this.lemmas = new Int32Array(capacity);
    this.after = new Int32Array(capacity);
    const path = new Int32Array(1 + MAX_DEPTH);
    let pathLength = 0;
    let size = 0;
    let lastGroup = -1;
    for (const key of keys.sortedOrder()) {
      const start = starts[key] + 1;
      const length = starts[key + 1] - start;
      const group = units[start - 1] * 0x10000 + units[start];
      if (group !== lastGroup) this.trees[group].root = size;
      let depth = 0;
      if (group === lastGroup)
        while (depth < length && depth < pathLength && this.units[path[depth]] === units[start + depth])
          depth++;
      lastGroup = group;
      pathLength = length;
      for (; depth < length; depth++) {
        this.units[size] = units[start + depth];
        path[depth] = size++;
      }
      for (let at = 0; at < length; at++) {
        this.lemmas[path[at]]++;
        this.after[path[at]] = size;
      }
    }
  }

  private reversedStems({ entries, scheme }: GuesserInput, inflections: Inflections): KeyList {
    const { stems, classes, prefixes } = entries;
    const { cellsOf, inflectionOfLexeme } = inflections;
    const prefixesOf = cellsOf.map((cells) => [...new Set(cells.map(({ prefix }) => prefix))]);
    const keys = new KeyList();
    const groups = new ListTable();
    const signature = new Int32Array(1 + prefixes.length);
    const buffer = new Uint16Array(2 + MAX_DEPTH);
    const keyOfDepth = Array.from({ length: MAX_DEPTH + 1 }, (_, depth) => buffer.subarray(0, 2 + depth));
    // A context depends on a word's first units alone, and stems come in order, so most have those of the last.
    const deciding = prefixes.reduce((most, { length }) => Math.max(most, length), 2);
    const contexts = new Int32Array(prefixes.length);
    let first: string | undefined;
    stems.classes.forEach((stemClass, stem) => {
      const [start, end] = [stems.starts[stem], stems.ends[stem]];
      const firstEnd = Math.min(end, start + deciding);
      if (first === undefined || !isText(first, stems.units, start, firstEnd)) {
        first = stemText(stems, stem).slice(0, deciding);
        contexts.fill(-1);
      }
      const depth = Math.min(end - start, MAX_DEPTH);
      for (let i = 0; i < depth; i++) buffer[2 + i] = stems.units[end - 1 - i];
      for (const lexeme of classes[stemClass]) {
        const inflection = (signature[0] = inflectionOfLexeme[lexeme]);
        const own = prefixesOf[inflection];
        for (let i = 0; i < own.length; i++) {
          if (contexts[own[i]] < 0) contexts[own[i]] = scheme.contextOf(prefixes[own[i]] + first);
          signature[1 + i] = contexts[own[i]];
        }
        const group = groups.intern(signature, 1 + own.length);
        this.trees[group] ??= {
          root: 0,
          cells: cellsOf[inflection],
          contexts: new Map(own.map((prefix, i) => [prefix, signature[1 + i]])),
        };
        buffer[0] = group >>> 16;
        buffer[1] = group;
        keys.add(keyOfDepth[depth]);
      }
    });
    return keys;
  }
}
