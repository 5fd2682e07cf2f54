import { type Diagnostic, InputError, type Report } from '@lemmata/model';
import { atRow, readChangeRows } from '@lemmata/project';
import type { Lexicon } from '@lemmata/runtime';
import { writeChanges } from '@lemmata/runtime/internal';
import { Overlay } from '@lemmata/runtime/overlay';
import type { Io } from './command.js';
import { printDiagnostics } from './diagnostics.js';

const MOST_ERRORS = 50;

/** A lexicon with the changes in a file. Faulty rows are reported together. */
export async function openOverlay(
  base: Lexicon,
  path: string,
  encoding: string | undefined,
  io: Io,
): Promise<Overlay> {
  const errors: Diagnostic[] = [];
  const report: Report = (diagnostic) => {
    if (diagnostic.severity !== 'error') printDiagnostics(io)(diagnostic);
    else if (errors.push(diagnostic) === MOST_ERRORS) throw new InputError(errors);
  };
  const rows = await readChangeRows({ path, format: 'overlay', options: { encoding } }, report);
  const overlay = new Overlay(base);
  for (const row of rows.filter(({ change }) => change.action === 'remove'))
    atRow(row, report, () => overlay.load(writeChanges([row.change])));
  for (const row of rows.filter(({ change }) => change.action === 'add'))
    atRow(row, report, () => overlay.add(row.change));
  if (errors.length > 0) throw new InputError(errors);
  return overlay;
}
