// Finds the words that only look like compounds.

/** @import { Entry } from '@lemmata/compiler' */
/** @import { Sources } from './index.js' */
/** @import { WordNetWord } from './wordnet.js' */

/** The manifest's `minLength`. */
const MIN_PART = 4;

/**
 * The element that keeps `split` from cutting a form.
 * @param {Entry} entry
 * @returns {Entry}
 */
export const keptWhole = ({ form, lemma }) => ({ form, lemma, tag: 'X', places: ['last'], weight: -20 });

/**
 * Whether a word spells a noun and a head, and none of its definitions or synonyms has either: `mushroom`, `massacre`.
 * @param {WordNetWord} word
 * @param {Sources['words']} words
 */
export function isOpaque({ lemma, wordClass, senses }, words) {
  if (wordClass === 'ADV' || !/^[a-z]+$/.test(lemma)) return false;
  const parts = [];
  // A head that is a letter too short is long enough with an ending: `pass-ages`.
  for (let cut = MIN_PART; cut < lemma.length - MIN_PART + 2; cut++) {
    const [first, head] = [lemma.slice(0, cut), lemma.slice(cut)];
    if (words.has(`NOUN ${first}`) && words.has(`${wordClass} ${head}`)) parts.push(first, head);
  }
  const others = parts.length > 0 ? senses.replaceAll(lemma, '') : '';
  return parts.length > 0 && !parts.some((part) => new RegExp(`\\b${part.replace(/e$/, '')}`).test(others));
}
