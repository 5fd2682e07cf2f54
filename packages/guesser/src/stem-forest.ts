import { KeyList, ListTable } from '@lemmata/dafsa';
import type { Stems } from '@lemmata/model';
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
  private size = 0;

  constructor(input: GuesserInput, inflections: Inflections) {
    const ends = reversedEnds(input.entries.stems);
    const { starts, groups } = this.groupLemmas(input, inflections);
    const firsts = new Int32Array(this.trees.length + 1);
    for (let lemma = 0; lemma < groups.length; lemma++) firsts[groups[lemma] + 1]++;
    for (let group = 0; group < this.trees.length; group++) firsts[group + 1] += firsts[group];
    const members = membersOfGroups(ends.sortedOrder(), starts, groups, firsts.slice());
    this.nodes = new Int32Array(NODE * (this.trees.length + MAX_DEPTH * groups.length));
    this.trees.forEach((tree, group) => {
      tree.root = this.size;
      this.addTrie(ends, members.subarray(firsts[group], firsts[group + 1]));
    });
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

  /** The trie of some keys, which come in their order. */
  private addTrie({ units, starts }: KeyList, keys: Int32Array): void {
    const { nodes } = this;
    const path = [NODE * this.size++];
    let pathDepth = 0;
    for (let index = 0; index < keys.length; index++) {
      const start = starts[keys[index]];
      const length = starts[keys[index] + 1] - start;
      let depth = 0;
      while (depth < length && depth < pathDepth && nodes[path[depth + 1] + UNIT] === units[start + depth])
        depth++;
      for (; depth < length; depth++)
        nodes[(path[depth + 1] = NODE * this.size++) + UNIT] = units[start + depth];
      pathDepth = length;
      for (let at = 0; at <= length; at++) {
        nodes[path[at] + LEMMAS]++;
        nodes[path[at] + AFTER] = this.size;
      }
    }
  }

  /** Makes a tree for each group, and returns the groups of each stem's lemmas, with the place where they start. */
  private groupLemmas(
    { entries, scheme }: GuesserInput,
    inflections: Inflections,
  ): { starts: Int32Array; groups: number[] } {
    const { stems, classes, prefixes } = entries;
    const { cellsOf, inflectionOfLexeme } = inflections;
    const prefixesOf = cellsOf.map(prefixesOfCells);
    const signatures = new ListTable();
    const signature = new Int32Array(1 + prefixes.length);
    const groupOf = (inflection: number, contexts: number[]): number => {
      const own = prefixesOf[inflection];
      signature[0] = inflection;
      for (let i = 0; i < own.length; i++) signature[1 + i] = contexts[own[i]];
      const group = signatures.intern(signature, 1 + own.length);
      this.trees[group] ??= { root: 0, cells: cellsOf[inflection], contexts };
      return group;
    };

    const starts = new Int32Array(stems.classes.length + 1);
    const groups: number[] = [];
    // A context depends on a word's first units alone.
    const deciding = prefixes.reduce((most, { length }) => Math.max(most, length), 2);
    runsOfStems(stems, deciding, (beginning, from, to) => {
      const contexts = prefixes.map((prefix) => scheme.contextOf(prefix + beginning));
      for (let stem = from; stem < to; stem++) {
        const lexemes = classes[stems.classes[stem]];
        for (let i = 0; i < lexemes.length; i++)
          groups.push(groupOf(inflectionOfLexeme[lexemes[i]], contexts));
        starts[stem + 1] = groups.length;
      }
    });
    return { starts, groups };
  }
}

/** The last units of each stem, from its end. */
function reversedEnds({ units, starts, ends }: Stems): KeyList {
  const keys = new KeyList();
  const key = new Uint16Array(MAX_DEPTH);
  for (let stem = 0; stem < starts.length; stem++) {
    const depth = Math.min(ends[stem] - starts[stem], MAX_DEPTH);
    for (let i = 0; i < depth; i++) key[i] = units[ends[stem] - 1 - i];
    keys.addUnits(key, 0, depth);
  }
  return keys;
}

/** A counting sort of the stems by the groups of their lemmas. `next` has the place where each group starts. */
function membersOfGroups(
  stems: Uint32Array,
  starts: Int32Array,
  groups: number[],
  next: Int32Array,
): Int32Array {
  const members = new Int32Array(groups.length);
  for (let rank = 0; rank < stems.length; rank++)
    for (let lemma = starts[stems[rank]]; lemma < starts[stems[rank] + 1]; lemma++)
      members[next[groups[lemma]]++] = stems[rank];
  return members;
}

function prefixesOfCells(cells: readonly Cell[]): number[] {
  const prefixes: number[] = [];
  for (const { prefix } of cells) if (!prefixes.includes(prefix)) prefixes.push(prefix);
  return prefixes;
}
