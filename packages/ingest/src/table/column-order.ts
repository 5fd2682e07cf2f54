import type { Diagnostic } from '@lemmata/model';
import type { Fields } from './options.js';

const LEAST_ROWS = 3;

/**
 * A form and its lemma mostly start alike. If in a file's first rows they do not, while two other columns do,
 * the columns are likely in another order than the one assumed.
 */
export function doubtOrder(rows: readonly Fields[], columns: readonly string[]): Diagnostic | undefined {
  if (rows.length < LEAST_ROWS) return undefined;
  const initials = rows.map(({ values }) => values.map((value) => /^\p{L}/u.exec(value)?.[0].toLowerCase()));
  const likeness = (left: number, right: number): number =>
    initials.filter((row) => row[left] !== undefined && row[left] === row[right]).length / rows.length;
  const [form, lemma, tag] = ['form', 'lemma', 'tag'].map((name) => columns.indexOf(name));
  if (likeness(form, lemma) > 1 / 3 || Math.max(likeness(form, tag), likeness(lemma, tag)) < 2 / 3)
    return undefined;
  const { values, position } = rows[0];
  return {
    severity: 'warning',
    message: `the columns may be in another order: this row is read as form "${values[form]}", lemma "${values[lemma]}", tag "${values[tag]}"`,
    position,
    remedy: 'Name the columns in a header, with --columns, or with "columns" in lexicon.json.',
  };
}
