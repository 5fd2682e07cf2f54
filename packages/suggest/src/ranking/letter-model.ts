import { Counts, mix } from './counts.js';
import type { Spelling } from './spelling.js';

const ORDER = 5;
const DISCOUNT = 0.85;
const UNSEEN_LETTER = 1 / 200;
/** These stand in the place of a letter. `END` is the first of three, one for each use of capitals. */
const [START, END] = [-1, 0x10000];
/** Added to a context's hash, so that its total and its number of distinct letters lie side by side. */
const [TOTAL, KINDS] = [1, 2];
const REMEMBERED = 1 << 15;

const letterAt = ({ letters, capitals }: Spelling, at: number): number =>
  at < 0 ? START : at < letters.length ? letters.charCodeAt(at) : END + capitals;

/** How likely a text is as a lemma: an interpolated Kneser-Ney model of its letters, read from the end. */
export class LetterModel {
  private readonly counts = new Counts();
  private readonly contexts = new Int32Array(ORDER + 1);
  /** Recent chances by a hash of the letter and its context. The lemmas of one form share most of both. */
  private readonly recentKeys = new Int32Array(REMEMBERED);
  private readonly recentChances = new Float64Array(REMEMBERED);

  constructor(lemmas: readonly Spelling[]) {
    const { counts, contexts } = this;
    for (const lemma of lemmas)
      for (let at = lemma.letters.length - 1; at >= -1; at--) {
        const letter = letterAt(lemma, at);
        // A shorter context counts only what is new to the longer one.
        for (let order = this.findContexts(lemma, at); order >= 0; order--) {
          counts.add(contexts[order] + TOTAL);
          if (counts.add(mix(contexts[order], letter)) > 0) break;
          counts.add(contexts[order] + KINDS);
        }
      }
  }

  /** It is 0 if it falls below `least`, which spares some of the work on an unlikely text. */
  probability(lemma: Spelling, least: number): number {
    const { contexts, recentKeys, recentChances } = this;
    let product = 1;
    for (let at = lemma.letters.length - 1; at >= -1; at--) {
      const letter = letterAt(lemma, at);
      const longest = this.findContexts(lemma, at);
      const key = mix(contexts[longest], letter);
      const slot = key & (REMEMBERED - 1);
      if (recentKeys[slot] !== key) {
        recentKeys[slot] = key;
        recentChances[slot] = this.chanceOf(letter, longest);
      }
      if ((product *= recentChances[slot]) < least) return 0;
    }
    return product;
  }

  private chanceOf(letter: number, longest: number): number {
    const { counts, contexts } = this;
    let chance = UNSEEN_LETTER;
    for (let order = 0, count = 1; order <= longest; order++) {
      const total = counts.get(contexts[order] + TOTAL);
      if (total === 0) break;
      count &&= counts.get(mix(contexts[order], letter));
      const spared = DISCOUNT * counts.get(contexts[order] + KINDS);
      chance = (Math.max(0, count - DISCOUNT) + spared * chance) / total;
    }
    return chance;
  }

  /** Hashes what follows a place, by length, and returns the greatest length. */
  private findContexts(lemma: Spelling, at: number): number {
    const { contexts } = this;
    const longest = Math.min(ORDER, lemma.letters.length - at);
    for (let order = 1; order <= longest; order++)
      contexts[order] = mix(contexts[order - 1], ~letterAt(lemma, at + order) << 1);
    return longest;
  }
}
