import { trimSpaces, unquotedRow } from '@lemmata/runtime/internal';
import { CsvSplitter } from './csv.js';
import type { Dialect, Fields, ReadOptions } from './options.js';

/** Tabs, unless more of the lines have semicolons or commas. In a `.csv` file, tabs lose a tie. */
export function findDelimiter(lines: readonly string[], file: string, canBeOneColumn: boolean): string {
  const isCsv = /\.csv(\.gz)?$/i.test(file);
  const bare = lines.map((line) => (line.includes('\t') && !isCsv ? line : line.replace(/"[^"]*"/g, '')));
  const count = (delimiter: string): number => bare.filter((line) => line.includes(delimiter)).length;
  const [tabs, semicolons, commas] = ['\t', ';', ','].map(count);
  const most = Math.max(semicolons, commas);
  if (tabs >= most || (!isCsv && (tabs > 0 || (canBeOneColumn && most < lines.length)))) return '\t';
  if (semicolons !== commas) return semicolons > commas ? ';' : ',';
  // Tags hold either mark, and a row's first field holds neither.
  const semicolonFirst = bare.filter((line) => /^[^,]*;/.test(line)).length;
  return semicolonFirst * 2 >= semicolons ? ';' : ',';
}

/** Cuts lines into trimmed fields, and leaves out rows that have nothing in them. */
export class Splitter {
  private readonly csv: CsvSplitter | undefined;
  private hasWarnedOfQuotes = false;

  constructor(
    readonly delimiter: string,
    private readonly options: ReadOptions & Dialect,
  ) {
    if (options.quotes ?? delimiter !== '\t') this.csv = new CsvSplitter(delimiter, options);
  }

  /** Whether each line is one row of tab-separated fields. */
  get isPlain(): boolean {
    return this.delimiter === '\t' && !this.csv;
  }

  split(lines: string[], firstLine: number): Fields[] {
    const rows =
      this.csv?.split(lines, firstLine) ??
      lines.map((line, index) => this.splitLine(line, firstLine + index));
    return rows.filter(({ values }) => values.some((value) => value !== ''));
  }

  end(lineCount: number): void {
    this.csv?.end(lineCount);
  }

  private splitLine(excerpt: string, line: number): Fields {
    const values = excerpt.split(this.delimiter).map(trimSpaces);
    const row = { values, position: { file: this.options.file, line }, excerpt };
    if (this.options.quotes === undefined && excerpt.includes('"')) this.undoQuoting(row);
    return row;
  }

  private undoQuoting(row: Fields): void {
    const values = unquotedRow(row.values);
    if (!this.hasWarnedOfQuotes && values.some((value, index) => value !== row.values[index])) {
      this.hasWarnedOfQuotes = true;
      this.options.report({
        severity: 'note',
        message: "quotes around a field, here and below, are read as a spreadsheet's and taken off",
        position: row.position,
        excerpt: row.excerpt,
        remedy: 'To keep them, set "quotes": false for this source in lexicon.json.',
      });
    }
    row.values = values;
  }
}
