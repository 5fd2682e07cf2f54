// Lays readings out as small tables. A tag of the shape `NOUN|Case=Gen|Number=Plur` is taken apart; any other is a row.
import type { View } from '../protocol.js';

/** One combination of features. `tags` and `forms` have an item for each entry shown, and a form has its count in the text. */
export interface Cell {
  key: string;
  features: string[];
  tags: (string | undefined)[];
  forms: Map<string, number>[];
  differs: boolean;
}

export interface Table {
  title: string;
  columns: string[];
  /** Each has a cell or a gap for each column. */
  rows: { label: string; cells: (Cell | undefined)[] }[];
  differs: boolean;
}

interface PlacedCell {
  cell: Cell;
  /** The features that name its row. */
  inRow: string[];
  row: string;
  column: string;
}

const COLUMN = 'Number';
const ROW_ATTRIBUTES = ['Case', 'Person'];
/** A paradigm with no more rows than this stays one table. */
const MOST_ROWS = 12;

const attributeOf = (part: string): string => part.slice(0, Math.max(0, part.indexOf('=')));
const valueOf = (part: string): string => part.slice(part.indexOf('=') + 1);
const partsOf = (tag: string): string[] => (tag.includes('=') ? tag.split('|') : [tag]);
const distinct = (items: string[]): string[] => [...new Set(items)];

/** A value alone says enough, unless it is a bare yes, a possessor's, or that of two attributes. */
export const labelsOf = (parts: string[]): string[] =>
  parts.map((part) => {
    const isTwice = parts.some((other) => other !== part && valueOf(other) === valueOf(part));
    return isTwice || /=(Yes|No)$|\[/.test(part) ? part : valueOf(part);
  });

export const labelOf = (parts: string[]): string => labelsOf(parts).join(' ');

/** The distinct labels of some lists of features, in the grammar's order, so that rows stay put from entry to entry. */
function inOrder(lists: string[][], declared: readonly string[]): string[] {
  const rankOf = (parts: string[]): string =>
    parts.map((part) => String(declared.indexOf(part) + 1).padStart(5, '0')).join();
  const ranked = lists.map((parts) => ({ parts, rank: rankOf(parts) }));
  return distinct(
    ranked
      .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
      .map(({ parts }) => labelOf(parts)),
  );
}

/** The parts that all of an entry's tags have. */
export function sharedParts({ readings }: View): string[] {
  const tags = distinct(readings.map(({ tag }) => tag)).map(partsOf);
  return tags[0].filter((part) => tags.every((parts) => parts.includes(part)));
}

/** The cells of one or two entries. Features that vary in neither are left out, so that two genders still line up. */
function cellsOf(views: View[]): Cell[] {
  const varying = new Set(
    views.flatMap((view) => {
      const shared = sharedParts(view);
      return view.readings.flatMap(({ tag }) =>
        partsOf(tag)
          .filter((part) => !shared.includes(part))
          .map(attributeOf),
      );
    }),
  );
  const cells = new Map<string, Cell>();
  views.forEach(({ readings }, side) => {
    for (const { form, tag, seen } of readings) {
      const features = partsOf(tag).filter((part) => varying.has(attributeOf(part)));
      const key = features.join('|');
      const cell: Cell = cells.get(key) ?? {
        key,
        features,
        tags: [],
        forms: views.map(() => new Map()),
        differs: false,
      };
      cells.set(key, cell);
      cell.tags[side] = tag;
      cell.forms[side].set(form, seen);
    }
  });
  for (const cell of cells.values()) {
    const [one, other = one] = cell.forms;
    cell.differs = one.size !== other.size || [...one.keys()].some((form) => !other.has(form));
  }
  return [...cells.values()];
}

export function layOut(views: View[], declared: readonly string[], hasRoomForColumns: boolean): Table[] {
  const cells = cellsOf(views);
  const columnOf = ({ features }: Cell): string[] => features.filter((part) => attributeOf(part) === COLUMN);
  const restOf = ({ features }: Cell): string[] => features.filter((part) => attributeOf(part) !== COLUMN);
  const isSmall = distinct(cells.map((cell) => restOf(cell).join('|'))).length <= MOST_ROWS;
  const tables = new Map<string, PlacedCell[]>();
  for (const cell of cells) {
    const rest = restOf(cell);
    const named = rest.filter((part) => ROW_ATTRIBUTES.includes(attributeOf(part)));
    const agreeing = rest.filter((part) => /^(Gender|Animacy)=/.test(part));
    const inRow = isSmall || !cell.key.includes('=') ? rest : named.length > 0 ? named : agreeing;
    const title = labelOf(rest.filter((part) => !inRow.includes(part)));
    if (!tables.has(title)) tables.set(title, []);
    tables.get(title)!.push({ cell, inRow, row: labelOf(inRow), column: labelOf(columnOf(cell)) });
  }
  const allColumns = inOrder(cells.map(columnOf), declared);
  return [...tables].map(([title, placed]) => {
    const columns = allColumns.filter((column) => placed.some((place) => place.column === column));
    const labels = inOrder(
      placed.map(({ inRow }) => inRow),
      declared,
    );
    const cellAt = (label: string, name: string): Cell | undefined =>
      placed.find(({ row, column }) => row === label && column === name)?.cell;
    const differs = placed.some(({ cell }) => cell.differs);
    if (hasRoomForColumns) {
      const rows = labels.map((label) => ({ label, cells: columns.map((name) => cellAt(label, name)) }));
      return { title, columns, rows, differs };
    }
    const rows = columns.flatMap((name) =>
      labels.map((label) => ({ label: `${label} ${name}`, cells: [cellAt(label, name)] })),
    );
    return { title, columns: [], rows: rows.filter(({ cells }) => cells[0]), differs };
  });
}
