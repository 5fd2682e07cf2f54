import { valueAt } from '../value-at.js';
import { mix } from './counts.js';
import type { KnownLemmas } from './known-lemmas.js';
import { Regression } from './regression.js';
import type { Relation, Relatives } from './relatives.js';
import { capitalsOf, type Spelling } from './spelling.js';

/** Lemmas with the same capitals and this many last letters compete among the same shapes. */
const GROUP_LETTERS = 2;
const NARROWEST = GROUP_LETTERS + 1;
const UNSEEN_ENDING = 0.3;
const LONGEST_SUFFIX = 8;
const LONGEST_PREFIX = 3;
/** The other shapes of a group are too rare to learn weights for. */
const MOST_RIVALS = 16;
const LEAST_RIVAL_SHARE = 0.003;

/** The shapes of the lemmas with one ending. */
export class Group {
  readonly counts = new Map<number, number>();
  total = 0;
  /** The places of its lemmas, if no group is narrower. */
  readonly members: number[] = [];
  #rivals?: { shapes: number[]; biases: number[]; share: number };

  constructor(
    readonly key: number,
    private readonly parent: Group | undefined,
  ) {}

  /** The commonest shapes, the logarithm of each one's count, and their share together. */
  get rivals(): { shapes: number[]; biases: number[]; share: number } {
    if (this.#rivals) return this.#rivals;
    const common = [...this.counts]
      .sort((a, b) => b[1] - a[1] || a[0] - b[0])
      .filter(([, count], rank) => rank < MOST_RIVALS && count >= LEAST_RIVAL_SHARE * this.total);
    return (this.#rivals = {
      shapes: common.map(([shape]) => shape),
      biases: common.map(([, count]) => Math.log(count)),
      share: common.reduce((sum, [, count]) => sum + count, 0) / (this.total + this.counts.size),
    });
  }

  add(shape: number, count: number): void {
    this.counts.set(shape, (this.counts.get(shape) ?? 0) + count);
    this.total += count;
    this.parent?.add(shape, count);
  }

  /** How many lemmas end as a given one of the group does. A wider group stands in for an ending that none has. */
  get commonness(): number {
    return this.level === NARROWEST ? this.total : UNSEEN_ENDING;
  }

  private get level(): number {
    return this.parent ? this.parent.level + 1 : 0;
  }

  /** A shape's share, smoothed by that under the shorter endings (Witten-Bell). */
  share(shape: number): number {
    const count = this.counts.get(shape) ?? 0;
    if (!this.parent) return count / this.total;
    const { size } = this.counts;
    return (count + size * this.parent.share(shape)) / (this.total + size);
  }
}

/** The key of a lemma's group at some level. Level 0 has all lemmas, 1 goes by capitals, and each further one by a letter. */
function groupKey(lemma: Spelling, level: number): number {
  let key = level === 0 ? 0 : mix(1, capitalsOf(lemma));
  for (let length = 1; length < level; length++) key = mix(key, lemma.text[lemma.end - length]);
  return key;
}

function featuresOf(
  { key }: Group,
  { text, start, end }: Spelling,
  relations: readonly Relation[],
): number[] {
  const features = [key, mix(key, ~(end - start)), mix(~key, relations.length)];
  for (let at = end - GROUP_LETTERS - 1, hash = key; at >= Math.max(start, end - LONGEST_SUFFIX); at--)
    features.push((hash = mix(hash, text[at])));
  for (let at = start, hash = mix(key, 0); at < Math.min(end, start + LONGEST_PREFIX); at++)
    features.push((hash = mix(hash, text[at])));
  for (const { endings, exact } of relations) features.push(mix(key, endings), mix(key, exact));
  return features;
}

/**
 * Which shape a lemma has. Counts by its last letters give a first estimate, and a logistic regression on its longer
 * suffixes, prefixes, length and relatives corrects that. Each group has its own, which is trained at first use.
 */
export class ShapeModel {
  private readonly groups = new Map<number, Group>();
  private readonly regressions = new Map<Group, Regression>();

  constructor(
    private readonly known: KnownLemmas,
    private readonly relatives: Relatives,
  ) {
    for (let index = 0; index < known.size; index++)
      this.groupAt(known.at(index), NARROWEST).members.push(index);
    for (const group of this.groups.values()) {
      const counts: number[] = [];
      for (const index of group.members) counts[known.shapes[index]] = (counts[known.shapes[index]] ?? 0) + 1;
      counts.forEach((count, shape) => group.add(shape, count));
    }
  }

  /** The narrowest group that has lemmas like this one. */
  groupOf(lemma: Spelling): Group {
    for (let level = NARROWEST; ; level--) {
      const group = this.groups.get(groupKey(lemma, level));
      if (group) return group;
    }
  }

  /** The chance of each shape, given its share in the group. The result holds until the next call. */
  distribution(lemma: Spelling, relations: readonly Relation[]): (shape: number, share: number) => number {
    const group = this.groupOf(lemma);
    const regression = valueAt(this.regressions, group, () => this.train(group));
    const chances = regression.predict(featuresOf(group, lemma, relations));
    const { shapes, share: ofRivals } = group.rivals;
    const trust = Math.min(ofRivals, 0.99);
    return (shape, share) => {
      const rival = shapes.indexOf(shape);
      return rival < 0 ? share : trust * chances[rival] + (1 - trust) * share;
    };
  }

  private groupAt(lemma: Spelling, level: number): Group {
    const key = groupKey(lemma, level);
    let group = this.groups.get(key);
    if (!group)
      this.groups.set(key, (group = new Group(key, level > 0 ? this.groupAt(lemma, level - 1) : undefined)));
    return group;
  }

  private train(group: Group): Regression {
    const { shapes, biases } = group.rivals;
    const lessons = [];
    for (const index of shapes.length > 1 ? group.members : []) {
      const lemma = this.known.at(index);
      const right = shapes.indexOf(this.known.shapes[index]);
      if (right >= 0)
        lessons.push({ features: featuresOf(group, lemma, this.relatives.of(lemma, index)), right });
    }
    const regression = new Regression(biases, lessons.length);
    regression.train(lessons, group.key);
    return regression;
  }
}
