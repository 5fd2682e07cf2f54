// Decides which of WordNet's adjectives take -er and -est.

/** @import { Placement, Sources } from './index.js' */
/** @import { WordNetWord } from './wordnet.js' */

const ONE_SYLLABLE = /^[^aeiouy]*(qu|y)?[aeiouy]+[^aeiouy]*e?$/;
const TWO_SYLLABLES_IN_Y = /^(un)?[^aeiouy]*[aeiouy]+[^aeiouy]+(el)?y$/;
const NUMERAL = /^(twen|thir|for|fif|six|eigh)ty$/;

/** @type {(lemma: string, degree: string, sources: Sources) => string[]} */
const formsOf = (lemma, degree, { inflect }) =>
  inflect({ lemma, paradigm: 'graded' })
    .filter(({ tag }) => tag.includes(degree))
    .map(({ form }) => form);

/**
 * @param {WordNetWord} word
 * @param {Sources} sources
 */
function isGraded({ lemma, count }, sources) {
  const { participles } = sources;
  if (!/^[a-z]{3,}$/.test(lemma) || /..ed$/.test(lemma)) return false;
  if (TWO_SYLLABLES_IN_Y.test(lemma) && !NUMERAL.test(lemma)) return true;
  if (formsOf(lemma, 'Sup', sources).some((form) => sources.spellings.has(form))) return true;
  // Without a superlative in the sources, the -er of a noun or a verb is more likely an agent: owner, cutter.
  return (
    count > 0 &&
    ONE_SYLLABLE.test(lemma) &&
    !participles.has(lemma) &&
    !formsOf(lemma, 'Cmp', sources).some((form) => sources.words.has(`NOUN ${form}`))
  );
}

/**
 * @param {WordNetWord} word
 * @param {Sources} sources
 * @returns {Placement}
 */
export function placeAdjective(word, sources) {
  return { paradigm: isGraded(word, sources) ? 'graded' : 'adjective' };
}
