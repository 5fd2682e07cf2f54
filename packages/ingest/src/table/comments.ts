import type { Fields } from './options.js';

/** A row about a word that starts with `#` has a lemma that does too. */
function startsAsComment({ excerpt, values: [, second = ''] }: Fields): boolean {
  return excerpt.startsWith('#') && !second.startsWith('#');
}

/** Whether a line of a table of triples starts with `#` and cannot be a row. */
export function isPlainComment(row: Fields): boolean {
  return startsAsComment(row) && row.values.filter(Boolean).length < 2;
}

/** At the top of a file, a comment may also have commas and semicolons. */
export function isOpeningComment(row: Fields, delimiter: string): boolean {
  return isPlainComment(row) || (delimiter !== '\t' && startsAsComment(row) && /^#[ #]/.test(row.excerpt));
}

/**
 * The row without its comment, or undefined if it is all comment. This is for a file that opens with a comment,
 * as LanguageTool's do: there `#` also takes a row out of use, and starts a remark after the tag.
 */
export function withoutComment(row: Fields): Fields | undefined {
  if (startsAsComment(row)) return undefined;
  const { values } = row;
  const remark = values.findIndex(
    (value, index) => (index === 2 && /\s#/.test(value)) || (index > 2 && /(^|\s)#/.test(value)),
  );
  if (remark < 0) return row;
  const kept = values[remark].slice(0, values[remark].search(/(^|\s)#/)).trimEnd();
  return { ...row, values: [...values.slice(0, remark), kept] };
}
