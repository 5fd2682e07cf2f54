import { Counts, mix } from './counts.js';
import type { Spelling } from './spelling.js';

const ORDER = 5;
const DISCOUNT = 0.85;
const UNSEEN_LETTER = 1 / 200;
const [EDGE, TOTAL, KINDS] = [-1, -2, -3];

/** How likely a text is as a lemma: an interpolated Kneser-Ney model of its letters, read from the end. */
export class LetterModel {
  private readonly counts = new Counts();
  private readonly contexts = new Int32Array(ORDER + 1);

  constructor(lemmas: readonly Spelling[]) {
    const { counts, contexts } = this;
    for (const lemma of lemmas)
      for (let at = lemma.letters.length - 1; at >= -1; at--) {
        const letter = at < 0 ? EDGE : lemma.letters.charCodeAt(at);
        // A shorter context counts only what is new to the longer one.
        for (let order = this.findContexts(lemma, at); order >= 0; order--) {
          counts.add(mix(contexts[order], TOTAL));
          if (counts.add(mix(contexts[order], letter)) > 0) break;
          counts.add(mix(contexts[order], KINDS));
        }
      }
  }

  /** It is 0 if it falls below `least`, which spares most of the work on an unlikely text. */
  probability(lemma: Spelling, least = 0): number {
    const { counts, contexts } = this;
    let product = 1;
    for (let at = lemma.letters.length - 1; at >= -1; at--) {
      const letter = at < 0 ? EDGE : lemma.letters.charCodeAt(at);
      const longest = this.findContexts(lemma, at);
      let chance = UNSEEN_LETTER;
      for (let order = 0, count = 1; order <= longest; order++) {
        const total = counts.get(mix(contexts[order], TOTAL));
        if (total === 0) break;
        count &&= counts.get(mix(contexts[order], letter));
        const spared = DISCOUNT * counts.get(mix(contexts[order], KINDS));
        chance = (Math.max(0, count - DISCOUNT) + spared * chance) / total;
      }
      if ((product *= chance) < least) return 0;
    }
    return product;
  }

  /** Hashes what follows a place, by length, and returns the greatest length. */
  private findContexts({ letters, capitals }: Spelling, at: number): number {
    const { contexts } = this;
    const longest = Math.min(ORDER, letters.length - at);
    for (let order = 1; order <= longest; order++) {
      const next = at + order < letters.length ? letters.charCodeAt(at + order) : KINDS - 1 - capitals;
      contexts[order] = mix(contexts[order - 1], next + 8);
    }
    return longest;
  }
}
