// The open classes: the nouns, verbs and adjectives of three packages, and their compound elements.
import { adjectivesOf } from './adjectives.js';
import { elementMaker, headsOf } from './elements.js';
import { nounEntries, nounsOf } from './nouns.js';
import { readSources } from './sources.js';
import { verbEntries } from './verbs.js';

/** @import { Entry, ModuleContext, ModuleItem } from '@lemmata/compiler' */
/** @import { Base } from './elements.js' */

/**
 * The words of the grammar files in one class, as compounding.tsv wants them.
 * @param {Entry[]} entries
 * @param {string} wordClass
 */
function listedWords(entries, wordClass) {
  /** @type {Map<string, Base & { plural: string[], genitive: string[] }>} */
  const words = new Map();
  for (const { form, lemma, tag } of entries.filter(({ tag }) => tag.startsWith(`${wordClass}|`))) {
    const gender = /Gender=(\w+)/.exec(tag)?.[1];
    const key = wordClass === 'NOUN' ? `${lemma} ${gender}` : lemma;
    const word = words.get(key) ?? { wordClass, lemma, gender, plural: [], genitive: [] };
    words.set(key, word);
    if (/Case=Nom.*Plur/.test(tag)) word.plural.push(form);
    if (/Case=Gen.*Sing/.test(tag)) word.genitive.push(form);
  }
  return words;
}

/**
 * @param {ModuleContext} context
 * @returns {Generator<ModuleItem>}
 */
export default function* vocabulary(context) {
  const sources = readSources(context);
  const elementsOf = elementMaker(context);
  const listed = context.listed();
  const listedAdjectives = listedWords(listed, 'ADJ');
  for (const word of [...listedAdjectives.values(), ...listedWords(listed, 'NOUN').values()])
    yield* elementsOf(word);

  let degrees = 0;
  for (const noun of nounsOf(sources)) {
    const { lemma, kind, weight } = noun;
    if (kind === 'degree') degrees++;
    else if (!('cells' in noun)) yield { lemma, paradigm: 'adjectival', weight };
    else {
      yield* nounEntries(noun);
      const { gender, cells } = noun;
      const [plural, genitive] = ['Nom Plur', 'Gen Sing'].map((key) => [...cells[key]]);
      yield* elementsOf({ wordClass: 'NOUN', lemma, gender, plural, genitive });
    }
  }

  yield* verbEntries(sources);
  for (const lemma of sources.verbs.keys()) {
    yield* elementsOf({ wordClass: 'VERB', lemma });
    yield* headsOf(lemma).filter((head) => !sources.nouns.has(head.lemma));
  }

  for (const { word, isParticiple } of adjectivesOf(sources)) {
    if (listedAdjectives.has(word.lemma)) continue;
    yield word;
    if (!isParticiple) yield* elementsOf({ wordClass: 'ADJ', lemma: word.lemma });
  }

  /** @param {string} message */
  const note = (message) => context.report({ severity: 'note', message });
  note(`${degrees} nouns are capitalised comparatives or superlatives, and are left to their adjectives`);
  note(`${sources.damagedVerbs} verb entries have no sound infinitive or participle, and are left out`);
}
