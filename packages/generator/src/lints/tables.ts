import type { Syntax } from '@lemmata/ingest';
import type { Cell } from '../cell.js';
import type { Warn } from '../faults.js';
import { agree, type Features } from '../features.js';
import type { Paradigm, Table } from '../paradigms.js';
import { stagedRows, type Layer, type Row } from '../table.js';

export function printFeatures(features: Features): string {
  return [...features].map(([attribute, values]) => `${attribute}=${values.join('|')}`).join(' ');
}

const placeOf = ({ line }: Syntax.Location): string => (line.number ? `line ${line.number}` : 'its line');

/** Warns of a row with just the features of a row above it in the same table. */
export function lintRows({ rows }: Table, warn: Warn): void {
  const filled = new Map<string, Row>();
  const warned = new Set<Syntax.Token>();
  for (const row of rows) {
    if (row.kind === 'remove') filled.clear();
    if (row.kind !== 'replace' || row.selector.size === 0 || row.cells.length === 0) continue;
    const [{ places, steps }] = row.cells;
    // Rows for different places or continuations do not compete.
    const key = [...[...row.selector].map(String).sort(), places, steps[1]?.name].join('\n');
    const first = filled.get(key);
    if (!first) filled.set(key, row);
    else if (!warned.has(row.at)) {
      warned.add(row.at);
      warn(
        row.at,
        `${printFeatures(row.selector)} has a row on ${placeOf(first.at)} already, and now has the forms of both`,
        'Mend the features. If both forms are meant, start this row with +.',
      );
    }
  }
}

function valuesOf(cells: readonly Cell[], attribute: string): Set<string> {
  return new Set(cells.flatMap(({ features }) => features.get(attribute) ?? []));
}

/** An attribute for which the layer offers a choice of values, and overrides a cell's own with each. */
function contradiction(layer: Layer, under: readonly Cell[]): string | undefined {
  const wrapped = under.filter(({ features }) => agree(features, layer.selector));
  const attributes = new Set(layer.cells.flatMap(({ features }) => [...features.keys()]));
  return [...attributes].find((attribute) => {
    const offered = valuesOf(layer.cells, attribute);
    return offered.size > 1 && !layer.selector.has(attribute) && valuesOf(wrapped, attribute).size > 0;
  });
}

/** Warns of a plain layer that is written as if it agreed with the cells under it. */
export function lintLayers({ rows, layers }: Paradigm, warn: Warn): void {
  if (layers.length === 0) return;
  const staged = stagedRows(rows, layers).flatMap(({ row, stage }) =>
    'cells' in row ? { cells: row.cells, stage } : [],
  );
  layers.forEach((layer, index) => {
    if (layer.agrees || staged.length === 0) return;
    const own = staged.filter(({ stage }) => stage <= index);
    const remedy = `To join only the cells whose features agree, write agreeing layer ${layer.name}.`;
    if (own.length === 0)
      return warn(
        layer.at,
        `the layer ${layer.name} wraps no cell: each row states a value of a layer, and so applies after it`,
        remedy,
      );
    const attribute = contradiction(
      layer,
      [...own, ...layers.slice(0, index)].flatMap(({ cells }) => cells),
    );
    if (attribute)
      warn(
        layer.at,
        `the layer ${layer.name} overrides the ${attribute} that cells under it state, so a form can have the affixes of two values`,
        `${remedy} To override on purpose, put the values to wrap after its name.`,
      );
  });
}
