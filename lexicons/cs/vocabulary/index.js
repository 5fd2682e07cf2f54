// Turns the entries of dictionary-cs into words of the grammar. README.md describes the method.

import { links } from './links.js';
import { placeDictionary } from './placing.js';
import { Vocabulary } from './vocabulary.js';

/** @import { ModuleContext, ModuleItem } from '@lemmata/compiler' */

/** How many unplaced entries the build names. */
const EXAMPLES = 10;

/**
 * @param {number} total
 * @param {number} attached
 * @param {string[]} unplaced
 */
function summary(total, attached, unplaced) {
  const step = Math.ceil(unplaced.length / EXAMPLES);
  const examples = unplaced.filter((_, index) => index % step === 0);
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
  const placing = context.remember('placing', () => placeDictionary(context));
  const vocabulary = new Vocabulary(context, placing);

  vocabulary.add(placing.heads);
  const unplaced = placing.unplaced.filter((text) => !vocabulary.lists(text));
  // A bare lemma may be spelled like another word's form, so all are tried before any is taken for one.
  const rest = placing.loose.filter(({ text, bare }) => vocabulary.lists(text) || !vocabulary.add(bare));
  let attached = 0;
  for (const { text, others } of rest)
    if (vocabulary.accountsFor(text)) attached++;
    else if (!vocabulary.add(others)) unplaced.push(text);

  context.report({ severity: 'note', message: summary(placing.entries, attached, unplaced) });
  yield* vocabulary.words();
  yield* placing.foreignNames;
  yield* links(context, vocabulary.tagged());
}
