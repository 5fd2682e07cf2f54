/** @import { ModuleContext } from '@lemmata/compiler' */

/** @typedef {Record<'negative' | 'perfective' | 'imperfective', Set<string>>} Exceptions */

/**
 * The words of exceptions.tsv, by kind.
 * @param {ModuleContext} context
 * @returns {Exceptions}
 */
export function readExceptions(context) {
  const rows = context.readTable('vocabulary/exceptions.tsv', { columns: ['kind', 'words'] });
  /** @param {string} kind */
  const wordsOf = (kind) =>
    new Set(rows.flatMap(({ cells }) => (cells.kind === kind ? cells.words.split(' ') : [])));
  return {
    negative: wordsOf('negative'),
    perfective: wordsOf('perfective'),
    imperfective: wordsOf('imperfective'),
  };
}
