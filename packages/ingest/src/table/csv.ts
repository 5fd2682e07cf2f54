import { InputError, LIMITS } from '@lemmata/model';
import type * as CsvParse from 'csv-parse/sync';
import { trimSpaces } from '@lemmata/runtime/internal';
import { lazy } from '../lazy.js';
import { longLine } from '../limits.js';
import type { Fields, ReadOptions } from './options.js';

const csv = lazy<typeof CsvParse>('csv-parse/sync');

/** Splits lines with quoted fields, by csv-parse. A field may span lines, and so batches of lines. */
export class CsvSplitter {
  /** The lines of a row whose quote is still open. */
  private open: string[] = [];

  constructor(
    private readonly delimiter: string,
    private readonly options: ReadOptions,
  ) {}

  split(batch: string[], firstLine: number): Fields[] {
    const { file } = this.options;
    const lines = this.open.concat(batch);
    const offset = firstLine - this.open.length;
    const rows: Fields[] = [];
    let next = 0;
    const take = (values: string[]): null => {
      const excerpt = lines[next];
      rows.push({ values: values.map(trimSpaces), position: { file, line: offset + next }, excerpt });
      next++;
      for (const value of values) if (value.includes('\n')) next += value.split('\n').length - 1;
      return null;
    };
    while (next < lines.length && !lines[next].includes('"')) take(lines[next].split(this.delimiter));
    if (next < lines.length) this.parse(lines.slice(next), take);
    this.open = lines.slice(next);
    if (this.open.reduce((size, line) => size + line.length + 1, 0) > LIMITS.lineBytes)
      throw new InputError({ ...longLine({ file, line: offset + next }), remedy: 'Close the quote.' });
    return rows;
  }

  /** Reports a quote that the file, of `lineCount` lines, left open. */
  end(lineCount: number): void {
    if (this.open.length === 0) return;
    this.options.report({
      severity: 'error',
      message: 'a quote opens on this line and never closes',
      position: { file: this.options.file, line: lineCount - this.open.length + 1 },
      excerpt: this.open[0],
      remedy: 'Write a lone quote as """", or set "quotes": false if quotes are ordinary characters.',
    });
  }

  private parse(lines: string[], take: (values: string[]) => null): void {
    try {
      csv().parse(lines.map((line) => `${this.tightened(line)}\n`).join(''), {
        delimiter: this.delimiter,
        record_delimiter: '\n',
        relax_column_count: true,
        relax_quotes: true,
        on_record: take,
      });
    } catch (error) {
      if ((error as CsvParse.CsvError).code !== 'CSV_QUOTE_NOT_CLOSED') throw error;
    }
  }

  /** Drops spaces around quoted fields. The `trim` of csv-parse would also take no-break spaces off forms. */
  private tightened(line: string): string {
    if (!line.includes(' "') && !line.includes('" ')) return line;
    let quotes = 0;
    const parts = line.split(this.delimiter).map((part) => {
      const startsOutside = quotes % 2 === 0;
      quotes += part.split('"').length - 1;
      const trimmed = trimSpaces(part);
      const start = part.indexOf(trimmed);
      return part.slice(startsOutside ? start : 0, quotes % 2 === 0 ? start + trimmed.length : part.length);
    });
    return parts.join(this.delimiter);
  }
}
