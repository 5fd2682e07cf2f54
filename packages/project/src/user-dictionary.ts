import type { TableRow } from '@lemmata/ingest';
import type { Entry, Report } from '@lemmata/model';
import { type Change, CHANGE_COLUMNS, changeOfRow, USER_WEIGHT } from '@lemmata/runtime/internal';
import { OverlayError } from '@lemmata/runtime/overlay';
import type { Source } from './project.js';
import type { Removals } from './removals.js';
import { tableOf } from './source-reading.js';

export interface ChangeRow extends TableRow<(typeof CHANGE_COLUMNS)[number]> {
  change: Change;
}

/** Runs a step that may refuse a row, and reports that at the row. */
export function atRow<Result>(
  { position, excerpt }: TableRow,
  report: Report,
  step: () => Result,
): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof OverlayError)) throw error;
    report({
      severity: 'error',
      message: error.message,
      position,
      excerpt,
      remedy: 'Correct or remove the row.',
    });
    return undefined;
  }
}

/** The changes in a user dictionary, as people save it. Faulty rows are reported and left out. */
export async function readChangeRows(source: Source, report: Report): Promise<ChangeRow[]> {
  const rows = await tableOf(source, { columns: CHANGE_COLUMNS, required: ['form'] }, report);
  return rows.flatMap((row) => atRow(row, report, () => ({ ...row, change: changeOfRow(row.cells) })) ?? []);
}

/** Gives a user dictionary's removals to `removals`, and returns its additions, which no removal may take out. */
export async function readUserDictionary(
  source: Source,
  removals: Removals,
  report: Report,
): Promise<{ additions: Entry[]; rows: number }> {
  const rows = await readChangeRows(source, report);
  const additions: Entry[] = [];
  for (const row of rows) {
    const { action, form, lemma, tag, weight = 0, places } = row.change;
    if (action === 'remove') removals.add(row);
    else
      additions.push({
        form,
        lemma,
        tag,
        weight: USER_WEIGHT + weight,
        comesFirst: true,
        places: places?.length ? places : undefined,
      });
  }
  return { additions, rows: rows.length };
}
