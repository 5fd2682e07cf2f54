import type { Syntax } from '@lemmata/ingest';
import type { Cell } from './cell.js';
import { checkFormCount, override, states, type Features } from './features.js';

/** `owner` is the table that the row was written in. */
export type Row = { at: Syntax.Token; owner: object; selector: Features } & (
  { kind: 'replace' | 'add'; cells: readonly Cell[] } | { kind: 'remove' } | { kind: 'weigh'; weight: number }
);

export interface Layer {
  at: Syntax.Token;
  selector: Features;
  cells: readonly Cell[];
}

export interface TableCell {
  cell: Cell;
  owner?: object;
  /** How many layers had been applied when a row wrote it. */
  stage: number;
}

/** The cell `inner` with the affixes of `outer` around it. */
export function wrap(inner: Cell, outer: Cell, features: Features): Cell {
  return {
    features,
    before: [...outer.before, ...inner.before],
    stem: outer.stem ?? inner.stem,
    after: [...inner.after, ...outer.after],
    weight: inner.weight + outer.weight,
    places: outer.places ?? inner.places,
    steps: [...inner.steps, ...outer.steps],
  };
}

/** How many layers a row with this value waits for: up to the last one that brings the value in. */
function stageOf(attribute: string, value: string, layers: readonly Layer[]): number {
  const brings = ({ selector, cells }: Layer): boolean =>
    !selector.get(attribute)?.includes(value) &&
    cells.some(({ features }) => features.get(attribute)?.includes(value));
  return layers.findLastIndex(brings) + 1;
}

/** A row in parts, since the values of one set may wait for different layers. */
function inStages(row: Row, layers: readonly Layer[]): { row: Row; stage: number }[] {
  let parts = [{ selector: row.selector, stage: 0 }];
  for (const [attribute, values] of layers.length > 0 ? row.selector : []) {
    const stages = values.map((value) => stageOf(attribute, value, layers));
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
      for (const outer of layer.cells) {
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
  const staged = rows.flatMap((row) => inStages(row, layers));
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
