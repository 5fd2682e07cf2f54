import { readTable, type TableRow } from '@lemmata/ingest';
import type { Report } from '@lemmata/model';
import { readWholeFile, readWholeStream } from './files.js';
import type { Source } from './project.js';

export async function bytesOf({ path, stream }: Source): Promise<Uint8Array> {
  return stream ? readWholeStream(stream, path) : readWholeFile(path);
}

/** The rows of a source that is a small table, read as its options say. */
export async function tableOf<Column extends string>(
  source: Source,
  shape: { columns: readonly Column[]; required: readonly Column[] },
  report: Report,
): Promise<TableRow<Column>[]> {
  const { columns: declaredColumns, ...options } = source.options;
  return readTable(await bytesOf(source), {
    ...options,
    ...shape,
    declaredColumns,
    file: source.path,
    report,
  });
}
