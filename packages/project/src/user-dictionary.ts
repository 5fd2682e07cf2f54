import { statSync } from 'node:fs';
import { readLines, type TableRow } from '@lemmata/ingest';
import { type Entry, InputError, type Report } from '@lemmata/model';
import { type Change, CHANGE_COLUMNS, changeOfRow, USER_WEIGHT } from '@lemmata/runtime/internal';
import { OverlayError } from '@lemmata/runtime/overlay';
import { fileChunks } from './files.js';
import type { Source } from './project.js';
import type { Removals } from './removals.js';
import { tableOf } from './source-reading.js';

/** How much of a table is searched for its header. */
const HEAD_BYTES = 16_384;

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

async function hasActionColumn(head: Uint8Array, { path, options }: Source): Promise<boolean> {
  const isHeader = (line: string): boolean => {
    const names = line
      .toLowerCase()
      .split(/[\t,;]/)
      .map((name) => name.replace(/[ "#]/g, ''));
    return ['action', 'form', 'lemma'].every((name) => names.includes(name));
  };
  try {
    for await (const lines of readLines([head], { file: path, encoding: options.encoding }))
      if (lines.some(isHeader)) return true;
  } catch (error) {
    // The head may end anywhere. A true fault is met again, and reported, when the source is read.
    if (!(error instanceof InputError)) throw error;
  }
  return false;
}

/**
 * The source with the format `overlay` if it is a table whose header has an `action` column. Read as triples, its
 * removals would be added. What is read of a pipe to find this out is handed on with the rest.
 */
export async function recognizeUserDictionary(source: Source): Promise<Source> {
  const { format, path, options, stream } = source;
  if (format !== 'triples' || options.columns || options.header === false) return source;
  const chunks = (stream ?? fileChunks(path))[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  for (let next; head.length < HEAD_BYTES && !(next = await chunks.next()).done;)
    head = Buffer.concat([head, next.value]);
  async function* again(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  const isOverlay = await hasActionColumn(head.subarray(0, HEAD_BYTES), source);
  const recognized: Source = { ...source, format: isOverlay ? 'overlay' : format };
  if (stream || !statSync(path).isFile()) return { ...recognized, stream: again() };
  await chunks.return?.();
  return recognized;
}
