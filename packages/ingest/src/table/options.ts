import type { Position, Report } from '@lemmata/model';
import type { TextOptions } from '../text/transcoder.js';

/** What every reader takes. Faulty rows go to `report`; a file that cannot be read on throws `InputError`. */
export interface ReadOptions extends TextOptions {
  report: Report;
}

/** What a user may say about a table. Each is found from the file when left out. */
export interface Dialect {
  /** Whether the first row names the columns. */
  header?: boolean;
  /** Whether `"` quotes a field, as in CSV. */
  quotes?: boolean;
  delimiter?: string;
}

/** The columns that one kind of table has. */
export interface TableShape {
  /** Every name, in the order of a file with no header. */
  names: readonly string[];
  /** The order of a file with no header, if it is not that of `names`. */
  order?: readonly string[];
  /** Another order, if the first rows of a file with no header call for one. */
  orderOf?(rows: readonly Fields[]): readonly string[] | undefined;
  /** Names that no row may leave empty. */
  required: readonly string[];
  /** The order that the user declared, with `-` for a column to skip. */
  declared?: readonly string[];
  /** Other names that a header may use. */
  aliases?: ReadonlyMap<string, string>;
  /** A name that several columns may share, and that a row must have a field for, even if it is empty. */
  joined?: string;
  /** Whether a header's unknown names are columns too. */
  keepsOthers?: boolean;
  /** Whether a line that starts with `# ` is a comment. Otherwise only one that cannot be a row is. */
  hasComments?: boolean;
}

/** The fields of one row of a file. */
export interface Fields {
  values: string[];
  position: Position & { line: number };
  /** The row as written. */
  excerpt: string;
}
