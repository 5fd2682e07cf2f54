import { sharedLength } from '@lemmata/runtime/internal';
import { firstAtLeast } from '../first-at-least.js';
import { valueAt } from '../value-at.js';
import { Counts, mix, mixText } from './counts.js';
import type { Spelling } from './spelling.js';

export interface KnownLemma extends Spelling {
  shape: number;
}

/** A known lemma that starts as another does. */
export interface Relation {
  /** The relative's shape. Each other field is a hash. */
  shape: number;
  /** The endings in which the two differ. */
  endings: number;
  /** The same, with the relative's shape. */
  exact: number;
  /** The relative's ending and shape. */
  base: number;
}

/** Lemmas that are looked at on each side, in alphabetical order. */
const REACH = 4;
const LEAST_SHARED = 3;
const LONGEST_ENDING = 7;
/** A rare ending counts as if this many more lemmas had it. */
const SMOOTHING = 5;

function endingHash(letters: string, start: number): number {
  let hash = 0;
  for (let at = letters.length - 1; at >= start; at--) hash = mix(hash, letters.charCodeAt(at));
  return hash;
}

function relationOf({ letters, capitals }: Spelling, other: KnownLemma): Relation | undefined {
  const shared = sharedLength(letters, other.letters);
  const longest = Math.max(letters.length, other.letters.length) - shared;
  if (shared < LEAST_SHARED || longest > LONGEST_ENDING) return undefined;
  if (longest === 0 && other.capitals === capitals) return undefined;
  const { shape } = other;
  const ending = endingHash(other.letters, shared);
  const endings = mixText(mix(ending, 3 * capitals + other.capitals), letters, shared);
  return { shape, endings, exact: mix(endings, shape), base: mix(ending, ~shape) };
}

/** What the words of a family say of a new member: a possessive needs its noun, and an adverb is graded if its adjective is. */
export class Relatives {
  /** By the relative's shape, each made at first use. */
  private readonly counts = new Map<number, Counts>();

  /** `lemmas` are in the order of their letters, and `lemmasOfShape` has their places. */
  constructor(
    private readonly lemmas: readonly KnownLemma[],
    private readonly lemmasOfShape: readonly (readonly number[])[],
  ) {}

  of(lemma: Spelling): Relation[] {
    const { lemmas } = this;
    const index = firstAtLeast(lemmas.length, (at) => lemmas[at].letters >= lemma.letters);
    return this.around(index, (other) => relationOf(lemma, other));
  }

  ofKnown(index: number): Relation[] {
    return this.around(index, (other) => relationOf(this.lemmas[index], other));
  }

  /** The chance of getting a lemma by drawing a known one and changing its ending as others like it do. */
  probability(relations: readonly Relation[]): number {
    let sum = 0;
    for (const { shape, exact, base } of relations) {
      const counts = valueAt(this.counts, shape, () => this.count(shape));
      sum += Math.max(0, counts.get(exact) - 1) / (counts.get(base) + SMOOTHING);
    }
    return sum / this.lemmas.length;
  }

  /** Counts the endings of a shape's lemmas, and the relations in which they are the relative. */
  private count(shape: number): Counts {
    const counts = new Counts();
    for (const index of this.lemmasOfShape[shape]) {
      const relative = this.lemmas[index];
      const { letters } = relative;
      const firstStart = Math.max(LEAST_SHARED, letters.length - LONGEST_ENDING);
      for (let start = letters.length, hash = 0; start >= firstStart; start--) {
        counts.add(mix(hash, ~shape));
        hash = mix(hash, letters.charCodeAt(start - 1));
      }
      for (const { exact } of this.around(index, (lemma) => relationOf(lemma, relative))) counts.add(exact);
    }
    return counts;
  }

  private around(index: number, relate: (neighbour: KnownLemma) => Relation | undefined): Relation[] {
    const relations: Relation[] = [];
    const end = Math.min(this.lemmas.length, index + REACH + 1);
    for (let at = Math.max(0, index - REACH); at < end; at++) {
      const relation = relate(this.lemmas[at]);
      if (relation) relations.push(relation);
    }
    return relations;
  }
}
