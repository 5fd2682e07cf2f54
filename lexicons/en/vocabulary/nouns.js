// Chooses the paradigm of a WordNet noun.

/** @import { Word } from '@lemmata/compiler' */
/** @import { Placement, Sources } from './index.js' */
/** @import { WordNetWord } from './wordnet.js' */

/** Nouns in -man that are no compounds of `man`. */
const PLAIN_MAN =
  /^(.*hu|sha|talis|otto|cai|cay|dol|des|ha[nr]u|bra[hm]+|dober|pull|walk|ger|ro|nor|.*ana|a)man$/i;
/** A noun before its modifier takes the plural itself: `editors-in-chief`, `attorneys-general`. */
const POSTPOSED = /^[a-z]{3,}[-_]((in|of|at)[-_](the[-_])?[a-z]+|general|martial|elect|royal)$/;
const VERBAL_NOUN_WEIGHT = -3;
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
  if (/^([A-Z]{2,}|[A-Z][a-z][A-Z])$/.test(lemma) && !word.isUnique) return { paradigm: 'noun' };
  if (/^[A-Z]/.test(lemma)) return placeName(word);
  // The plurals of letters and unit symbols would shadow `as`, `is` and `us`.
  if (lemma.length < 2 || !/[aeiouy]/.test(lemma) || /[^a-z]$/.test(lemma)) return { paradigm: 'singular' };
  if (/ics$/.test(lemma)) return { paradigm: 'singular' };
  if (/[^aiosu]s$/.test(lemma) || (!/(ss|us|is)$/.test(lemma) && isPluralOfNoun(lemma, sources)))
    return { paradigm: sources.singulars.has(lemma) && !/s$/.test(lemma) ? 'plural' : 'plurale_tantum' };
  if (/[sx]is$/.test(lemma)) return { paradigm: 'crisis' };
  if (/man$/.test(lemma) && !PLAIN_MAN.test(lemma)) return { paradigm: 'woman' };

  if (POSTPOSED.test(lemma) && sources.words.has(`NOUN ${lemma.split('-')[0]}`))
    return placePhrase(lemma, sources);

  const compound = lemma.replace(IRREGULAR_HEAD, (head) => HEAD_PLURALS[head]);
  if (compound !== lemma && lemma !== 'blouse') return { paradigm: 'mouse', stems: { plural: compound } };
  const plural = plurals.get(lemma);
  if (!plural && isMassNoun(word, sources)) return { paradigm: 'singular' };
  if (!plural || plural === lemma || /ings$/.test(plural) || plural === `${lemma}s`)
    return { paradigm: 'noun' };
  if (plural === `${lemma}es` && /([sxz]|[cs]h)$/.test(lemma)) return { paradigm: 'noun' };
  if (plural === `${lemma}es` && /o$/.test(lemma) && spellings.has(plural) && !spellings.has(`${lemma}s`))
    return { paradigm: 'hero' };
  // Most learned plurals have a regular one beside them. A phrase such as `mother-in-law` has not.
  return { paradigm: lemma.includes('-') ? 'mouse' : 'cactus', stems: { plural } };
}

/**
 * Whether a common word has no plural in the spelling dictionary or in WordNet's definitions: `information`, `advice`.
 * @param {WordNetWord} word
 * @param {Sources} sources
 */
function isMassNoun({ lemma, count }, { scowl, spellings, inflect }) {
  if (count === 0 || !scowl.forms.has(lemma)) return false;
  const plurals = inflect({ lemma, paradigm: 'noun' }).filter(({ form }) => form !== lemma);
  return !plurals.some(({ form }) => scowl.forms.has(form) || (spellings.get(form) ?? 0) > 1);
}

/**
 * @param {string} lemma With hyphens.
 * @param {Sources} sources
 * @returns {Placement}
 */
function placePhrase(lemma, sources) {
  const [head] = lemma.split('-');
  const word = sources.words.get(`NOUN ${head}`);
  const entries = word ? sources.inflect({ lemma: head, ...placeNoun(word, sources) }) : [];
  const plural = entries.find(({ tag }) => tag.endsWith('Plur'))?.form;
  return plural
    ? { paradigm: 'mouse', stems: { plural: plural + lemma.slice(head.length) } }
    : { paradigm: 'singular' };
}

/**
 * The phrases of a noun and its modifier, as they are written with hyphens.
 * @param {WordNetWord[]} phrases
 * @param {Sources} sources
 * @returns {Word[]}
 */
export function postposedPhrases(phrases, sources) {
  return phrases
    .filter(({ lemma, wordClass }) => wordClass === 'NOUN' && POSTPOSED.test(lemma))
    .map(({ lemma }) => lemma.replaceAll('_', '-'))
    .filter((lemma) => !sources.words.has(`NOUN ${lemma}`))
    .map((lemma) => ({ lemma, ...placePhrase(lemma, sources) }));
}

/**
 * A verb's form in -ing as a noun, where WordNet has none: `the bottling of wine`.
 * @param {Word} verb
 * @param {Sources} sources
 * @returns {Word[]}
 */
export function verbalNouns(verb, { words, inflect }) {
  return inflect(verb)
    .filter(({ form, tag }) => tag.endsWith('Ger') && !words.has(`NOUN ${form}`))
    .map(({ form }) => ({ lemma: form, paradigm: 'singular', weight: VERBAL_NOUN_WEIGHT }));
}
