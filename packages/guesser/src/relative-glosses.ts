import { ListTable } from '@lemmata/dafsa';
import type { Successors } from '@lemmata/model';

/** Stands for the set above the first gloss of a path. */
export const NO_SET = -1;

/**
 * Names each gloss by its rank among those that follow the gloss above it. All the endings of a verb need the
 * same tree of stems to tell one aspect from the other; named so, those trees are equal and minimising joins them.
 */
export class RelativeGlosses {
  /** Each is the set above, and a set below it. */
  private readonly steps = new ListTable();
  private readonly uses: number[] = [];
  /** By step and level, the list that it leads to. */
  private readonly lists: number[][] = [];
  private readonly key = new Int32Array(2);
  private readonly levels: number;

  /** A set has a list for each of `levels` scores. */
  constructor(levels: number) {
    this.levels = levels;
  }

  /** Notes a gloss, and returns the number by which `finish` will know it. */
  add(above: number, set: number, level: number, list: number): number {
    this.key[0] = above;
    this.key[1] = set;
    const step = this.steps.intern(this.key);
    this.uses[step] = (this.uses[step] ?? 0) + 1;
    (this.lists[step] ??= [])[level] = list;
    return step * this.levels + level;
  }

  /** The value of each gloss in the automaton, and the tables that turn values back into lists. */
  finish(setOfList: readonly number[]): { valueOf: (gloss: number) => number; successors: Successors } {
    const { steps, uses, levels } = this;
    const order = [...uses.keys()].sort(
      (a, b) => steps.item(a, 0) - steps.item(b, 0) || uses[b] - uses[a] || a - b,
    );
    const ranks = new Int32Array(order.length);
    const startOfSet = new Map<number, number>();
    const lists: number[] = [];
    for (const step of order) {
      const above = steps.item(step, 0);
      if (!startOfSet.has(above)) startOfSet.set(above, lists.length);
      ranks[step] = (lists.length - startOfSet.get(above)!) / levels;
      for (let level = 0; level < levels; level++) lists.push(this.lists[step][level] ?? 0);
    }
    return {
      valueOf: (gloss) => ranks[Math.floor(gloss / levels)] * levels + (gloss % levels),
      successors: { starts: setOfList.map((set) => startOfSet.get(set) ?? 0), lists },
    };
  }
}
