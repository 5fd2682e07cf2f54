// Chooses the paradigm of a WordNet noun.

/** @import { Placement, Sources } from './index.js' */
/** @import { WordNetWord } from './wordnet.js' */

/** Nouns in -man that are no compounds of `man`. */
const PLAIN_MAN =
  /^(.*hu|sha|talis|otto|cai|cay|dol|des|ha[nr]u|bra[hm]+|dober|pull|walk|ger|ro|nor|.*ana|a)man$/i;
/** Heads whose compounds share their plural: bookshelves, grandchildren. */
const IRREGULAR_HEAD = /(child|foot|tooth|mouse|louse|wife|knife|shelf|wolf|leaf|loaf)$/;
/** @type {Record<string, string>} */
const HEAD_PLURALS = {
  child: 'children',
  foot: 'feet',
  tooth: 'teeth',
  mouse: 'mice',
  louse: 'lice',
  wife: 'wives',
  knife: 'knives',
  shelf: 'shelves',
  wolf: 'wolves',
  leaf: 'leaves',
  loaf: 'loaves',
};

/**
 * Whether a lemma such as `glasses` or `men` is the plural of another noun.
 * @param {string} lemma
 * @param {Sources} sources
 */
function isPluralOfNoun(lemma, { words, singulars }) {
  const candidates = [
    lemma.replace(/(?<!s)s$/, ''),
    lemma.replace(/(?<=[sxz]|[cs]h)es$/, ''),
    lemma.replace(/ies$/, 'y'),
    singulars.get(lemma) ?? lemma,
  ];
  return candidates.some((other) => other !== lemma && other.length > 2 && words.has(`NOUN ${other}`));
}

/**
 * @param {WordNetWord} word
 * @returns {Placement}
 */
function placeName({ lemma, isUnique }) {
  if (isUnique || /(s|ese|ish|ch|\.)$/.test(lemma) || lemma.length < 3) return { paradigm: 'name' };
  return { paradigm: /man$/.test(lemma) && !PLAIN_MAN.test(lemma) ? 'englishman' : 'counted_name' };
}

/**
 * @param {WordNetWord} word
 * @param {Sources} sources
 * @returns {Placement}
 */
export function placeNoun(word, sources) {
  const { lemma } = word;
  const { plurals, spellings } = sources;
  if (/^[A-Z]{2,}$/.test(lemma) && !word.isUnique)
    return { paradigm: lemma.length > 2 ? 'noun' : 'singular' };
  if (/^[A-Z]/.test(lemma)) return placeName(word);
  // The plurals of letters and unit symbols would shadow `as`, `is` and `us`.
  if (lemma.length < 2 || !/[aeiouy]/.test(lemma) || /[^a-z]$/.test(lemma)) return { paradigm: 'singular' };
  if (/ics$/.test(lemma)) return { paradigm: 'singular' };
  if (/[^aiosu]s$/.test(lemma) || (!/(ss|us|is)$/.test(lemma) && isPluralOfNoun(lemma, sources)))
    return { paradigm: sources.singulars.has(lemma) && !/s$/.test(lemma) ? 'plural' : 'plurale_tantum' };
  if (/[sx]is$/.test(lemma)) return { paradigm: 'crisis' };
  if (/man$/.test(lemma) && !PLAIN_MAN.test(lemma)) return { paradigm: 'woman' };

  const compound = lemma.replace(IRREGULAR_HEAD, (head) => HEAD_PLURALS[head]);
  if (compound !== lemma && lemma !== 'blouse') return { paradigm: 'mouse', stems: { plural: compound } };
  const plural = plurals.get(lemma);
  if (!plural || plural === lemma || /ings$/.test(plural) || plural === `${lemma}s`)
    return { paradigm: 'noun' };
  if (plural === `${lemma}es` && /([sxz]|[cs]h)$/.test(lemma)) return { paradigm: 'noun' };
  if (plural === `${lemma}es` && /o$/.test(lemma) && spellings.has(plural) && !spellings.has(`${lemma}s`))
    return { paradigm: 'hero' };
  // Most learned plurals have a regular one beside them. A phrase such as `mother-in-law` has not.
  return { paradigm: lemma.includes('-') ? 'mouse' : 'cactus', stems: { plural } };
}
