import { valueAt } from '../value-at.js';
import { mix } from './counts.js';
import type { KnownLemma, Relation } from './relatives.js';
import type { Spelling } from './spelling.js';

/** Lemmas with the same capitals and this many last letters compete among the same shapes. */
const GROUP_LETTERS = 2;
const UNSEEN_ENDING = 0.3;
const LONGEST_SUFFIX = 8;
const LONGEST_PREFIX = 3;
const LEARNING_RATE = 0.12;
/** A smaller error changes no weight, which keeps the table sparse. */
const LEAST_ERROR = 0.03;
const WEIGHTS_A_LEMMA = 16;
/** The other shapes of a group are too rare to learn weights for. */
const MOST_RIVALS = 16;
const LEAST_RIVAL_SHARE = 0.003;

/** The shapes of the lemmas with one ending. */
export class Group {
  readonly counts = new Map<number, number>();
  total = 0;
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

  /** How many lemmas end as a given one of the group does. A wider group stands in for an ending that none has. */
  get commonness(): number {
    return this.level === GROUP_LETTERS + 1 ? this.total : UNSEEN_ENDING;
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

function groupKeys({ letters, capitals }: Spelling): number[] {
  const keys = [0, mix(1, capitals)];
  for (let length = 1; length <= GROUP_LETTERS; length++)
    keys.push(mix(keys[length], letters.charCodeAt(letters.length - length)));
  return keys;
}

/**
 * Which shape a lemma has. Counts by its last letters give a first estimate, and a logistic regression on its longer
 * suffixes, prefixes, length and relatives corrects that.
 */
export class ShapeModel {
  private readonly groups = new Map<number, Group>();
  /** A feature's weights, one for each rival, lie side by side from the place that its hash names. */
  private readonly weights: Float32Array;
  private readonly mask: number;
  private readonly chances = new Float64Array(MOST_RIVALS);
  /** The lessons that are yet to be learnt: each is the number of its features, and then the features. */
  private lessons: number[] = [];
  private readonly lessonsOfGroup = new Map<Group, { start: number; rival: number }[]>();

  constructor(private readonly lemmas: readonly KnownLemma[]) {
    this.mask = 2 ** Math.ceil(Math.log2(WEIGHTS_A_LEMMA * (lemmas.length + 1000))) - 1;
    this.weights = new Float32Array(this.mask + 1 + MOST_RIVALS);
    for (const lemma of lemmas) {
      let group: Group | undefined;
      for (const key of groupKeys(lemma)) {
        group = this.groups.get(key) ?? new Group(key, group);
        if (group.total++ === 0) this.groups.set(key, group);
        group.counts.set(lemma.shape, (group.counts.get(lemma.shape) ?? 0) + 1);
      }
    }
  }

  /** Notes a known lemma's features, for `train`. */
  observe(index: number, relations: readonly Relation[]): void {
    const { lessons } = this;
    const lemma = this.lemmas[index];
    const group = this.groupOf(lemma);
    const { shapes } = group.rivals;
    const rival = shapes.indexOf(lemma.shape);
    if (rival < 0 || shapes.length === 1) return;
    const start = lessons.push(0);
    this.addFeatures(lessons, group, lemma, relations);
    lessons[start - 1] = lessons.length - start;
    valueAt(this.lessonsOfGroup, group, () => []).push({ start, rival });
  }

  /** One pass of gradient descent. It goes group by group, as a group's weights then stay in the processor's cache. */
  train(): void {
    const { lessons, weights, chances } = this;
    for (const [group, own] of this.lessonsOfGroup) {
      const count = group.rivals.shapes.length;
      for (let left = own.length; left > 0; left--) {
        const drawn = (mix(group.key, left) >>> 0) % left;
        const { start, rival: right } = own[drawn];
        own[drawn] = own[left - 1];
        const end = start + lessons[start - 1];
        this.predict(group, lessons, start, end);
        for (let rival = 0; rival < count; rival++) {
          const error = Number(rival === right) - chances[rival];
          if (Math.abs(error) < LEAST_ERROR) continue;
          for (let at = start; at < end; at++) weights[lessons[at] + rival] += LEARNING_RATE * error;
        }
      }
    }
    this.lessons = [];
    this.lessonsOfGroup.clear();
  }

  /** The narrowest group that has lemmas like this one. */
  groupOf(lemma: Spelling): Group {
    const keys = groupKeys(lemma);
    for (;;) {
      const group = this.groups.get(keys.pop()!);
      if (group) return group;
    }
  }

  /** The chance of each shape, given its share in the group. The result holds until the next call. */
  distribution(lemma: Spelling, relations: readonly Relation[]): (shape: number, share: number) => number {
    const group = this.groupOf(lemma);
    const features: number[] = [];
    this.addFeatures(features, group, lemma, relations);
    this.predict(group, features, 0, features.length);
    const { shapes, share: ofRivals } = group.rivals;
    const trust = Math.min(ofRivals, 0.99);
    return (shape, share) => {
      const rival = shapes.indexOf(shape);
      return rival < 0 ? share : trust * this.chances[rival] + (1 - trust) * share;
    };
  }

  private addFeatures(
    to: number[],
    { key }: Group,
    { letters }: Spelling,
    relations: readonly Relation[],
  ): void {
    const { mask } = this;
    const { length } = letters;
    to.push(key & mask, mix(key, ~length) & mask, mix(~key, relations.length) & mask);
    for (let at = length - GROUP_LETTERS - 1, hash = key; at >= Math.max(0, length - LONGEST_SUFFIX); at--)
      to.push((hash = mix(hash, letters.charCodeAt(at))) & mask);
    for (let at = 0, hash = mix(key, 0); at < Math.min(length, LONGEST_PREFIX); at++)
      to.push((hash = mix(hash, letters.charCodeAt(at))) & mask);
    for (const { endings, exact } of relations) to.push(mix(key, endings) & mask, mix(key, exact) & mask);
  }

  private predict(group: Group, features: readonly number[], start: number, end: number): void {
    const { chances, weights } = this;
    const { biases } = group.rivals;
    const count = biases.length;
    for (let rival = 0; rival < count; rival++) chances[rival] = biases[rival];
    for (let at = start; at < end; at++) {
      const first = features[at];
      for (let rival = 0; rival < count; rival++) chances[rival] += weights[first + rival];
    }
    let sum = 0;
    for (let rival = 0; rival < count; rival++) sum += chances[rival] = Math.exp(chances[rival]);
    for (let rival = 0; rival < count; rival++) chances[rival] /= sum;
  }
}
