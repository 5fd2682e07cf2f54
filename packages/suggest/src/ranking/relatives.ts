import { sharedLength } from '@lemmata/runtime/internal';
import { firstAtLeast } from '../first-at-least.js';
import { Counts, mix, mixText } from './counts.js';
import type { Spelling } from './spelling.js';

export interface KnownLemma extends Spelling {
  shape: number;
}

/** A known lemma that starts as another does. Each field is a hash. */
export interface Relation {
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

/** What the words of a family say of a new member: a possessive needs its noun, and an adverb is graded if its adjective is. */
export class Relatives {
  private readonly counts = new Counts();

  /** `lemmas` are in the order of their letters. `onRelations` hears those of each. */
  constructor(
    private readonly lemmas: readonly KnownLemma[],
    onRelations: (index: number, relations: Relation[]) => void,
  ) {
    lemmas.forEach((lemma, index) => {
      const { letters, shape } = lemma;
      const firstStart = Math.max(LEAST_SHARED, letters.length - LONGEST_ENDING);
      for (let start = letters.length, hash = 0; start >= firstStart; start--) {
        this.counts.add(mix(hash, ~shape));
        hash = mix(hash, letters.charCodeAt(start - 1));
      }
      const relations = this.around(lemma, index);
      for (const { exact } of relations) this.counts.add(exact);
      onRelations(index, relations);
    });
  }

  of(lemma: Spelling): Relation[] {
    const { lemmas } = this;
    const index = firstAtLeast(lemmas.length, (at) => lemmas[at].letters >= lemma.letters);
    return this.around(lemma, index);
  }

  /** The chance of getting a lemma by drawing a known one and changing its ending as others like it do. */
  probability(relations: readonly Relation[]): number {
    let sum = 0;
    for (const { exact, base } of relations)
      sum += Math.max(0, this.counts.get(exact) - 1) / (this.counts.get(base) + SMOOTHING);
    return sum / this.lemmas.length;
  }

  private around({ letters, capitals }: Spelling, index: number): Relation[] {
    const relations: Relation[] = [];
    const end = Math.min(this.lemmas.length, index + REACH + 1);
    for (let at = Math.max(0, index - REACH); at < end; at++) {
      const other = this.lemmas[at];
      const shared = sharedLength(letters, other.letters);
      const longest = Math.max(letters.length, other.letters.length) - shared;
      if (shared < LEAST_SHARED || longest > LONGEST_ENDING) continue;
      if (longest === 0 && other.capitals === capitals) continue;
      const ending = endingHash(other.letters, shared);
      const endings = mixText(mix(ending, 3 * capitals + other.capitals), letters, shared);
      relations.push({ endings, exact: mix(endings, other.shape), base: mix(ending, ~other.shape) });
    }
    return relations;
  }
}
