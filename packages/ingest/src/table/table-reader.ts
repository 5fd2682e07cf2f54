import { isOpeningComment, isPlainComment, withoutComment } from './comments.js';
import { refuseForeignFormat } from './foreign-formats.js';
import { declaredColumns, findLayout, namesRequired, SKIPPED, type Layout } from './header.js';
import type { Dialect, Fields, ReadOptions, TableShape } from './options.js';
import { findDelimiter, Splitter } from './splitter.js';

/** The delimiter and the header are looked for in this many lines that are neither blank nor comments. */
export const HEAD_LINES = 20;
/** Lines that start with `#` are passed over in that count, up to this many. */
const MOST_OPENING_COMMENTS = 500;
const DELIMITER_NAMES: Record<string, string | undefined> = {
  '\t': 'tabs',
  ',': 'commas',
  ';': 'semicolons',
};

/** Takes a table's lines, finds its dialect and header, and hands on each row that has the right fields. */
export class TableReader {
  /** Lines read so far. Whoever reads some lines in another way adds them. */
  lineCount = 0;
  /** Known once the first lines are read. */
  layout: Layout | undefined;
  /** How many fields a row must have. */
  leastFields = 0;
  private splitter: Splitter | undefined;
  private head: { text: string; line: number }[] = [];
  private openingComments = 0;
  /** Whether the file opens with a comment and has no header, so that `#` is no part of its words. */
  private isCommented = false;
  private hasNotedComment = false;

  constructor(
    private readonly shape: TableShape,
    private readonly options: ReadOptions & Dialect,
    private readonly onRow: (row: Fields, columns: readonly string[]) => void,
  ) {
    declaredColumns(shape, options.file);
  }

  /** Whether the lines to come are known to be rows of tab-separated fields. */
  get isPlain(): boolean {
    return (this.splitter?.isPlain ?? false) && !this.isCommented;
  }

  push(batch: string[]): void {
    const lines = this.shape.hasComments
      ? batch.map((line) => (/^#(?:[ #]|$)/.test(line) ? '' : line))
      : batch;
    let next = 0;
    while (!this.splitter && next < lines.length) {
      const text = lines[next++];
      this.lineCount++;
      if (!/[^ \t]/.test(text)) continue;
      this.head.push({ text, line: this.lineCount });
      if (text.startsWith('#') && this.openingComments < MOST_OPENING_COMMENTS) this.openingComments++;
      if (this.head.length - this.openingComments === HEAD_LINES) this.start();
    }
    if (next === lines.length) return;
    for (const row of this.splitter!.split(lines.slice(next), this.lineCount + 1)) this.take(row);
    this.lineCount += lines.length - next;
  }

  end(): void {
    if (!this.splitter) this.start();
    this.splitter!.end(this.lineCount);
  }

  /** Reports an error in a row, with the caret under its field number `field` where that is known. */
  fault(row: Fields, message: string, remedy?: string, field?: number): void {
    const { excerpt } = row;
    const before =
      field === undefined || excerpt.includes('"')
        ? undefined
        : excerpt.split(this.splitter!.delimiter, field);
    const column = before?.reduce((sum, value) => sum + value.length + 1, 1);
    const position = column ? { ...row.position, column } : row.position;
    this.options.report({ severity: 'error', message, position, excerpt, remedy });
  }

  private start(): void {
    const { shape, options, head } = this;
    if (!shape.declared) refuseForeignFormat(head, options.file);
    const all = head.map(({ text }) => text);
    const texts = this.openingComments < all.length ? all.filter((text) => !text.startsWith('#')) : all;
    const hint = /^sep=(.)$/i.exec(texts[0] ?? '')?.[1]; // Excel's way to name the delimiter
    const delimiter =
      options.delimiter ?? hint ?? findDelimiter(texts, options.file, shape.required.length < 2);
    const splitter = (this.splitter = new Splitter(delimiter, options));
    const lines = head.slice(hint ? 1 : 0).flatMap(({ text, line }) => splitter.split([text], line));
    const { columns, header } = (this.layout = findLayout(
      this.withoutOpeningComments(lines),
      shape,
      options,
    ));
    this.leastFields =
      columns.findLastIndex((name) => name === shape.joined || shape.required.includes(name)) + 1;
    const headerLine = header?.position.line ?? 0;
    for (const row of lines) if (row.position.line > headerLine) this.take(row);
  }

  /** The first rows as `findLayout` is to see them. */
  private withoutOpeningComments(lines: Fields[]): Fields[] {
    if (this.shape.hasComments) return lines;
    const isHeader = (row: Fields): boolean => namesRequired(row, this.shape);
    const start = lines.findIndex((row) => isHeader(row) || !isOpeningComment(row, this.splitter!.delimiter));
    const rest = start < 0 ? [] : lines.slice(start).filter((row) => isHeader(row) || !isPlainComment(row));
    this.isCommented = start !== 0 && !rest.some((row) => isHeader(row) && !row.excerpt.startsWith('#'));
    return this.isCommented
      ? rest.flatMap((row) => (isHeader(row) ? row : (withoutComment(row) ?? [])))
      : rest;
  }

  private take(line: Fields): void {
    if (!this.shape.hasComments && isPlainComment(line)) return this.noteComment(line);
    const row = this.isCommented ? withoutComment(line) : line;
    if (row) this.takeRow(row);
    else this.noteComment(line);
  }

  private noteComment({ position, excerpt }: Fields): void {
    // `# ` is how anyone writes a comment, but `#word` might be meant as a word.
    if (this.hasNotedComment || /^#+(\s|$)/.test(excerpt)) return;
    this.hasNotedComment = true;
    const message = 'this line is read as a comment, and so are those like it below';
    this.options.report({ severity: 'note', message, position, excerpt });
  }

  private takeRow(row: Fields): void {
    const { columns, header } = this.layout!;
    const { values, position, excerpt } = row;
    if (excerpt === header?.excerpt)
      return this.options.report({
        severity: 'note',
        message: 'the header is repeated here',
        position,
        excerpt,
      });
    const count = Math.max(Math.min(values.length, columns.length), values.findLastIndex(Boolean) + 1);
    if (count < this.leastFields || count > columns.length) return this.wrongCount(row, count);
    const empty = columns.findIndex(
      (name, index) => values[index] === '' && this.shape.required.includes(name),
    );
    if (empty < 0) return this.onRow(row, columns);
    const remedy =
      values.filter(Boolean).length < this.leastFields
        ? 'Fill it in. If this line is a title or a total, remove it.'
        : 'Remove a doubled tab or other separator.';
    this.fault(row, `expected the ${columns[empty]} in field ${empty + 1}, found it empty`, remedy, empty);
  }

  private wrongCount(row: Fields, count: number): void {
    const { columns } = this.layout!;
    const { delimiter } = this.splitter!;
    const delimiters = DELIMITER_NAMES[delimiter] ?? `"${delimiter}"`;
    const expected = count < this.leastFields ? columns.slice(0, this.leastFields) : columns;
    const bound =
      this.leastFields === columns.length ? '' : count < this.leastFields ? 'at least ' : 'at most ';
    const message = `expected ${bound}${expected.length} fields (${expected.join(', ')}), found ${count}`;
    const declare = 'name the columns in a header, with --columns, or with "columns" in lexicon.json';
    let remedy = `Add the missing fields, which may be empty, or ${declare}.`;
    if (row.excerpt.startsWith('```')) remedy = 'Remove this Markdown code fence.';
    else if (count > columns.length)
      remedy = row.values.slice(0, count).includes('')
        ? `Look for doubled ${delimiters}.`
        : `Remove the extra field, or ${declare} (${SKIPPED} skips one).`;
    else if (row.values.some((value) => value.includes(' ')))
      remedy = `Separate the fields with ${delimiters}, not spaces. If this line is a title, remove it or put a header below it.`;
    else if (row.excerpt.includes('"'))
      remedy = 'If a quoted field spans lines, set "quotes": true in lexicon.json.';
    this.fault(row, message, remedy);
  }
}
