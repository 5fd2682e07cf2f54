import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { idleOptions, SHEET_DIALECT, sheetAsText, type SourceFormat } from '@lemmata/ingest';
import type { Report } from '@lemmata/model';
import { readWholeFile } from './files.js';
import type { Source } from './project.js';

const ZIP_SIGNATURE = 'PK\x03\x04';

function isZip(path: string): boolean {
  const head = Buffer.alloc(ZIP_SIGNATURE.length);
  let descriptor: number | undefined;
  try {
    if (!statSync(path).isFile()) return false;
    descriptor = openSync(path, 'r');
    readSync(descriptor, head);
  } catch {
    // The source's own reader names the fault.
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  return head.toString('latin1') === ZIP_SIGNATURE;
}

/** A table that is an .xlsx file, whatever its name, as a source of text. Any other source stays as it is. */
export async function openSheet(source: Source, report: Report): Promise<Source> {
  const { path, format, options, stream } = source;
  const isTable =
    format !== 'module' && idleOptions({ delimiter: '\t' }, format as SourceFormat).length === 0;
  if (stream || !isTable || !isZip(path)) return source;
  const text = await sheetAsText({ file: path, bytes: readWholeFile(path) }, report);
  return { ...source, options: { ...options, ...SHEET_DIALECT }, stream: Readable.from([text]) };
}
