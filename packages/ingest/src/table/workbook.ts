import { InputError, type Report } from '@lemmata/model';
import type * as Excel from 'read-excel-file/node';
import { lazy } from '../lazy.js';
import { formatCount, SOURCE_LIMITS } from '../limits.js';
import { Archive } from '../text/archive.js';
import { tooLarge } from '../text/gzip.js';
import type { NamedBytes } from '../text/text.js';
import type { Dialect } from './options.js';

const excel = lazy<typeof Excel | typeof Excel.default>('read-excel-file/node');

const CELL_OR_ROW = /<(?:\w+:)?(?:c|row)\s[^<>]*>/g;
const SAVE_AS_TEXT = 'Save the sheet as .xlsx or as CSV UTF-8.';

/** How the text of `sheetAsText` is to be read. */
export const SHEET_DIALECT = {
  delimiter: '\t',
  quotes: true,
  encoding: undefined,
} as const satisfies Dialect & { encoding: undefined };

type Sheet = { sheet: string; data: unknown[][] };

/** The cells of the rectangle that a sheet spans, all of which the library makes, and its first failed formula. */
function survey(xml: string): { cells: number; failed?: string } {
  let [rows, columns] = [0, 1];
  let failed: string | undefined;
  for (const [tag] of xml.matchAll(CELL_OR_ROW)) {
    const [, address] = /\sr\s*=\s*["']([^"']*)/.exec(tag) ?? [];
    const [, letters, digits] = /^([A-Z]*)(\d+)$/.exec(address ?? '1') ?? [];
    if (digits === undefined) return { cells: Infinity };
    rows = Math.max(rows, Number(digits));
    if (tag.endsWith('/>')) continue;
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0),
    );
    if (/\st=["']e["']/.test(tag)) failed ??= address;
  }
  return { cells: rows * columns, failed };
}

/** The workbook with only those parts that are known to be within the limits. */
function checkedWorkbook(source: NamedBytes, report: Report): Buffer {
  const position = { file: source.file };
  const archive = new Archive(source);
  if (!archive.names.includes('xl/workbook.xml'))
    throw new InputError({
      message: 'expected a table, but this is a zip archive or a document other than .xlsx',
      position,
      remedy: `Unpack an archive. ${SAVE_AS_TEXT}`,
    });
  const parts = archive.names
    .filter((name) => /\.xml(\.rels)?$/.test(name))
    .map((name): [string, Buffer] => [name, archive.read(name)]);
  let total = 0;
  for (const [name, bytes] of parts) {
    const { cells, failed } = survey(bytes.toString('latin1'));
    if ((total += cells) > SOURCE_LIMITS.workbookCells)
      throw new InputError({
        message: `this workbook spans more cells than the limit of ${formatCount(SOURCE_LIMITS.workbookCells)}`,
        position,
        remedy: 'Delete stray cells far from the table, or save the sheet as CSV UTF-8.',
      });
    if (failed)
      report({
        severity: 'warning',
        message: `the cell ${failed} of ${name.replace(/.*\/|\.xml$/g, '')} holds a failed formula, which is read as empty, as any other is`,
        position,
        remedy: 'Format the column as text before you type a word that starts with -, + or =.',
      });
  }
  return Archive.pack(parts);
}

async function readSheets(source: NamedBytes, report: Report): Promise<Sheet[]> {
  const workbook = checkedWorkbook(source, report);
  const library = excel();
  const read = typeof library === 'function' ? library : library.default;
  try {
    return await read(workbook, {
      trim: false,
      parseNumber: (text) => (/[.e]/i.test(text) ? String(Number(text)) : text),
    });
  } catch (error) {
    throw new InputError({
      message: `this workbook cannot be read: ${(error as Error).message}`,
      position: { file: source.file },
      remedy: SAVE_AS_TEXT,
    });
  }
}

function cellText(cell: unknown): string {
  const text = cell instanceof Date ? (cell.toJSON()?.slice(0, 10) ?? '') : String(cell ?? '');
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A spreadsheet turns typed words such as `true` and `1/2` into values, and the text is then lost. */
function warnOfValues({ data }: Sheet, file: string, report: Report): void {
  const isValue = (cell: unknown): boolean => cell instanceof Date || typeof cell === 'boolean';
  const index = data.findIndex((row) => row.some(isValue));
  if (index < 0) return;
  const column = data[index].findIndex(isValue);
  report({
    severity: 'warning',
    message: `column ${column + 1} holds a date or a truth value, which is read as "${cellText(data[index][column])}", here and in any row below`,
    position: { file, line: index + 1 },
    remedy: 'If a word was meant, format the column as text and type it again.',
  });
}

/** The first sheet of an .xlsx file that has any cells, as text in `SHEET_DIALECT` with a line for each row. */
export async function sheetAsText(source: NamedBytes, report: Report): Promise<Uint8Array> {
  const { file } = source;
  const [first, ...others] = (await readSheets(source, report)).filter(({ data }) => data.length > 0);
  if (!first) return new Uint8Array();
  if (others.length > 0)
    report({
      severity: 'warning',
      message: `only the sheet "${first.sheet}" is read, and not ${others.map(({ sheet }) => `"${sheet}"`).join(', ')}`,
      position: { file },
      remedy: 'Save each sheet that holds words as a file of its own.',
    });
  warnOfValues(first, file, report);
  // A shared string is stored once, however many cells show it.
  let size = 0;
  const lines = first.data.map((row) => {
    for (const cell of row)
      if (typeof cell === 'string' && (size += cell.length) > SOURCE_LIMITS.wholeFileBytes)
        throw tooLarge(file);
    return `${row.map(cellText).join('\t')}\n`;
  });
  return Buffer.from(`\ufeff${lines.join('')}`);
}
