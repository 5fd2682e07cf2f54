import type { Syntax } from '@lemmata/ingest';
import type { Alphabet } from './alphabet.js';
import type { Cell, CellAffix } from './cell.js';
import { fault } from './faults.js';
import {
  checkFormCount,
  combinations,
  NO_FEATURES,
  override,
  unify,
  type Features,
  type Type,
} from './features.js';
import { Unrolling, type Turns } from './recursion.js';
import { Scope, unknownName, type Source } from './scope.js';
import { compileStemLine, type StemLine } from './stem-lines.js';
import { fillTable, wrap, type Layer, type Row } from './table.js';
import type { Types } from './types.js';

/** What one paradigm or one word states itself. */
export interface Table {
  name: string;
  type?: Type;
  features: Features;
  annotation: Syntax.Annotation;
  rows: Row[];
  /** The cells that its rows write. */
  cellCount: number;
  layers: Layer[];
  /** By the stem's name. The main stem's is empty. */
  stems: Map<string, StemLine>;
  lemmaCell?: Features;
  /** For a word's own table, the description that it was compiled from. Others with the same text share it. */
  description?: Syntax.DescriptionNode;
}

/** A table with all that it inherits. */
export interface Paradigm extends Table {
  /** The ancestors in the order that they apply, and then the table itself. */
  lineage: readonly Table[];
  /** The cells before any layer, for use as a continuation or as a layer. */
  plainCells?: Cell[];
}

export function inherit(lineage: readonly Table[]): Paradigm {
  return {
    name: lineage.at(-1)!.name,
    lineage,
    type: lineage.findLast(({ type }) => type)?.type,
    features: lineage.reduce((features, table) => override(features, table.features), NO_FEATURES),
    annotation: {
      weight: lineage.findLast(({ annotation }) => annotation.weight !== undefined)?.annotation.weight,
      places: lineage.findLast(({ annotation }) => annotation.places)?.annotation.places,
    },
    rows: lineage.flatMap(({ rows }) => rows),
    cellCount: lineage.reduce((sum, { cellCount }) => sum + cellCount, 0),
    layers: lineage.flatMap(({ layers }, index) =>
      layers.map((layer) => ({
        ...layer,
        rowsAbove: lineage.slice(0, index).reduce((sum, { rows }) => sum + rows.length, layer.rowsAbove),
      })),
    ),
    stems: new Map(lineage.flatMap(({ stems }) => [...stems])),
    lemmaCell: lineage.findLast(({ lemmaCell }) => lemmaCell)?.lemmaCell,
  };
}

export function emptyTable(name: string, type?: Type): Table {
  return {
    name,
    type,
    features: NO_FEATURES,
    annotation: {},
    rows: [],
    cellCount: 0,
    layers: [],
    stems: new Map(),
  };
}

/** The tables of the `Paradigms` section. */
export class Paradigms extends Scope<Syntax.ParadigmNode, Paradigm> {
  /** Every stem that a form names, with its first use. */
  readonly stemNames = new Map<string, Syntax.Token>();
  private readonly unrolling: Unrolling<Paradigms>;
  private readonly turns: Turns;

  /** `past` is for a copy that serves the forms which have taken some continuations with a depth. */
  constructor(
    private readonly grammar: Source,
    private readonly types: Types,
    private readonly alphabet: Alphabet,
    past?: { unrolling: Unrolling<Paradigms>; turns: Turns },
  ) {
    const remedy = 'Break the cycle, or bound a continuation in it, as in >name depth 2.';
    super(grammar, 'paradigm', grammar.tree.paradigms, (node) => this.compileParadigm(node), remedy);
    this.turns = past?.turns ?? new Map();
    this.unrolling =
      past?.unrolling ??
      new Unrolling((turns) => new Paradigms(grammar, types, alphabet, { unrolling: this.unrolling, turns }));
    if (!past) this.all();
  }

  /** The paradigm of that name, or a table without rows for the type of that name. */
  orType(name: Syntax.Token): Paradigm {
    if (this.has(name)) return this.get(name);
    if (this.types.has(name)) return { ...emptyTable(name.text, this.types.get(name)), lineage: [] };
    throw unknownName(this.grammar, name, 'paradigm or type', [...this.names(), ...this.types.names()]);
  }

  private compileParadigm({ name, bases, features, rows, weight, places }: Syntax.ParadigmNode): Paradigm {
    if (this.types.has(name)) throw fault(name, `${name.text} is a type already`, 'Rename the paradigm.');
    const [ownType, secondType] = bases.filter((base) => this.types.has(base));
    if (secondType)
      throw fault(secondType, 'a paradigm has one type', `Delete ${ownType.text} or ${secondType.text}.`);
    const ancestors = [...new Set(bases.flatMap((base) => this.orType(base).lineage))];
    const table = emptyTable(name.text, ownType && this.types.get(ownType));
    const type = inherit([...ancestors, table]).type ?? this.types.anyType;
    table.features = this.types.features(type, [features]);
    table.annotation = { weight, places };
    this.grammar.faults.each(rows, (row) => this.addRow(table, type, row, false));
    return inherit([...ancestors, table]);
  }

  /** With `wholeForms`, a form that names no stem has its first string as the stem. */
  addRow(table: Table, type: Type, row: Syntax.RowNode, wholeForms: boolean): void {
    const { at } = row;
    if (row.kind === 'stem')
      return void table.stems.set(row.name?.text ?? '', compileStemLine(row, this.alphabet));
    const features = override(NO_FEATURES, this.types.features(type, row.features));
    if (row.kind === 'faulty') throw row.error;
    const common = { at, owner: table, selector: features };
    if (row.kind === 'lemma') table.lemmaCell = features;
    else if (row.kind === 'layer')
      table.layers.push({
        at,
        name: row.table.text,
        selector: features,
        cells: this.plainCells(row.table),
        agrees: row.agrees,
        rowsAbove: table.rows.length,
      });
    else if (row.kind === 'weigh') table.rows.push({ ...common, kind: row.kind, weight: row.weight });
    else if (row.kind === 'add' || row.kind === 'replace') {
      const cells: Cell[] = [];
      for (const values of combinations(features, at)) {
        for (const form of row.forms) {
          for (const cell of this.cellsOf(form, values, table.name, wholeForms)) cells.push(cell);
          checkFormCount(table.cellCount + cells.length, at);
        }
      }
      table.cellCount += cells.length;
      table.rows.push({ ...common, kind: row.kind, cells });
    } else table.rows.push({ ...common, kind: 'remove' });
  }

  /** The form without its continuation. */
  cellOf(form: Syntax.FormNode, features: Features, owner: string, wholeForms = false): Cell {
    const isWhole = wholeForms && !form.stem;
    const stem = isWhole ? form.after[0] : form.stem?.kind === 'mark' ? undefined : form.stem;
    if (stem?.kind === 'string') this.alphabet.read(stem.text, stem);
    else if (stem) this.useStem(stem);
    const affixOf = (token: Syntax.Token): CellAffix => {
      if (token.kind === 'string') return { text: this.alphabet.affixText(token) };
      if (token.kind !== 'mark') this.useStem(token);
      return { text: '', copies: token };
    };
    return {
      features,
      before: form.before.map(affixOf),
      stem,
      after: form.after.slice(isWhole ? 1 : 0).map(affixOf),
      weight: form.weight ?? 0,
      places: form.places,
      steps: [{ kind: 'row', name: owner, at: form.at }],
    };
  }

  private cellsOf(form: Syntax.FormNode, features: Features, owner: string, wholeForms: boolean): Cell[] {
    const cell = this.cellOf(form, features, owner, wholeForms);
    if (!form.continuation) return [cell];
    const paradigms = form.depth ? this.unrolling.past(form.depth, this.turns) : this;
    const further = paradigms?.plainCells(form.continuation) ?? [];
    if (this.turns.size > 0) this.unrolling.count(further.length, form.at);
    if (!form.depth) return further.flatMap((next) => continued(cell, next) ?? []);
    return further.map((next) => turned(cell, next, { before: features, after: next.features }));
  }

  private useStem(name: Syntax.Token): void {
    if (!this.stemNames.has(name.text)) this.stemNames.set(name.text, name);
  }

  private plainCells(name: Syntax.Token): Cell[] {
    this.unrolling.nesting++;
    try {
      const paradigm = this.get(name);
      paradigm.plainCells ??= fillTable(paradigm.rows, paradigm.layers, paradigm.features, 0).map(
        ({ cell }) => cell,
      );
      return paradigm.plainCells;
    } finally {
      this.unrolling.nesting--;
    }
  }
}

function turned(cell: Cell, next: Cell, turn: NonNullable<Cell['turn']>): Cell {
  return { ...wrap(cell, next, override(turn.before, turn.after)), turn };
}

/** The cell continued by another, if their features agree. What `next` states past a turn need not agree. */
function continued(cell: Cell, next: Cell): Cell | undefined {
  const before = unify(cell.features, next.turn?.before ?? next.features);
  if (!before) return undefined;
  return next.turn ? turned(cell, next, { before, after: next.turn.after }) : wrap(cell, next, before);
}
