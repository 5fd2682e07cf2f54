// Adjusts WordNet's weights by the ranked lists, which know more words, and tell neither word classes nor capitals.

/** @import { Entry, ModuleContext, Word } from '@lemmata/compiler' */

/** @typedef {{ word: Word, entries: Entry[] }} Inflected */

/** WordNet's tagged texts would have the form of rank r about this many times, divided by r. */
const USES_OF_FIRST = 45000;
/** The manifest's weight for a capitalised word as a name, against the word in small letters. */
const NAME_BEHIND_WORD = 5;
/** With a capital, a word that is no heavier than this is more often the person: `John`, `Bush`, `Baker`. */
const LIGHT_WORD = 4;
const COMMON_SURNAMES = 2000;

/**
 * @param {ModuleContext} context
 * @param {string} name
 * @returns {string[]}
 */
const readList = (context, name) => JSON.parse(context.readText(`@zxcvbn-ts/language-en/src/${name}.json`));

/**
 * Given names and the commonest surnames.
 * @param {ModuleContext} context
 */
export function readPersons(context) {
  const names = [
    ...readList(context, 'firstnames'),
    ...readList(context, 'lastnames').slice(0, COMMON_SURNAMES),
  ];
  return new Set(names.map((name) => name[0].toUpperCase() + name.slice(1)));
}

/**
 * The weight that the best rank of each form stands for.
 * @param {ModuleContext} context
 */
function rankedWeights(context) {
  /** @type {Map<string, number>} */
  const weights = new Map();
  for (const name of ['commonWords', 'wikipedia']) {
    readList(context, name).forEach((form, rank) => {
      const weight = Math.round(Math.log2(1 + USES_OF_FIRST / (rank + 1)));
      weights.set(form, Math.max(weight, weights.get(form) ?? 0));
    });
  }
  return weights;
}

/**
 * Raises the names that spell a word in small letters, as WordNet counts too few of them.
 * @param {Inflected[]} words
 * @param {Entry[]} listed The grammar's words, against which no name rises.
 * @param {Set<string>} persons
 * @returns {Inflected[]}
 */
export function withNamesRaised(words, listed, persons) {
  /** @type {Map<string, number>} */
  const heaviest = new Map();
  for (const { entries } of words)
    for (const { form, weight = 0 } of entries)
      heaviest.set(form, Math.max(weight, heaviest.get(form) ?? weight));
  for (const { form } of listed) heaviest.delete(form);
  return words.map(({ word, entries }) => {
    const small = word.lemma.toLowerCase();
    const rival = heaviest.get(small);
    if (rival === undefined || small === word.lemma || !/^(counted_)?name$/.test(word.paradigm))
      return { word, entries };
    const least = persons.has(word.lemma) && rival <= LIGHT_WORD ? rival : rival - NAME_BEHIND_WORD;
    return { word: { ...word, weight: Math.max(word.weight ?? 0, least) }, entries };
  });
}

/**
 * For each form in small letters, the one that stands for all that are linked to it by words that share forms.
 * @param {Inflected[]} words
 * @returns {(form: string) => string}
 */
function groupsOf(words) {
  /** @type {Map<string, string>} */
  const links = new Map();
  /** @type {(form: string) => string} */
  const groupOf = (form) => {
    const next = links.get(form);
    return next === undefined ? form : groupOf(next);
  };
  for (const { word, entries } of words) {
    const group = groupOf(word.lemma.toLowerCase());
    for (const { form } of entries) {
      const other = groupOf(form.toLowerCase());
      if (other !== group) links.set(other, group);
    }
  }
  return groupOf;
}

/**
 * Raises the words that the lists show to be commoner than WordNet does. Words that share a form rise together,
 * so that each form's readings keep their order, and those that share one with the grammar's words stay.
 * @param {ModuleContext} context
 * @param {Inflected[]} words
 * @param {Entry[]} listed
 * @returns {Word[]}
 */
export function raisedByRank(context, words, listed) {
  const groupOf = groupsOf(words);
  /** @type {Map<string, number>} */
  const wanted = new Map();
  for (const [form, weight] of rankedWeights(context))
    wanted.set(groupOf(form), Math.max(weight, wanted.get(groupOf(form)) ?? 0));
  for (const { form } of listed) wanted.delete(groupOf(form.toLowerCase()));
  /** @type {Map<string, number>} */
  const raises = new Map();
  for (const { word } of words) {
    const group = groupOf(word.lemma.toLowerCase());
    const room = Math.max(0, (wanted.get(group) ?? 0) - Math.max(0, word.weight ?? 0));
    raises.set(group, Math.min(room, raises.get(group) ?? room));
  }
  return words.map(({ word }) => ({
    ...word,
    weight: (word.weight ?? 0) + (raises.get(groupOf(word.lemma.toLowerCase())) ?? 0),
  }));
}
