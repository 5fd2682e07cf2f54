// The open classes: the words of three packages, names, the ranked words that those lack, and compound elements.
import { addAdjectives, adjectivesOf } from './adjectives.js';
import { Unread } from './attested.js';
import { derivedNouns } from './derived.js';
import { elementMaker, headsOf } from './elements.js';
import { establishedNouns } from './established.js';
import { namesOf } from './names.js';
import { formsOf, listedNouns, nounEntries, nounsOf } from './nouns.js';
import { readSources } from './sources.js';
import { commonForms, verbEntries } from './verbs.js';

/** @import { Entry, ModuleContext, ModuleItem } from '@lemmata/compiler' */
/** @import { DeclinedNoun } from './nouns.js' */
/** @import { Sources } from './sources.js' */

/**
 * The lemmas of the grammar's words whose tag fits.
 * @param {Entry[]} words
 * @param {RegExp} pattern
 */
const lemmasOf = (words, pattern) =>
  new Set(words.filter(({ tag }) => pattern.test(tag)).map(({ lemma }) => lemma));

/**
 * Takes the forms of the known words off the ranked ones, and finds names and verbs among the rest.
 * The verbs join the sources, with their participles as adjectives.
 * @param {ModuleContext} context
 * @param {Sources} sources
 * @param {Entry[]} listed
 * @param {DeclinedNoun[]} nouns
 */
function readRanked(context, sources, listed, nouns) {
  const { ranked, verbs, adjectives } = sources;
  const unread = new Unread(context, ranked);
  unread.read(listed.map(({ form }) => form));
  for (const noun of nouns) unread.read(formsOf(noun));
  for (const [lemma, entry] of verbs) unread.read(commonForms(lemma, entry));
  unread.readAdjectives(adjectives);

  const names = namesOf(context, { ranked, unread, listed, nouns: sources.nouns });
  unread.read(names.flatMap(({ lemma }) => [lemma, `${lemma}s`]));

  for (const [lemma, entry] of unread.verbs(verbs, nouns)) {
    verbs.set(lemma, entry);
    unread.read(commonForms(lemma, entry));
  }
  addAdjectives(
    adjectives,
    [...verbs.values()].flatMap(({ PA1 = [], PA2 = [] }) => [PA1, PA2].flat()),
  );
  unread.readAdjectives(adjectives);
  return { unread, names };
}

/**
 * @param {ModuleContext} context
 * @returns {Generator<ModuleItem>}
 */
export default function* vocabulary(context) {
  const sources = readSources(context);
  const { adjectives, verbs } = sources;
  const listed = context.listed().filter(({ places }) => !places);
  const { declined, adjectival, degrees } = nounsOf(sources);
  const nouns = [...declined, ...listedNouns(listed)];
  const { unread, names } = readRanked(context, sources, listed, nouns);

  const listedAdjectives = lemmasOf(listed, /^ADJ.*Degree/);
  const plainAdjectives = [...adjectivesOf(sources)].flatMap(({ word, isParticiple }) =>
    isParticiple ? [] : word.lemma,
  );
  const persons = lemmasOf(listed, /^NOUN.*Gender=Masc,Neut/);
  for (const { lemma, weight } of adjectival) if (!weight) persons.add(lemma);
  const elementsOf = elementMaker(context);
  const elements = [
    ...nouns.flatMap(elementsOf.noun),
    ...elementsOf.lemmas('PERSON', persons),
    ...elementsOf.lemmas('PROPN', lemmasOf(listed, /^PROPN/)),
    ...elementsOf.lemmas('VERB', verbs.keys()),
    ...elementsOf.lemmas('ADJ', [...listedAdjectives, ...plainAdjectives]),
  ];

  const listedFronts = context
    .listed()
    .filter(
      ({ form, places, tag }) => form.length > 2 && (places?.includes('first') || tag.startsWith('NUM')),
    );
  const fronts = new Set([...elements, ...listedFronts].map(({ form }) => form.toLowerCase()));
  const newPersons = unread.persons(persons, fronts);
  const newNouns = [...unread.nouns(nouns, fronts)];
  addAdjectives(adjectives, unread.adjectives(adjectives, fronts));
  newNouns.push(...derivedNouns(context, sources, [...nouns, ...newNouns]));

  const heads = nouns.filter((noun) => unread.mayBeHead(noun)).map(({ lemma }) => lemma.toLowerCase());
  unread.replace(establishedNouns(context, new Set(heads)));
  for (const noun of [...nouns, ...newNouns]) unread.read(formsOf(noun));
  unread.read([...listed, ...names, ...adjectival].map(({ lemma }) => lemma));
  unread.read(newPersons);
  // These get no elements: a longer compound is read by their parts.
  const rareNouns = [...unread.nouns(nouns, fronts)];

  for (const noun of [...declined, ...newNouns, ...rareNouns]) yield* nounEntries(noun);
  yield* adjectival;
  yield* newPersons.map((lemma) => ({ lemma, paradigm: 'adjectival' }));
  yield* names;
  yield* verbEntries(sources);
  for (const { word } of adjectivesOf(sources)) if (!listedAdjectives.has(word.lemma)) yield word;
  yield* elements;
  yield* newNouns.flatMap(elementsOf.noun);
  const nounLemmas = new Set([...nouns, ...newNouns, ...rareNouns].map(({ lemma }) => lemma));
  yield* [...verbs.keys()].flatMap(headsOf).filter(({ lemma }) => !nounLemmas.has(lemma));

  /** @param {string} message */
  const note = (message) => context.report({ severity: 'note', message });
  note(`${degrees} nouns are capitalised comparatives or superlatives, and are left to their adjectives`);
  note(`${sources.damagedVerbs} verb entries have no sound infinitive or participle, and are left out`);
}
