// The packages have no frequencies. These weights go by word class and by how many other words a word heads:
// one that many words are built on is a common one. grammar/features.mm has the weights of the closed classes.

export const AUXILIARY = 19;
export const NOUN = 10;
/** An infinitive used as a noun. It comes after a noun's plural (`Fragen`) and before the verb. */
export const INFINITIVE_NOUN = 8;
export const VERB = 3;
export const ADJECTIVE = 8;
/** A participle listed as an adjective. It comes after the verb's own participle. */
export const PARTICIPLE = 2;
/** An adjective used as a noun. It comes after the adjective, which may open a sentence or a name. */
export const ADJECTIVAL_NOUN = 7;
export const NOMINATIVE = 1;
export const PLURAL = -1;
/** A spelling with ß from before 1996. */
export const OLD_SPELLING = -1;
/** A dative in -e, an imperative or a subjunctive. */
export const RARE_FORM = -2;

const MAX_FAMILY_BONUS = 3;
const MIN_HEAD = 3;

/**
 * A function from a lemma to a bonus that grows with the logarithm of the number of `lemmas` that end in it.
 * @param {string[]} lemmas
 * @returns {(lemma: string) => number}
 */
export function familyBonus(lemmas) {
  const counts = new Map(lemmas.map((lemma) => [lemma.toLowerCase(), 0]));
  for (const lemma of counts.keys()) {
    for (let start = 2; start <= lemma.length - MIN_HEAD; start++) {
      const head = lemma.slice(start);
      const count = counts.get(head);
      if (count !== undefined) counts.set(head, count + 1);
    }
  }
  return (lemma) =>
    Math.min(MAX_FAMILY_BONUS, Math.floor(Math.log2(1 + (counts.get(lemma.toLowerCase()) ?? 0))));
}
