// Chooses the paradigm of a WordNet verb, and finds out whether its last consonant doubles.

/** @import { Placement, Sources } from './index.js' */
/** @import { WordNetWord } from './wordnet.js' */

const PREFIX = /^(.+-|be|co|de|dis|down|en|fore|for|in|inter|mis|off|out|over|pre|re|un|under|up|with)$/;
const SHORT_END = /(?:[^aeiou]|qu)[aeiou]([bdfgklmnprstvz])$/;
const ONE_SYLLABLE = /^y?[^aeiouy]*(qu)?[aeiou]+[^aeiou]*$/;
const BRITISH_DOUBLING = /(worship|kidnap|focus|gram|benefit|combat)$/;
/** A spelling this many times rarer than its rival is a slip: `commited`. */
const SLIP_RATIO = 10;
const PAST = "Fin Ind Past 'Plur,Sing' '1,2,3'";

/**
 * The verb that a prefixed or compound one is built on: `plug` for `unplug`, `step` for `sidestep`.
 * @param {string} lemma
 * @param {Sources['words']} words
 */
function splitPrefix(lemma, words) {
  for (let cut = 2; cut < lemma.length - 1; cut++) {
    const [prefix, root] = [lemma.slice(0, cut), lemma.slice(cut)];
    const isCompound = cut > 2 && root.length > 2 && words.has(`NOUN ${prefix}`) && !/^[aeiou]/.test(root);
    if ((isCompound || PREFIX.test(prefix)) && words.has(`VERB ${root}`)) return { prefix, root };
  }
  return undefined;
}

/**
 * 'always', 'never' or 'either', by the spellings in the sources, and failing those by the verb's shape.
 * @param {string} lemma
 * @param {Sources} sources
 */
function doubling(lemma, { words, spellings, irregularVerbs }) {
  // Two vowels of two syllables: fuelled, dialled.
  if (/(ue|ia|[^q]ua)l$/.test(lemma)) return 'either';
  const [, consonant] = SHORT_END.exec(lemma) ?? [];
  // The grammar doubles after one syllable by itself.
  if (!consonant || ONE_SYLLABLE.test(lemma.replace(/.*-/, ''))) return 'never';
  /** @param {string} stem */
  const uses = (stem) => (spellings.get(`${stem}ed`) ?? 0) + (spellings.get(`${stem}ing`) ?? 0);
  const isDoubled =
    uses(lemma + consonant) > 0 || irregularVerbs.get(lemma)?.[0][0] === `${lemma}${consonant}ed`;
  const isSingle = uses(lemma) * SLIP_RATIO > uses(lemma + consonant);
  if (consonant === 'l') return /(pel|trol|cel|nul|tol|bel)$/.test(lemma) && !isSingle ? 'always' : 'either';
  if (BRITISH_DOUBLING.test(lemma)) return 'either';
  if (isDoubled) return isSingle ? 'either' : 'always';
  if (isSingle) return 'never';
  const hasStressedRoot = ONE_SYLLABLE.test(splitPrefix(lemma, words)?.root ?? '');
  return hasStressedRoot || /([bg]|mit|cur|ap)$/.test(lemma) ? 'always' : 'never';
}

/**
 * The pairs of past tense and participle of an irregular verb, or of one built on it.
 * @param {string} lemma
 * @param {Sources} sources
 */
function principalParts(lemma, { words, spellings, irregularVerbs }) {
  if (irregularVerbs.has(lemma)) return irregularVerbs.get(lemma);
  const split = splitPrefix(lemma, words);
  if (!split || spellings.has(lemma.replace(/e?$/, 'ed'))) return undefined;
  return irregularVerbs.get(split.root)?.map((parts) => parts.map((part) => split.prefix + part));
}

/**
 * @param {WordNetWord} word
 * @param {Sources} sources
 * @returns {Placement}
 */
export function placeVerb({ lemma }, sources) {
  const doubles = doubling(lemma, sources);
  const takesEs = /(go|do)$/.test(lemma) || (/[^aeiou]o$/.test(lemma) && sources.spellings.has(`${lemma}es`));
  const word = {
    paradigm: takesEs ? 'veto' : doubles === 'either' ? 'travel' : 'verb',
    ...(doubles === 'always' && { stem: `${lemma}&stress;` }),
  };
  const parts = principalParts(lemma, sources) ?? [];
  const regular = new Set(sources.inflect({ lemma, ...word }).map(({ form }) => form));
  /** @param {string} form */
  const isRegular = (form) => form !== lemma && regular.has(form);
  if (parts.flat().every(isRegular)) return word;
  /** @type {(features: string, forms: string[]) => string} */
  const row = (features, forms) =>
    `${features} ${[...new Set(forms)].map((form) => (isRegular(form) ? '"ed"(-2)' : `="${form}"(-2)`)).join('|')}`;
  const pasts = parts.map(([past]) => past);
  const participles = parts.map(([, participle]) => participle);
  return { ...word, cells: `${row(PAST, pasts)} / ${row('Part Past', participles)}` };
}
