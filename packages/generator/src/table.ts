import type { Syntax } from '@lemmata/ingest';
import type { Cell, CellAffix } from './cell.js';
import { fault } from './faults.js';
import { agree, checkFormCount, override, states, type Features } from './features.js';
import { GRAMMAR_LIMITS } from './limits.js';

/** `owner` is the table that the row was written in. */
export type Row = { at: Syntax.Token; owner: object; selector: Features } & (
  { kind: 'replace' | 'add'; cells: readonly Cell[] } | { kind: 'remove' } | { kind: 'weigh'; weight: number }
);

export interface Layer {
  at: Syntax.Token;
  name: string;
  selector: Features;
  cells: readonly Cell[];
  /** Whether it wraps a cell only in those of its own whose features agree. */
  agrees: boolean;
  /** How many of the table's rows stand above its line. */
  rowsAbove: number;
}

export interface TableCell {
  cell: Cell;
  owner?: object;
  /** How many layers had been applied when a row wrote it. */
  stage: number;
}

const copiesWhole = ({ copies }: CellAffix): boolean => copies?.kind === 'mark';

/** The affixes with the cell `inner` in the place of each further `_`. */
function withInner(affixes: readonly CellAffix[], inner: Cell): readonly CellAffix[] {
  const copy = affixes.find(copiesWhole);
  if (!copy) return affixes;
  const { stem } = inner;
  const root = stem?.kind === 'string' ? { text: stem.text } : { text: '', copies: stem ?? copy.copies };
  const whole = [...inner.before, root, ...inner.after];
  if (affixes.length * whole.length > GRAMMAR_LIMITS.morphemes)
    throw fault(
      copy.copies!,
      `this gives a form over ${GRAMMAR_LIMITS.morphemes} morphemes`,
      'Repeat the stem less often.',
    );
  return affixes.flatMap((affix) => (copiesWhole(affix) ? whole : affix));
}

/** The cell `inner` with the affixes of `outer` around it. */
export function wrap(inner: Cell, outer: Cell, features: Features): Cell {
  return {
    features,
    before: [...withInner(outer.before, inner), ...inner.before],
    stem: outer.stem ?? inner.stem,
    after: [...inner.after, ...withInner(outer.after, inner)],
    weight: inner.weight + outer.weight,
    places: outer.places ?? inner.places,
    steps: [...inner.steps, ...outer.steps],
  };
}

/** Whether a layer brings a value in, so that a row which states the value must wait for it. */
type Bringing = (attribute: string, value: string) => boolean;

/** The attributes that an agreeing layer finds stated: by the rows above it, or failing those by the first table with any. */
function settledAttributes(layer: Layer, rows: readonly Row[]): Set<string> {
  const hasCells = (row: Row): row is Row & { cells: readonly Cell[] } => 'cells' in row;
  const first = rows.find(hasCells);
  const above = rows.slice(0, layer.rowsAbove).filter(hasCells);
  const under =
    above.length > 0 ? above : rows.filter(hasCells).filter(({ owner }) => owner === first?.owner);
  return new Set(under.flatMap(({ cells }) => cells.flatMap(({ features }) => [...features.keys()])));
}

function bringing(layer: Layer, rows: readonly Row[]): Bringing {
  const settled = layer.agrees ? settledAttributes(layer, rows) : undefined;
  return (attribute, value) =>
    !settled?.has(attribute) &&
    !layer.selector.get(attribute)?.includes(value) &&
    layer.cells.some(({ features }) => features.get(attribute)?.includes(value));
}

/** A row in parts, since the values of one set may wait for different layers. */
function inStages(row: Row, layers: readonly Bringing[]): { row: Row; stage: number }[] {
  let parts = [{ selector: row.selector, stage: 0 }];
  for (const [attribute, values] of layers.length > 0 ? row.selector : []) {
    const stages = values.map((value) => layers.findLastIndex((brings) => brings(attribute, value)) + 1);
    parts = parts.flatMap((part) =>
      [...new Set(stages)].map((stage) => ({
        selector: new Map(part.selector).set(
          attribute,
          values.filter((_, index) => stages[index] === stage),
        ),
        stage: Math.max(part.stage, stage),
      })),
    );
    checkFormCount(parts.length, row.at);
  }
  if (parts.length === 1) return [{ row, stage: parts[0].stage }];
  return parts.map(({ selector, stage }) => {
    const cells = 'cells' in row && { cells: row.cells.filter(({ features }) => states(features, selector)) };
    return { row: { ...row, ...cells, selector }, stage };
  });
}

/** Each row, or part of one, with the number of layers that it waits for. */
export function stagedRows(rows: readonly Row[], layers: readonly Layer[]): { row: Row; stage: number }[] {
  const bringings = layers.map((layer) => bringing(layer, rows));
  return rows.flatMap((row) => inStages(row, bringings));
}

function applyRow(
  cells: TableCell[],
  row: Row,
  stage: number,
  matches: (cell: TableCell) => boolean,
): TableCell[] {
  if (row.kind === 'remove') return cells.filter((cell) => !matches(cell));
  if (row.kind === 'weigh') {
    return cells.map((old) =>
      matches(old) ? { ...old, cell: { ...old.cell, weight: old.cell.weight + row.weight } } : old,
    );
  }
  const added = row.cells.map((cell) => ({ cell, owner: row.owner, stage }));
  checkFormCount(cells.length + added.length, row.at);
  const isReplaced = (old: TableCell): boolean =>
    (old.owner !== row.owner || old.stage < stage) && matches(old);
  const first = row.kind === 'replace' ? cells.findIndex(isReplaced) : -1;
  if (first >= 0)
    return [...cells.slice(0, first), ...added, ...cells.slice(first).filter((old) => !isReplaced(old))];
  for (const cell of added) cells.push(cell);
  return cells;
}

function applyLayer(cells: readonly TableCell[], layer: Layer, defaults: Features): TableCell[] {
  const layered: TableCell[] = [];
  for (const old of cells) {
    if (!states(old.cell.features, layer.selector, defaults)) layered.push(old);
    else {
      const stated = layer.agrees && override(defaults, old.cell.features);
      for (const outer of layer.cells) {
        if (stated && !agree(stated, outer.features)) continue;
        layered.push({ ...old, cell: wrap(old.cell, outer, override(old.cell.features, outer.features)) });
      }
    }
    checkFormCount(layered.length, layer.at);
  }
  return layered;
}

/** Applies the rows in order, and then each layer with the rows that wait for it, up to `lastStage`. */
export function fillTable(
  rows: readonly Row[],
  layers: readonly Layer[],
  defaults: Features,
  lastStage = layers.length,
): TableCell[] {
  const staged = stagedRows(rows, layers);
  let cells: TableCell[] = [];
  for (let stage = 0; stage <= lastStage; stage++) {
    if (stage > 0) cells = applyLayer(cells, layers[stage - 1], defaults);
    if (!staged.some((part) => part.stage === stage)) continue;
    for (const { row, stage: own } of staged) {
      const matches = ({ cell }: TableCell): boolean => states(cell.features, row.selector, defaults);
      if (own === stage) cells = applyRow(cells, row, stage, matches);
      // An earlier stage's row must still reach the cells that rows above it wrote in this stage.
      else if (own < stage && (row.kind === 'remove' || row.kind === 'weigh')) {
        cells = applyRow(cells, row, stage, (cell) => cell.stage === stage && matches(cell));
      }
    }
  }
  return cells;
}
