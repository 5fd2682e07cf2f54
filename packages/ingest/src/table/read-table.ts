import type { Position } from '@lemmata/model';
import { decodeBlocks, linesOf } from '../text/text.js';
import { areDerivations } from './column-order.js';
import { SKIPPED } from './header.js';
import type { Dialect, Fields, ReadOptions } from './options.js';
import { TableReader } from './table-reader.js';

export interface TableOptions<Column extends string> extends ReadOptions, Dialect {
  /** Every column, in the order of a file that has no header. */
  columns: readonly Column[];
  /** The columns that a header must name and no row may leave empty. The default is the first. */
  required?: readonly Column[];
  /** Other names that a header may give the columns, in small letters. */
  aliases?: ReadonlyMap<string, Column>;
  /** The order that the user gave for this file, with `-` for a column to skip. */
  declaredColumns?: readonly string[];
  /** With `keep`, a header's other columns are cells too, under their names as written. */
  otherColumns?: 'keep' | 'skip';
}

export interface TableRow<Column extends string = string> {
  /** Trimmed text by column name; empty where the row or the file has none. It has no prototype. */
  cells: Record<Column, string>;
  position: Position;
  /** The row as written. */
  excerpt: string;
}

/**
 * Reads a TSV or CSV file as people save it, with or without a header. A line that starts with `# ` is a
 * comment. Faulty rows are reported and left out.
 */
export function readTable<Column extends string>(
  bytes: Uint8Array,
  options: TableOptions<Column>,
): TableRow<Column>[] {
  const shape = {
    names: options.columns,
    required: options.required ?? options.columns.slice(0, 1),
    aliases: options.aliases,
    declared: options.declaredColumns,
    keepsOthers: options.otherColumns === 'keep',
    hasComments: true,
    // UniMorph's derivations have two more columns than ours.
    orderOf: (head: readonly Fields[]) =>
      options.columns.join() === 'base,derived' && areDerivations(head)
        ? [...options.columns, SKIPPED, SKIPPED]
        : undefined,
  };
  const rows: TableRow<Column>[] = [];
  const table: TableReader = new TableReader(shape, options, (row, columns) => {
    const { values, position, excerpt } = row;
    const cells = Object.create(null) as Record<string, string>;
    for (const name of options.columns) cells[name] = '';
    for (const [index, name] of columns.entries()) {
      if (name === SKIPPED) continue;
      cells[name] = values[index] ?? '';
      if (/[\0\t\n]/.test(cells[name]))
        return table.fault(row, `the ${name} holds a tab, a line break or a NUL`, 'Remove it.', index);
    }
    rows.push({ cells, position, excerpt });
  });
  for (const block of decodeBlocks(bytes, options, () => table.lineCount)) table.push(linesOf(block));
  table.end();
  return rows;
}
