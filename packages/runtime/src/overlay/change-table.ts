import { trimSpaces, unquotedRow } from './cells.js';
import { type Change, checkChange, OverlayError, type Place, quoted } from './change.js';

/** The columns of a user dictionary, in the order of a table that has no header. */
export const CHANGE_COLUMNS = ['form', 'lemma', 'tag', 'weight', 'places', 'action'] as const;
type Column = (typeof CHANGE_COLUMNS)[number];

/** The action comes first, so that no form can make its row a comment or a header. */
export const SAVED_HEADER = 'action\tform\tlemma\ttag\tweight\tplaces\n';

/** @throws {OverlayError} if the cells spell no change. */
export function changeOfRow(cells: Partial<Record<Column, string>>): Change {
  const { form = '', lemma = '', tag = '', weight = '', places = '' } = cells;
  const action = cells.action?.toLowerCase() || 'add';
  if (action !== 'add' && action !== 'remove')
    throw new OverlayError(`expected the action add or remove, found ${quoted(action)}`);
  if (!/^([-+]?\d+(\.\d+)?(e[-+]?\d+)?)?$/i.test(weight))
    throw new OverlayError(`expected a whole number as the weight, found ${quoted(weight)}`);
  const change: Change = {
    action,
    form,
    lemma,
    tag,
    weight: Number(weight),
    places: places.split(/[ ,]/).filter(Boolean) as Place[],
  };
  checkChange(change);
  return change;
}

export function writeChanges(changes: readonly Change[]): string {
  const field = (text: string): string => (text.startsWith('"') ? `"${text.replaceAll('"', '""')}"` : text);
  const rows = changes.map(({ action, form, lemma, tag, weight, places = [] }) =>
    [action, ...[form, lemma, tag].map(field), weight || '', places.join(' ')].join('\t'),
  );
  return SAVED_HEADER + rows.sort().join('\n') + (rows.length ? '\n' : '');
}

/** The changes in a tab-separated text. Each passes through `accept`, whose error gets the line too. */
export function readChanges(text: string, accept: (change: Change) => Change): Change[] {
  const changes: Change[] = [];
  let columns: readonly string[] | undefined;
  for (const [index, marked] of text.split(/\r\n?|\n/).entries()) {
    const line = marked.replace(/^\ufeff+/, '');
    const fields = unquotedRow(line.split('\t').map(trimSpaces));
    if (/^#([ #]|$)/.test(line) || !fields.some(Boolean)) continue;
    const names = fields.map((field) => field.toLowerCase());
    const isHeader = columns
      ? columns !== CHANGE_COLUMNS && names.join() === columns.join()
      : names.includes('form') && names.includes('lemma');
    const layout = (columns ??= isHeader ? names : CHANGE_COLUMNS);
    if (isHeader) continue;
    try {
      if (line.includes('\ufffd'))
        throw new OverlayError('found U+FFFD, the mark of wrongly decoded text: save the file as UTF-8');
      if (fields.length < 2 || fields.slice(layout.length).some(Boolean))
        throw new OverlayError(`expected 2 to ${layout.length} fields between tabs, found ${fields.length}`);
      const change = changeOfRow(Object.fromEntries(fields.map((field, at) => [layout[at], field])));
      changes.push(accept(change));
    } catch (error) {
      throw error instanceof OverlayError ? new OverlayError(`line ${index + 1}: ${error.message}`) : error;
    }
  }
  return changes;
}
