import { basename, join } from 'node:path';
import { entryFault } from '@lemmata/ingest';
import type { EntrySink, Report } from '@lemmata/model';
import { kindOf } from './files.js';
import type { Source } from './project.js';
import { tableOf } from './source-reading.js';

/** Where the workbench keeps the entries that it is given. Beside a manifest, they are sources without being listed. */
export const ACCEPTED_FILES = { grammar: 'workbench.mm', triples: 'workbench.tsv' } as const;

/** Unlike other tables of triples, the workbench's has comments. */
export const ACCEPTED_TABLE = {
  columns: ['form', 'lemma', 'tag'],
  required: ['form', 'lemma'],
} as const;
export const ACCEPTED_DIALECT = { quotes: true, delimiter: '\t', header: true } as const;

export function isAccepted({ path, format }: Source): boolean {
  return (format === 'grammar' || format === 'triples') && basename(path) === ACCEPTED_FILES[format];
}

/** The workbench's files in a folder, less those that are listed already. */
export function acceptedSources(folder: string, listed: readonly Source[]): Source[] {
  return (['grammar', 'triples'] as const)
    .map((format) => ({ path: join(folder, ACCEPTED_FILES[format]), format, options: {} }))
    .filter(({ path }) => kindOf(path) && !listed.some((source) => source.path === path));
}

export async function readAcceptedTriples(source: Source, sink: EntrySink, report: Report): Promise<void> {
  const table = { ...source, options: { encoding: source.options.encoding, ...ACCEPTED_DIALECT } };
  for (const { cells, position, excerpt } of await tableOf(table, ACCEPTED_TABLE, report)) {
    const message = entryFault(cells);
    if (message) report({ severity: 'error', message, position, excerpt });
    else sink.add({ ...cells });
  }
}
