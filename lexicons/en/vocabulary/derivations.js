// Turns WordNet's word families into derivations.

/** @import { WordNetWord } from './wordnet.js' */

/**
 * The derivations of grammar/derivations.mm that need WordNet's word, because chance matches are common.
 * @type {Record<string, string[] | undefined>}
 */
const CHECKED = { VERB: ['er', 'ment', 'able'] };
/** Suffixes that change their stem too much for a spelling rule: decide, decision. */
const SUFFIX =
  /(ion|ity|is[mt]|al|ic|ous|ive|[ae]nc[ey]|[ae]nt|or|i[sz]e|ify|ure|age|ish|ly|ness|er|ment|[ai]ble|y)$/;
/** The most letters that a base may lose before a suffix. */
const MAX_CUT = 2;
const MIN_ROOT = 3;

/**
 * The `derive` value that exempts a word from the suffixes that none of its family has.
 * @param {WordNetWord} word
 */
export function exemptions({ wordClass, family }) {
  return (CHECKED[wordClass] ?? [])
    .filter((suffix) => ![...family].some(({ lemma }) => lemma.endsWith(suffix)))
    .map((suffix) => `!${suffix}`)
    .join('|');
}

/**
 * The lemmas of a word's family that are the word and a suffix.
 * @param {WordNetWord} word
 */
export function derivativesOf({ lemma: base, family }) {
  return [...family]
    .map(({ lemma }) => lemma)
    .filter((lemma) => {
      const suffixStart = lemma.search(SUFFIX);
      const root = base.slice(0, Math.max(MIN_ROOT, base.length - MAX_CUT));
      return (
        /^[A-Za-z]+$/.test(lemma) &&
        lemma.length > base.length &&
        suffixStart >= root.length &&
        lemma.startsWith(root)
      );
    });
}
