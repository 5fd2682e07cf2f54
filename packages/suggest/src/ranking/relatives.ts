import { valueAt } from '../value-at.js';
import { Counts, mix } from './counts.js';
import type { KnownLemmas } from './known-lemmas.js';
import { capitalsOf, sharedLetters, type Spelling } from './spelling.js';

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

/** How a lemma stands to another that has some shape, if the two start alike. */
function relationOf(lemma: Spelling, other: Spelling, shape: number): Relation | undefined {
  const shared = sharedLetters(lemma, other);
  const longest = Math.max(lemma.end - lemma.start, other.end - other.start) - shared;
  if (shared < LEAST_SHARED || longest > LONGEST_ENDING) return undefined;
  if (longest === 0 && capitalsOf(other) === capitalsOf(lemma)) return undefined;
  let ending = 0;
  for (let at = other.end - 1; at >= other.start + shared; at--) ending = mix(ending, other.text[at]);
  let endings = mix(ending, 3 * capitalsOf(lemma) + capitalsOf(other));
  for (let at = lemma.start + shared; at < lemma.end; at++) endings = mix(endings, lemma.text[at]);
  endings = mix(endings, -1);
  return { shape, endings, exact: mix(endings, shape), base: mix(ending, ~shape) };
}

/** What the words of a family say of a new member: a possessive needs its noun, and an adverb is graded if its adjective is. */
export class Relatives {
  /** By the relative's shape, each made at first use. */
  private readonly counts = new Map<number, Counts>();

  constructor(private readonly known: KnownLemmas) {}

  of(lemma: Spelling, place = this.known.placeOf(lemma)): Relation[] {
    const { known } = this;
    const relations: Relation[] = [];
    for (let at = Math.max(0, place - REACH); at <= place + REACH && at < known.size; at++) {
      const relation = relationOf(lemma, known.at(at), known.shapes[at]);
      if (relation) relations.push(relation);
    }
    return relations;
  }

  /** The chance of getting a lemma by drawing a known one and changing its ending as others like it do. */
  probability(relations: readonly Relation[]): number {
    let sum = 0;
    for (const { shape, exact, base } of relations) {
      const counts = valueAt(this.counts, shape, () => this.count(shape));
      sum += Math.max(0, counts.get(exact) - 1) / (counts.get(base) + SMOOTHING);
    }
    return sum / this.known.size;
  }

  /** Counts the endings of a shape's lemmas, and the relations in which they are the relative. */
  private count(shape: number): Counts {
    const { known } = this;
    const counts = new Counts();
    for (const place of known.ofShape[shape]) {
      const relative = known.at(place);
      const firstStart = Math.max(relative.start + LEAST_SHARED, relative.end - LONGEST_ENDING);
      for (let start = relative.end, hash = 0; start >= firstStart; start--) {
        counts.add(mix(hash, ~shape));
        hash = mix(hash, relative.text[start - 1]);
      }
      for (let at = Math.max(0, place - REACH); at <= place + REACH && at < known.size; at++) {
        const relation = relationOf(known.at(at), relative, shape);
        if (relation) counts.add(relation.exact);
      }
    }
    return counts;
  }
}
