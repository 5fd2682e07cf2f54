/** @import { ModuleContext, Word } from '@lemmata/compiler' */
/** @import { Dictionary } from './dictionary.js' */
/** @import { Mapping } from './mapping.js' */

/** An entry of dictionary-en that is a name: it has a capital, and the flag of the possessive. */
const ENGLISH_NAME = /^\p{Lu}\p{Ll}+(?=\/\w*M)/gmu;
/** A Czech word of the same shape comes first. */
const WEIGHT = -2;

/**
 * The names that English text has and the Czech dictionary lacks, declined by how they end.
 * @param {ModuleContext} context
 * @param {Dictionary} dictionary
 * @param {Mapping} mapping
 * @returns {Generator<Word>}
 */
export function* foreignNames(context, { heads, loose }, mapping) {
  const czech = new Set([...heads, ...loose].map(({ word }) => word).filter((word) => /^\p{Lu}/u.test(word)));
  for (const lemma of context.readText('dictionary-en/index.dic').match(ENGLISH_NAME) ?? []) {
    if (czech.has(lemma)) continue;
    const rule = mapping
      .rulesFor({ word: lemma, flags: [] })
      .find(({ wordClass }) => wordClass === 'foreign');
    for (const paradigm of rule?.paradigms ?? []) yield { lemma, paradigm, weight: WEIGHT };
  }
}
