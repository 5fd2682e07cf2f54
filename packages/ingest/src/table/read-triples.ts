import type { Entry, EntrySink } from '@lemmata/model';
import { entryFault } from '../limits.js';
import type { Chunks } from '../text/gzip.js';
import { linesOf, readBlocks } from '../text/text.js';
import { areDerivations, doubtOrder } from './column-order.js';
import { SKIPPED } from './header.js';
import type { Dialect, Fields, ReadOptions, TableShape } from './options.js';
import { RowScanner } from './row-scanner.js';
import { HEAD_LINES, TableReader } from './table-reader.js';
import { WeightReader } from './weight.js';

export interface TripleOptions extends ReadOptions, Dialect {
  /** Of `form`, `lemma`, `tag`, `weight` and `-`, which skips one. Several `tag` columns are joined. */
  columns?: readonly string[];
  /** What joins several tag columns. The default is `|`. */
  tagSeparator?: string;
  /** The name of the format, for diagnostics. */
  format?: string;
}

const TAG_SEPARATOR = '|';

const ALIASES = {
  form: [
    'forms',
    'word',
    'wordform',
    'word form',
    'word_form',
    'inflected form',
    'fullform',
    'surface',
    'token',
  ],
  lemma: ['lemmas', 'lemmata', 'base', 'base form', 'baseform', 'headword', 'stem'],
  tag: ['tags', 'pos', 'upos', 'xpos', 'msd', 'feats', 'features', 'postag', 'postags'],
  weight: ['count', 'freq', 'frequency'],
};

const TRIPLES: TableShape = {
  names: Object.keys(ALIASES),
  required: ['form', 'lemma'],
  aliases: new Map(Object.entries(ALIASES).flatMap(([name, others]) => others.map((other) => [other, name]))),
  joined: 'tag',
};

const PAIRS = ['form', 'lemma'];
/** UniMorph's derivations: the base stands where a lemma does, and the derived word where a form does. */
const DERIVATIONS = ['lemma', 'form', SKIPPED, SKIPPED];

/** Reads the rows of a table of triples, through the scanner where it can. */
class TripleReader {
  readonly table: TableReader;
  private scanner: RowScanner | undefined;
  private readonly weights = new WeightReader();
  private readonly firstRows: Fields[] = [];
  private hasWarnedOfControls = false;

  constructor(
    private readonly sink: EntrySink,
    private readonly options: TripleOptions,
    order: readonly string[] | undefined,
  ) {
    const orderOf = (rows: readonly Fields[]): string[] | undefined => {
      if (areDerivations(rows)) return DERIVATIONS;
      const isPair = ({ values }: Fields): boolean => values.length === PAIRS.length;
      return !order && rows.length > 0 && rows.every(isPair) ? PAIRS : undefined;
    };
    const shape = { ...TRIPLES, order, orderOf, declared: options.columns };
    this.table = new TableReader(shape, options, (row, columns) => this.add(row, columns));
  }

  push(block: Buffer): void {
    const { table } = this;
    let start = 0;
    while (!table.layout && start < block.length) start = this.pushLine(block, start);
    const scanner = (this.scanner ??= this.makeScanner());
    if (!scanner) return start < block.length ? table.push(linesOf(block.subarray(start))) : undefined;
    scanner.open(block);
    while (start < block.length) {
      start = scanner.scan(start);
      table.lineCount += scanner.rowCount;
      if (start < block.length) start = this.pushLine(block, start);
    }
  }

  end(): void {
    this.table.end();
    const { columns, header } = this.table.layout!;
    const { format, columns: declared } = this.options;
    const named = format === 'triples' ? undefined : format;
    const doubt =
      !header && !declared && columns !== DERIVATIONS && doubtOrder(this.firstRows, columns, named);
    if (doubt) this.options.report(doubt);
  }

  /** Gives the line at `start` to the general reader, and returns the offset of the next. */
  private pushLine(block: Buffer, start: number): number {
    let end = start;
    while (block[end] === 10) end++;
    this.table.lineCount += end - start;
    if (end > start) return end;
    end = block.indexOf(10, start) + 1;
    this.table.push(linesOf(block.subarray(start, end)));
    return end;
  }

  private makeScanner(): RowScanner | undefined {
    const { layout, isPlain, leastFields } = this.table;
    if (!layout || !isPlain || layout.columns === DERIVATIONS) return undefined;
    const { columns, header } = layout;
    const [form, lemma, weight] = ['form', 'lemma', 'weight'].map((name) => columns.indexOf(name));
    const tags = columns.flatMap((name, index) => (name === 'tag' ? [index] : []));
    const { tagSeparator = TAG_SEPARATOR } = this.options;
    const fields = { form, lemma, tags, tagSeparator, weight, leastFields, mostFields: columns.length };
    return new RowScanner({ ...fields, header: header && Buffer.from(header.excerpt) }, this.sink);
  }

  private add(row: Fields, columns: readonly string[]): void {
    const { values } = row;
    if (this.firstRows.length < HEAD_LINES) this.firstRows.push(row);
    let tag = '';
    for (const [index, name] of columns.entries())
      if (name === 'tag' && values[index] !== '')
        tag += (tag === '' ? '' : (this.options.tagSeparator ?? TAG_SEPARATOR)) + values[index];
    const weightField = columns.indexOf('weight');
    const weight = this.weights.read(values[weightField] ?? '');
    if (Number.isNaN(weight)) return this.refuseWeight(row, weightField);
    const entry = {
      form: values[columns.indexOf('form')],
      lemma: values[columns.indexOf('lemma')],
      tag,
      weight,
    };
    const fault = entryFault(entry);
    if (fault) return this.table.fault(row, fault, 'Correct or remove the row.');
    this.warnOfControls(entry, row);
    if (columns === DERIVATIONS) this.addDerivation(entry, row);
    else this.sink.add(entry);
  }

  private addDerivation({ lemma, form }: Entry, row: Fields): void {
    const { position, excerpt } = row;
    const message = "this file is read as UniMorph's derivations, which link lemmas and add no forms";
    if (row === this.firstRows[0]) this.options.report({ severity: 'note', message, position, excerpt });
    this.sink.addDerivation(lemma, form);
  }

  private refuseWeight(row: Fields, field: number): void {
    const text = row.values[field];
    const remedy = /^[-+\d., ]+$/.test(text)
      ? 'Write every weight like 1234.5, with no mark between thousands.'
      : row.values.slice(0, field).includes('')
        ? 'Look for a doubled tab or other separator.'
        : 'Write a number or nothing. If this column holds something else, name the columns in a header or with --columns (- skips one), or name the format with --source-format.';
    this.table.fault(
      row,
      `expected a number as the weight in field ${field + 1}, found "${text.slice(0, 60)}"`,
      remedy,
      field,
    );
  }

  private warnOfControls({ form, lemma, tag }: Entry, { position, excerpt }: Fields): void {
    if (this.hasWarnedOfControls || !/[^ -\uffff]/.test(form + lemma + tag)) return;
    this.hasWarnedOfControls = true;
    const message = 'this row holds a control character, which is kept here and in any row below';
    this.options.report({ severity: 'warning', message, position, excerpt });
  }
}

/**
 * Streams a TSV or CSV file of form, lemma, tag and an optional weight into `sink`, in constant memory.
 * `order` is that of the columns in a format that has its own.
 */
export async function readTriples(
  chunks: Chunks,
  sink: EntrySink,
  options: TripleOptions,
  order?: readonly string[],
): Promise<void> {
  const reader = new TripleReader(sink, options, order);
  for await (const block of readBlocks(chunks, options, () => reader.table.lineCount)) reader.push(block);
  reader.end();
}
