import { automatonOfKeys, KeyList } from '@lemmata/dafsa';
import { LIMITS } from '@lemmata/model';
import { FULL_SCORE, GlossTable } from './gloss-table.js';
import type { Guesser, GuesserInput } from './guesser.js';
import { NO_SET, RelativeGlosses } from './relative-glosses.js';
import { ReversedForms } from './reversed-forms.js';

/** A gloss scores the first of these that its share of the forms reaches, or else the last. */
const SCORES = [FULL_SCORE, 50, 10];

/** A node of the trie: the keys from `from` up to `to` agree on their first `depth` units. */
interface Node {
  depth: number;
  from: number;
  to: number;
  /** The set that a word gets from the nodes above. */
  inherited: number;
  /** Whether an endstring gave that set. */
  isWritten: boolean;
}

/** Prunes the trie of reversed forms so that every form keeps exactly its readings. */
class Pruner {
  /** The keys that are left, and the gloss of each. */
  readonly keys = new KeyList();
  readonly glosses: number[] = [];
  readonly relative = new RelativeGlosses(SCORES.length);
  readonly setOfList: number[] = [];
  nodes = 1;
  private readonly forms: ReversedForms;
  private readonly table: GlossTable;
  private readonly wordStart: number;
  private readonly threshold: number;
  /** By set: the length of the shortest ending that it may be the probable gloss of. */
  private readonly leastDepth: Float64Array;
  /** By set and level of score. */
  private readonly listOfSet: Int32Array;
  private readonly counts: Int32Array;
  private readonly path = new Uint16Array(LIMITS.formBytes + 2);

  constructor(forms: ReversedForms, table: GlossTable, wordStart: number, threshold: number) {
    this.forms = forms;
    this.table = table;
    this.wordStart = wordStart;
    this.threshold = threshold;
    const uses = new Int32Array(forms.sets.size);
    for (const keys of forms.byContext.values()) for (const key of keys) uses[forms.setOfKey[key]]++;
    // An ending must show all that its gloss cuts, and the edit of a single form says nothing of others.
    this.leastDepth = new Float64Array(uses.length).map((_, set) => {
      const readings = forms.sets.get(set);
      if (uses[set] === 1 && !readings.every((reading) => table.keepsForm(reading))) return Infinity;
      return readings.reduce((most, reading) => Math.max(most, table.endCut(reading)), 0);
    });
    this.listOfSet = new Int32Array(uses.length * SCORES.length).fill(-1);
    this.counts = new Int32Array(uses.length);
  }

  prune(context: number, keys: number[]): void {
    const { forms, path } = this;
    const nodes: Node[] = keys.length
      ? [{ depth: 0, from: 0, to: keys.length, inherited: NO_SET, isWritten: false }]
      : [];
    for (let node; (node = nodes.pop());) {
      const { depth, to } = node;
      let { from, inherited, isWritten } = node;
      path[depth] = depth === 0 ? context : forms.unit(keys[from], depth - 1);
      this.nodes++;
      if (keys[from] < forms.endstrings && forms.length(keys[from]) === depth) {
        inherited = this.keep(depth, inherited, forms.setOfKey[keys[from++]], 1);
        isWritten = true;
      } else if (!isWritten) {
        const { set, confidence, alternatives } = this.probableGloss(keys, node);
        const share = confidence / (confidence + alternatives);
        // It stays even where it repeats the parent's, so that equal subtrees are still equal when minimised.
        if (set !== NO_SET && share >= this.threshold) inherited = this.keep(depth, inherited, set, share);
      }
      if (from < to && forms.length(keys[from]) === depth) {
        const own = forms.setOfKey[keys[from++]];
        path[depth + 1] = this.wordStart;
        if (own !== inherited) {
          this.keep(depth + 1, inherited, own, 1);
          this.nodes++;
        }
      }
      for (let end = from; from < to; from = end) {
        const unit = forms.unit(keys[from], depth);
        let addsNothing = true;
        for (; end < to && forms.unit(keys[end], depth) === unit; end++)
          addsNothing &&= keys[end] >= forms.endstrings && forms.setOfKey[keys[end]] === inherited;
        if (!addsNothing) nodes.push({ depth: depth + 1, from, to: end, inherited, isWritten });
      }
    }
  }

  /** The commonest set below a node, with the number of forms that have it and of those that have another. */
  private probableGloss(
    keys: number[],
    { depth, from, to }: Node,
  ): { set: number; confidence: number; alternatives: number } {
    const { counts, forms, leastDepth } = this;
    let [set, confidence, all] = [NO_SET, 0, 0];
    for (let at = from; at < to; at++) {
      if (keys[at] < forms.endstrings) continue;
      const own = forms.setOfKey[keys[at]];
      all++;
      if (leastDepth[own] > depth || ++counts[own] <= confidence) continue;
      set = own;
      confidence = counts[own];
    }
    for (let at = from; at < to; at++) counts[forms.setOfKey[keys[at]]] = 0;
    return { set, confidence, alternatives: all - confidence };
  }

  /** Gives a node a gloss, below the gloss `above`, and returns its set. */
  private keep(depth: number, above: number, set: number, share: number): number {
    let level = 0;
    while (level < SCORES.length - 1 && FULL_SCORE * share < SCORES[level]) level++;
    const at = set * SCORES.length + level;
    if (this.listOfSet[at] < 0) {
      this.listOfSet[at] = this.table.listOf(this.forms.sets.get(set), () => SCORES[level]);
      this.setOfList[this.listOfSet[at]] = set;
    }
    this.keys.add(this.path.subarray(0, depth + 1));
    this.glosses.push(this.relative.add(above, set, level, this.listOfSet[at]));
    return set;
  }
}

/**
 * The guesser that stands alone: it gives every form exactly its readings, and any other word those of the forms
 * that end most like it. An ending has a gloss only if at least the share `confidence` of its forms have it.
 */
export function losslessGuesser(
  input: GuesserInput,
  { confidence = 0 }: { confidence?: number } = {},
): Guesser {
  const table = new GlossTable(input.entries.tags);
  const forms = new ReversedForms(input, table);
  const pruner = new Pruner(forms, table, input.scheme.wordStart, confidence);
  for (const [context, keys] of forms.byContext) pruner.prune(context, keys);
  const { valueOf, successors } = pruner.relative.finish(pruner.setOfList);
  const automaton = automatonOfKeys(pruner.keys, (copies) => valueOf(pruner.glosses[copies[0]]));
  return {
    tables: { ...table.finish([]), successors },
    automaton,
    counts: {
      endstrings: forms.endstrings,
      trieNodes: forms.trieNodes,
      prunedTrieNodes: pruner.nodes,
      states: automaton.values.length,
      arcs: automaton.labels.length,
    },
  };
}
