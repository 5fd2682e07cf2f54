import { KeyList, ListTable } from '@lemmata/dafsa';
import { type GuesserInput, runsOfStems } from './guesser.js';
import type { Cell, Inflections } from './inflections.js';

/** How many of a stem's last units count as evidence. Longer likeness is found by looking the word's tail up. */
const MAX_DEPTH = 6;

/** A node is its unit, the number of lemmas below it, and the first node that is not below it. */
const [UNIT, LEMMAS, AFTER, NODE] = [0, 1, 2, 3];

interface Tree {
  root: number;
  cells: Cell[];
  /** By prefix, the context that it gives the forms. */
  contexts: number[];
}

/**
 * A trie of reversed stems for each group of lemmas that inflect alike and whose forms have the same contexts.
 * Every cell of the group shares it, so a pair of a cell and a node stands for all the forms below the node.
 * The nodes of a trie are in preorder.
 */
export class StemForest {
  readonly trees: Tree[] = [];
  private readonly nodes: Int32Array;

  constructor(input: GuesserInput, inflections: Inflections) {
    const keys = this.reversedStems(input, inflections);
    const { units, starts } = keys;
    // A key opens with two units for its group, and the second of them stands for the root.
    const nodes = (this.nodes = new Int32Array(NODE * (starts[keys.size] - keys.size)));
    const order = keys.sortedOrder();
    const path = new Int32Array(1 + MAX_DEPTH);
    let pathLength = 0;
    let size = 0;
    let lastGroup = -1;
    for (let rank = 0; rank < order.length; rank++) {
      const start = starts[order[rank]] + 1;
      const length = starts[order[rank] + 1] - start;
      const group = units[start - 1] * 0x10000 + units[start];
      let depth = 0;
      if (group !== lastGroup) this.trees[group].root = size;
      else
        while (depth < length && depth < pathLength && nodes[path[depth] + UNIT] === units[start + depth])
          depth++;
      lastGroup = group;
      pathLength = length;
      for (; depth < length; depth++) {
        path[depth] = NODE * size++;
        nodes[path[depth] + UNIT] = units[start + depth];
      }
      for (let at = 0; at < length; at++) {
        nodes[path[at] + LEMMAS]++;
        nodes[path[at] + AFTER] = size;
      }
    }
  }

  unitOf(node: number): number {
    return this.nodes[NODE * node + UNIT];
  }

  lemmasBelow(node: number): number {
    return this.nodes[NODE * node + LEMMAS];
  }

  /** The next node that is no descendant of this one. */
  after(node: number): number {
    return this.nodes[NODE * node + AFTER];
  }

  private reversedStems({ entries, scheme }: GuesserInput, inflections: Inflections): KeyList {
    const { stems, classes, prefixes } = entries;
    const { cellsOf, inflectionOfLexeme } = inflections;
    const prefixesOf = cellsOf.map(prefixesOfCells);
    const groups = new ListTable();
    const signature = new Int32Array(1 + prefixes.length);
    const groupOf = (inflection: number, contexts: number[]): number => {
      const own = prefixesOf[inflection];
      signature[0] = inflection;
      for (let i = 0; i < own.length; i++) signature[1 + i] = contexts[own[i]];
      const group = groups.intern(signature, 1 + own.length);
      this.trees[group] ??= { root: 0, cells: cellsOf[inflection], contexts };
      return group;
    };

    const keys = new KeyList();
    const key = new Uint16Array(2 + MAX_DEPTH);
    // A context depends on a word's first units alone.
    const deciding = prefixes.reduce((most, { length }) => Math.max(most, length), 2);
    runsOfStems(stems, deciding, (beginning, from, to) => {
      const contexts = prefixes.map((prefix) => scheme.contextOf(prefix + beginning));
      for (let stem = from; stem < to; stem++) {
        const end = stems.ends[stem];
        const depth = Math.min(end - stems.starts[stem], MAX_DEPTH);
        for (let i = 0; i < depth; i++) key[2 + i] = stems.units[end - 1 - i];
        const lexemes = classes[stems.classes[stem]];
        for (let i = 0; i < lexemes.length; i++) {
          const group = groupOf(inflectionOfLexeme[lexemes[i]], contexts);
          key[0] = group >>> 16;
          key[1] = group;
          keys.addUnits(key, 0, 2 + depth);
        }
      }
    });
    return keys;
  }
}

function prefixesOfCells(cells: readonly Cell[]): number[] {
  const prefixes: number[] = [];
  for (const { prefix } of cells) if (!prefixes.includes(prefix)) prefixes.push(prefix);
  return prefixes;
}
