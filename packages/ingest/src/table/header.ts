import { InputError, nearestName } from '@lemmata/model';
import type { Dialect, Fields, ReadOptions, TableShape } from './options.js';

/** In a list of columns, one that is not read. */
export const SKIPPED = '-';

export interface Layout {
  /** The name of each field of a row. */
  columns: readonly string[];
  header?: Fields;
}

/** The column that a header's cell names, in any letter case. */
function columnNamed(cell: string, shape: TableShape): string | undefined {
  const name = cell.toLowerCase().replace(/^#\s*/, '').trim();
  return shape.names.find((known) => known.toLowerCase() === name) ?? shape.aliases?.get(name);
}

/** The user's list of columns under their own names. */
export function declaredColumns(shape: TableShape, file: string): string[] | undefined {
  const refuse = (message: string, remedy: string): never => {
    throw new InputError({ message, position: { file }, remedy });
  };
  const choices = `The columns are ${shape.names.join(', ')}, and ${SKIPPED} for one to skip.`;
  const columns = shape.declared?.map((name) => {
    const column = name === SKIPPED ? name : columnNamed(name, shape);
    if (column !== undefined || shape.keepsOthers) return column ?? name;
    const nearest = nearestName(name, shape.names);
    return refuse(`unknown column "${name}"`, nearest ? `Did you mean "${nearest}"?` : choices);
  });
  if (!columns) return undefined;
  const missing = shape.required.find((name) => !columns.includes(name));
  if (missing) refuse(`the declared columns lack "${missing}"`, choices);
  const repeated = repeatedColumn(columns, shape);
  if (repeated) refuse(`the column "${repeated}" is declared twice`, choices);
  return columns;
}

function repeatedColumn(columns: readonly string[], shape: TableShape): string | undefined {
  const seen = new Set<string>();
  for (const name of columns) {
    if (seen.has(name)) return name;
    if (name !== SKIPPED && name !== shape.joined) seen.add(name);
  }
  return undefined;
}

function filled(row: Fields): number {
  return row.values.filter((value) => value !== '').length;
}

export function namesRequired(row: Fields, shape: TableShape): boolean {
  const names = row.values.map((value) => columnNamed(value, shape));
  // One name among other words is more likely a row about that word.
  const isEnough = new Set(names.filter(Boolean)).size >= Math.min(2, filled(row));
  return isEnough && shape.required.every((name) => names.includes(name));
}

function columnsOfHeader(header: Fields, shape: TableShape, { report }: ReadOptions): string[] {
  const { position, excerpt, values } = header;
  const own = new Set(values.map((value) => value.toLowerCase()));
  const named = values.map((value) => {
    const column = columnNamed(value, shape);
    // Beside a column called "lemma", one called "stem" is something else.
    return column && column !== value.toLowerCase() && own.has(column) ? undefined : column;
  });
  const absent = shape.names.filter((name) => !named.includes(name));
  const columns = values.map((value, index) => {
    if (named[index] !== undefined || value === '') return named[index] ?? SKIPPED;
    if (shape.keepsOthers) return value;
    const nearest = nearestName(value, absent) ?? absent.find((name) => name === shape.joined);
    report({
      severity: nearest ? 'warning' : 'note',
      message: `this line is read as the header, and its column "${value}" is skipped`,
      position,
      excerpt,
      remedy: nearest && `If that column holds the ${nearest}, name it "${nearest}".`,
    });
    return SKIPPED;
  });
  const repeated = repeatedColumn(columns, shape);
  if (repeated)
    throw new InputError({
      message: `the header has two columns for the ${repeated}`,
      position,
      excerpt,
      remedy: 'Rename or remove one of them.',
    });
  return columns;
}

function checkAgreement(header: Fields, declared: readonly string[], shape: TableShape): void {
  for (const [index, value] of header.values.entries()) {
    const name = columnNamed(value, shape);
    if (name === undefined || [name, SKIPPED, undefined].includes(declared[index])) continue;
    throw new InputError({
      message: `the header calls column ${index + 1} "${value}", but it is declared as "${declared[index]}"`,
      position: header.position,
      excerpt: header.excerpt,
      remedy: 'Leave out --columns, or "columns" in lexicon.json, to follow the header.',
    });
  }
}

function skipTitles(
  titles: readonly Fields[],
  header: Fields,
  shape: TableShape,
  { report }: ReadOptions,
): void {
  const least = Math.min(filled(header), Math.max(2, shape.required.length + (shape.joined ? 1 : 0)));
  for (const title of titles) {
    const mayBeData = filled(title) >= least;
    report({
      severity: mayBeData ? 'error' : 'warning',
      message: `this line stands above the header on line ${header.position.line}, and ${mayBeData ? 'may be a title or a row' : 'is skipped as a title'}`,
      position: title.position,
      excerpt: title.excerpt,
      remedy: mayBeData ? 'Remove it, or move the header to the top.' : undefined,
    });
  }
}

function doubtFirstRow(row: Fields, shape: TableShape, { report }: ReadOptions): void {
  const named = row.values.filter((value) => columnNamed(value, shape) !== undefined);
  const [first, second = ''] = row.values.map((value) => value.toLowerCase());
  const isInflection = second !== '' && (first.startsWith(second) || second.startsWith(first));
  if (named.length === 0 || isInflection) return;
  // A lone "word" or "stem" is an ordinary word. A column's own name beside another name is not.
  const isSurelyHeader = new Set(named.map((value) => columnNamed(value, shape))).size > 1;
  report({
    severity: isSurelyHeader ? 'error' : 'warning',
    message: isSurelyHeader
      ? `this line looks like a header, but does not name ${shape.required.map((name) => `"${name}"`).join(' and ')}`
      : 'this line may be a header, but is read as a row',
    position: row.position,
    excerpt: row.excerpt,
    remedy: `Name the columns ${shape.names.join(', ')}; or set "header" to true or false in lexicon.json.`,
  });
}

/** Finds the header among a file's first rows, if there is one, and the order of the columns. */
export function findLayout(
  rows: readonly Fields[],
  shape: TableShape,
  options: ReadOptions & Dialect,
): Layout {
  const declared = declaredColumns(shape, options.file);
  if (rows.length === 0) return { columns: declared ?? shape.order ?? shape.names };
  const byPosition =
    declared ?? shape.orderOf?.(rows.slice(options.header ? 1 : 0)) ?? shape.order ?? shape.names;
  if (options.header === false) return { columns: byPosition };
  const index = rows.findIndex((row, at) => (at === 0 || filled(row) > 1) && namesRequired(row, shape));
  if (index < 0) {
    if (options.header) return { columns: byPosition, header: rows[0] };
    doubtFirstRow(rows[0], shape, options);
    return { columns: byPosition };
  }
  const header = rows[index];
  skipTitles(rows.slice(0, index), header, shape, options);
  if (filled(header) === 1 && !options.header)
    options.report({
      severity: 'note',
      message: 'this line is read as the header',
      position: header.position,
      excerpt: header.excerpt,
    });
  if (!declared) return { columns: columnsOfHeader(header, shape, options), header };
  checkAgreement(header, declared, shape);
  return { columns: declared, header };
}
