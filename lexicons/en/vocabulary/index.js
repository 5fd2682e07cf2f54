// The open classes: WordNet's lemmas, each given a paradigm of the grammar and a weight, and the words that it lacks.
import { placeAdjective } from './adjectives.js';
import { isOpaque, keptWhole } from './compounds.js';
import { derivativesOf, exemptions } from './derivations.js';
import { placeNoun, postposedPhrases, verbalNouns } from './nouns.js';
import { readScowl, scowlWords } from './scowl.js';
import { placeVerb } from './verbs.js';
import { raisedByRank, readPersons, withNamesRaised } from './weights.js';
import { readWordNet } from './wordnet.js';

/** @import { Entry, ModuleContext, ModuleItem, Word } from '@lemmata/compiler' */
/** @import { Inflected } from './weights.js' */
/** @import { WordNetWord } from './wordnet.js' */

/** @typedef {ReturnType<typeof readSources>} Sources */
/** @typedef {Omit<Word, 'lemma'>} Placement A paradigm, and the stems and cells that the word needs in it. */

/** @type {Record<string, (word: WordNetWord, sources: Sources) => Placement>} */
const PLACERS = {
  NOUN: placeNoun,
  VERB: placeVerb,
  ADJ: placeAdjective,
  ADV: () => ({ paradigm: 'adverb' }),
};
/** A plural that is also a lemma (`years`, `works`) mostly stands for its singular. */
const PLURAL_LEMMA_WEIGHT = -2;
const PARTICIPLE_WEIGHT = -2;
/** `Israeli` and `Muslim` are more often adjectives than names. */
const PEOPLE_ADJECTIVE_WEIGHT = 2;
const NAME_PART_WEIGHT = -1;
/** WordNet has some numbers as nouns and adjectives. */
const DIGITS = /^\d+$/;

/** @param {string} tag */
const classOf = (tag) => tag.split('|')[0];

/**
 * WordNet counts most participles as adjectives, and Universal Dependencies as verbs.
 * @param {WordNetWord} word
 */
function weightOf({ lemma, wordClass, count }) {
  const weight = Math.round(Math.log2(count + 1));
  if (wordClass === 'ADJ' && /^[A-Z]/.test(lemma)) return weight + PEOPLE_ADJECTIVE_WEIGHT;
  return wordClass === 'ADJ' && /..(ed|ing)$/.test(lemma) ? weight + PARTICIPLE_WEIGHT : weight;
}

/** @param {ModuleContext} context */
function readSources(context) {
  /** @param {string} path */
  const readMap = (path) => new Map(Object.entries(JSON.parse(context.readText(path))));
  /** @type {Map<string, string>} */
  const plurals = readMap('english-plurals-list/dist/plurals.json');
  /** @type {Map<string, [past: string, participle: string][]>} */
  const irregularVerbs = readMap('english-verbs-irregular/dist/verbs.json');
  return {
    ...readWordNet(context),
    scowl: readScowl(context),
    plurals,
    singulars: new Map([...plurals].map(([singular, plural]) => [plural, singular])),
    irregularVerbs,
    participles: new Set([...irregularVerbs.values()].flat().map(([, participle]) => participle)),
    inflect: context.inflect,
  };
}

/**
 * "CLASS form" for each comparative and superlative. WordNet lists many as lemmas, and they are not.
 * @param {Entry[]} entries
 */
function gradedForms(entries) {
  return new Set(
    entries
      .filter(({ tag }) => /Degree=(Cmp|Sup)/.test(tag))
      .map(({ form, tag }) => `${classOf(tag)} ${form}`),
  );
}

/**
 * Whether a name for one of a people or a faith is an adjective too, which WordNet does not list: `Arab`, `Sunni`.
 * @param {Word} word
 * @param {Sources['words']} words
 */
function isPeople({ lemma, paradigm }, words) {
  return paradigm === 'counted_name' && /(an|i|ite|ist|ab)$/.test(lemma) && !words.has(`ADJ ${lemma}`);
}

/**
 * The capitalised words that occur only inside names: `Angeles`, and most given names.
 * @param {WordNetWord[]} phrases
 * @param {Sources['words']} words
 */
function nameParts(phrases, words) {
  const parts = phrases.filter(({ isUnique }) => isUnique).flatMap(({ lemma }) => lemma.split('_'));
  /** @param {string} part */
  const isListed = (part) =>
    words.has(`NOUN ${part}`) ||
    words.has(`ADJ ${part}`) ||
    words.has(`NOUN ${part.toLowerCase().replace(/s$/, '')}`);
  return new Set(parts.filter((part) => /^[A-Z][A-Za-z]*[a-z]$/.test(part) && !isListed(part)));
}

/**
 * @param {ModuleContext} context
 * @returns {Generator<ModuleItem>}
 */
export default function* vocabulary(context) {
  const sources = readSources(context);
  const listed = context.listed().filter(({ places }) => !places);
  const listedLemmas = new Set(
    listed.filter(({ form, lemma }) => form === lemma).map(({ lemma, tag }) => `${classOf(tag)} ${lemma}`),
  );
  const all = [...sources.words.values()].filter(({ lemma }) => !DIGITS.test(lemma));
  const phrases = all.filter(({ lemma }) => lemma.includes('_'));
  const placed = all
    .filter(({ lemma, wordClass }) => !lemma.includes('_') && !listedLemmas.has(`${wordClass} ${lemma}`))
    .map((word) => ({ word, placement: { lemma: word.lemma, ...PLACERS[word.wordClass](word, sources) } }));
  const graded = gradedForms([
    ...listed,
    ...placed.flatMap(({ placement }) => (placement.paradigm === 'graded' ? context.inflect(placement) : [])),
  ]);

  /** @type {Inflected[]} */
  const words = [];
  /** @param {Iterable<Word>} more */
  const add = (more) => {
    for (const word of more) words.push({ word, entries: context.inflect(word) });
  };
  for (const { word, placement } of placed) {
    if (graded.has(`${word.wordClass} ${word.lemma}`)) continue;
    const weight = weightOf(word) + (placement.paradigm.startsWith('plural') ? PLURAL_LEMMA_WEIGHT : 0);
    add([{ ...placement, weight, derive: exemptions(word) }]);
    if (isOpaque(word, sources.words)) yield* context.inflect(placement).map(keptWhole);
    if (word.wordClass === 'VERB' && word.count > 0) add(verbalNouns(placement, sources));
    if (isPeople(placement, sources.words))
      add([{ lemma: word.lemma, paradigm: 'adjective', weight: weight + PEOPLE_ADJECTIVE_WEIGHT }]);
    for (const derived of derivativesOf(word)) yield { base: word.lemma, derived };
  }
  const parts = nameParts(phrases, sources.words);
  add([...parts].map((lemma) => ({ lemma, paradigm: 'name', weight: NAME_PART_WEIGHT })));
  add(postposedPhrases(phrases, sources));
  const known = new Set([...listed, ...words.flatMap(({ entries }) => entries)].map(({ form }) => form));
  add(scowlWords(sources, known));
  yield* raisedByRank(context, withNamesRaised(words, listed, readPersons(context)), listed);
  const numbers = new Set(
    [...sources.words.values()].map(({ lemma }) => lemma).filter((lemma) => DIGITS.test(lemma)),
  );
  for (const lemma of numbers) yield { lemma, paradigm: 'NUM[Card]' };
  context.report({
    severity: 'note',
    message: `${phrases.length} of WordNet's lemmas are phrases of several words, and are left out`,
  });
}
