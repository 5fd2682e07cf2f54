// Turns the entries of dictionary-cs into words of the grammar. README.md describes the method.

import { Dictionary, NEGATION_FLAG } from './dictionary.js';
import { readExceptions } from './exceptions.js';
import { foreignNames } from './foreign-names.js';
import { links } from './links.js';
import { Mapping } from './mapping.js';
import { Placer } from './placement.js';
import { Vocabulary } from './vocabulary.js';

/** @import { HunspellEntry, ModuleContext, ModuleItem } from '@lemmata/compiler' */
/** @import { MappingRule } from './mapping.js' */

/** How many unplaced entries the build names. */
const EXAMPLES = 10;

/**
 * @param {Dictionary} dictionary
 * @param {number} attached
 * @param {HunspellEntry[]} unplaced
 */
function summary({ heads, loose }, attached, unplaced) {
  const total = heads.length + loose.length;
  const step = Math.ceil(unplaced.length / EXAMPLES);
  const examples = unplaced.filter((_, index) => index % step === 0).map(({ word }) => word);
  return (
    `of ${total} entries of dictionary-cs, ${total - attached - unplaced.length} are lemmas, ${attached} are ` +
    `forms of other words, and ${unplaced.length} could not be placed, such as ${examples.join(', ')}`
  );
}

/**
 * @param {ModuleContext} context
 * @returns {Generator<ModuleItem>}
 */
export default function* openVocabulary(context) {
  const exceptions = readExceptions(context);
  const dictionary = new Dictionary(context.readHunspell('dictionary-cs/index.dic'), exceptions.negative);
  const placer = new Placer(context, dictionary, exceptions);
  const vocabulary = new Vocabulary(
    context,
    dictionary.loose.map(({ word }) => word),
  );
  const common = new Mapping(context, 'vocabulary/words.tsv');
  const names = new Mapping(context, 'vocabulary/names.tsv');

  /**
   * Adds the words that an entry stands for, and tells whether there are any.
   * @param {HunspellEntry} entry
   * @param {(rule: MappingRule) => boolean} isWanted
   */
  function place(entry, isWanted) {
    const confirms = dictionary.evidenceFor(entry);
    let isPlaced = false;
    for (const rule of (/^\p{Lu}/u.test(entry.word) ? names : common).rulesFor(entry).filter(isWanted)) {
      const placed = placer.place(entry, rule, confirms);
      if (!placed) continue;
      isPlaced = true;
      vocabulary.add(placed);
      // UD counts a negated noun as a lemma of its own.
      const { word, tag } = placed;
      if (entry.flags.includes(NEGATION_FLAG) && tag.startsWith('NOUN'))
        vocabulary.add({ word: { ...word, lemma: `ne${word.lemma}` }, tag });
    }
    return isPlaced;
  }

  /** @param {MappingRule} rule */
  const isBare = ({ wordClass }) => wordClass === 'bare';
  const unplaced = dictionary.heads.filter(
    (entry) => !place(entry, () => true) && !vocabulary.lists(entry.word),
  );
  // A bare lemma may be spelled like another word's form, so all are tried before any is taken for one.
  const rest = dictionary.loose.filter((entry) => vocabulary.lists(entry.word) || !place(entry, isBare));
  let attached = 0;
  for (const entry of rest)
    if (vocabulary.accountsFor(entry.word)) attached++;
    else if (!place(entry, (rule) => !isBare(rule))) unplaced.push(entry);

  context.report({ severity: 'note', message: summary(dictionary, attached, unplaced) });
  yield* vocabulary.words;
  yield* foreignNames(context, dictionary, names);
  yield* links(context, vocabulary.tagged);
}
