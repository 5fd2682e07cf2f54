import { Counts, mix } from './counts.js';
import type { KnownLemmas } from './known-lemmas.js';
import { END, type Spelling } from './spelling.js';

const ORDER = 5;
/** Contexts of this many letters and more are counted only when a text first needs them. */
const LONG = 2;
const BUCKETS = 1 << 14;
const DISCOUNT = 0.85;
const UNSEEN_LETTER = 1 / 200;
/** Added to a context's hash, so that its total and its number of distinct letters lie side by side. */
const [TOTAL, KINDS] = [1, 2];
const REMEMBERED = 1 << 15;

/**
 * How likely a text is as a lemma: an interpolated Kneser-Ney model of its letters, read from the end. Long contexts
 * are millions and a word needs few, so they fall into buckets by their nearest letters, each counted at first use.
 */
export class LetterModel {
  /** All the known lemmas. */
  private readonly text: Int32Array;
  /** Links the places in the text whose contexts are of one bucket. The lists end in -1. */
  private readonly lastOfBucket = new Int32Array(BUCKETS).fill(-1);
  private readonly earlier: Int32Array;
  private readonly shortCounts = new Counts();
  private readonly longCounts = new Map<number, Counts>();
  /** The hashes of the current place's contexts, by length. */
  private readonly contexts = new Int32Array(ORDER + 1);
  /** Recent chances by a hash of the letter and its context. The lemmas of one form share most of both. */
  private readonly recentKeys = new Int32Array(REMEMBERED);
  private readonly recentChances = new Float64Array(REMEMBERED);

  constructor(known: KnownLemmas) {
    this.text = known.text;
    this.earlier = new Int32Array(this.text.length);
    const seen = new Counts();
    for (let index = 0; index < known.size; index++) this.file(known.at(index), seen);
  }

  /** It is 0 if it falls below `least`, which spares some of the work on an unlikely text. */
  probability(lemma: Spelling, least: number): number {
    const { contexts, recentKeys, recentChances } = this;
    const { text: asked, start, end } = lemma;
    let product = 1;
    for (let at = end - 1; at >= start - 1; at--) {
      const key = mix(contexts[this.findContexts(asked, at, ORDER)], asked[at]);
      const slot = key & (REMEMBERED - 1);
      if (recentKeys[slot] !== key) {
        recentKeys[slot] = key;
        recentChances[slot] = this.chanceAt(asked, at);
      }
      if ((product *= recentChances[slot]) < least) return 0;
    }
    return product;
  }

  /** Counts a lemma's short contexts, and puts its places in their buckets. */
  private file({ start, end }: Spelling, seen: Counts): void {
    const { text, contexts, lastOfBucket } = this;
    for (let at = start - 1; at < end; at++) {
      if (this.findContexts(text, at, LONG) === LONG) {
        const bucket = contexts[LONG] & (BUCKETS - 1);
        this.earlier[at] = lastOfBucket[bucket];
        lastOfBucket[bucket] = at;
        if (seen.add(mix(contexts[LONG], text[at])) > 0) continue;
      }
      this.count(this.shortCounts, text[at], LONG - 1, 0);
    }
  }

  private countsOf(bucket: number): Counts {
    let counts = this.longCounts.get(bucket);
    if (counts) return counts;
    this.longCounts.set(bucket, (counts = new Counts()));
    const { text } = this;
    for (let at = this.lastOfBucket[bucket]; at >= 0; at = this.earlier[at])
      this.count(counts, text[at], this.findContexts(text, at, ORDER), LONG);
    return counts;
  }

  /** A shorter context counts only what is new to the longer one. */
  private count(counts: Counts, letter: number, longest: number, shortest: number): void {
    const { contexts } = this;
    for (let order = longest; order >= shortest; order--) {
      counts.add(contexts[order] + TOTAL);
      if (counts.add(mix(contexts[order], letter)) > 0) break;
      counts.add(contexts[order] + KINDS);
    }
  }

  private chanceAt(asked: Int32Array, at: number): number {
    const { contexts, shortCounts } = this;
    const isLong = this.findContexts(asked, at, LONG) === LONG;
    const longCounts = isLong ? this.countsOf(contexts[LONG] & (BUCKETS - 1)) : shortCounts;
    const longest = this.findContexts(asked, at, ORDER);
    let chance = UNSEEN_LETTER;
    for (let order = 0, count = 1; order <= longest; order++) {
      const counts = order < LONG ? shortCounts : longCounts;
      const total = counts.get(contexts[order] + TOTAL);
      if (total === 0) break;
      count &&= counts.get(mix(contexts[order], asked[at]));
      const spared = DISCOUNT * counts.get(contexts[order] + KINDS);
      chance = (Math.max(0, count - DISCOUNT) + spared * chance) / total;
    }
    return chance;
  }

  /** Hashes what follows a place, up to `most` letters or the lemma's end, and returns the greatest length. */
  private findContexts(text: Int32Array, at: number, most: number): number {
    const { contexts } = this;
    let order = 0;
    for (; order < most && text[at + order] < END; order++)
      contexts[order + 1] = mix(contexts[order], ~text[at + order + 1] << 1);
    return order;
  }
}
