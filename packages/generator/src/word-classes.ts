import type { Syntax } from '@lemmata/ingest';
import type { InputError, Place } from '@lemmata/model';
import type { Cell, CellAffix, Step } from './cell.js';
import { cached, fault } from './faults.js';
import { agree, checkFormCount, keyOf, override, states, type Features, type Structure } from './features.js';
import { emptyTable, inherit, type Paradigm, type Paradigms, type Table } from './paradigms.js';
import type { FinishedCell, WordRules } from './word-rules.js';
import {
  hasCopies,
  keyOfChain,
  type Affix,
  type Affixes,
  type Chain,
  type MetConstraints,
} from './spelling/affixes.js';
import type { Frame } from './spelling/frames.js';
import { fillTable, type TableCell } from './table.js';
import type { Tags } from './tags.js';
import type { Types } from './types.js';

export interface Reading {
  tag: string;
  weight: number;
  places: readonly Place[] | undefined;
  steps: readonly Step[];
  /** Its place in the paradigm. */
  order: number;
}

/** The cells on one stem, gathered by their affixes so that each form is spelled once. */
export interface StemGroup {
  stem: Syntax.Token | undefined;
  chains: Chain[];
  /** Whether the chains hold further stems, and so differ from word to word. */
  hasCopies: boolean;
  /** For each chain. */
  readings: Reading[][];
  /** By the shape of the stem. */
  frames: Map<string, Frame>;
}

/** All that the words with one description have in common. */
export interface WordClass {
  key: string;
  paradigm: Paradigm;
  structure: Structure;
  /** The features and the rows that the word states itself. */
  stated: Features;
  own: Table | undefined;
  metConstraints: MetConstraints;
  groups: StemGroup[];
  /** The cell that spells a lemma. It is absent if there are no cells. */
  lemmaGroup: StemGroup | undefined;
  /** Whether the cells come from a table, rather than from the `Grammar` section. */
  isTable: boolean;
}

export interface ClassParts {
  types: Types;
  paradigms: Paradigms;
  wordRules: WordRules;
  affixes: Affixes;
  tags: Tags;
}

/** Works out each distinct description once. */
export class WordClasses {
  private readonly byNode = new WeakMap<Syntax.DescriptionNode, WordClass | InputError>();
  private readonly byKey = new Map<string, WordClass | InputError>();
  private readonly tables = new WeakMap<Paradigm, TableCell[]>();

  constructor(private readonly parts: ClassParts) {}

  described(description: Syntax.DescriptionNode): WordClass {
    const known = this.byNode.get(description);
    if (known && 'groups' in known) return known;
    return cached(this.byNode, description, () => {
      const { name, rows, text } = description;
      const paradigm = this.inflecting(name);
      const features = this.parts.types.features(paradigm.type!, description.features);
      if (!rows) return this.of(paradigm, features, name);
      const key = `${this.keyOf(paradigm, features)}\n{${text.cells}`;
      return cached(this.byKey, key, () => {
        const own = { ...emptyTable(name.text, paradigm.type), description };
        for (const row of rows)
          this.parts.paradigms.addRow(own, paradigm.type!, row, paradigm.lineage.length === 0);
        return this.make(key, inherit([...paradigm.lineage, own]), features, name, own);
      });
    });
  }

  /** A paradigm or a type that words can be listed under. */
  inflecting(name: Syntax.Token): Paradigm {
    const paradigm = this.parts.paradigms.orType(name);
    if (paradigm.type) return paradigm;
    throw fault(
      name,
      `the paradigm ${name.text} has no type`,
      'Name a type on its first line, or use a child that has one.',
    );
  }

  of(paradigm: Paradigm, features: Features, at: Syntax.Location): WordClass {
    const key = this.keyOf(paradigm, features);
    return cached(this.byKey, key, () => this.make(key, paradigm, features, at));
  }

  /** The class with some of its features overridden. */
  restated(base: WordClass, features: Features, at: Syntax.Location): WordClass {
    const stated = new Map([...base.stated, ...features]);
    if (!base.own) return this.of(base.paradigm, stated, at);
    const key = `${base.key}\n${this.keyOf(base.paradigm, stated)}`;
    return features.size === 0
      ? base
      : cached(this.byKey, key, () => this.make(key, base.paradigm, stated, at, base.own));
  }

  private keyOf(paradigm: Paradigm, features: Features): string {
    const freed = [...features].filter(([, values]) => values.length === 0);
    return `${paradigm.name}\n${keyOf({ type: paradigm.type!, features })}${freed.join()}`;
  }

  private make(
    key: string,
    paradigm: Paradigm,
    features: Features,
    at: Syntax.Location,
    own?: Table,
  ): WordClass {
    const structure = { type: paradigm.type!, features: override(paradigm.features, features) };
    const isTable = paradigm.lineage.length > 0;
    const cells = isTable
      ? this.tableCells(paradigm, structure, features, own)
      : this.parts.wordRules.cells(structure, at);
    const { lemmaCell } = paradigm;
    const citation = (lemmaCell && cells.find((cell) => states(cell.features, lemmaCell))) ?? cells[0];
    return {
      key,
      paradigm,
      structure,
      stated: features,
      own,
      metConstraints: this.parts.affixes.constraintsMetBy(structure),
      groups: this.gather(cells, paradigm.annotation, at),
      lemmaGroup: citation && this.gather([citation], {}, at)[0],
      isTable,
    };
  }

  private tableCells(
    paradigm: Paradigm,
    { type, features }: Structure,
    stated: Features,
    own?: Table,
  ): FinishedCell[] {
    if (!this.tables.has(paradigm))
      this.tables.set(paradigm, fillTable(paradigm.rows, paradigm.layers, paradigm.features));
    const wanted = override(new Map(), stated);
    const isKept = ({ cell, owner }: TableCell): boolean =>
      owner === own
        ? // The word's own rows outrank its features, but what a layer adds to them does not.
          paradigm.layers.every(
            (layer) =>
              !layer.cells.some(
                (outer) => cell.steps.includes(outer.steps[0]) && !agree(outer.features, wanted),
              ),
          )
        : agree(cell.features, wanted);
    return this.tables
      .get(paradigm)!
      .filter(isKept)
      .map(({ cell: { before, stem, after, weight, places, steps, features: ofCell } }) => ({
        type,
        features: override(features, ofCell),
        before,
        stem,
        after,
        weight,
        places,
        steps,
      }));
  }

  private chainOf(cell: FinishedCell): Chain {
    const { affixes } = this.parts;
    const metConstraints = affixes.constraintsMetBy(cell);
    const affixOf = (affix: CellAffix, role: Affix['role']): Affix =>
      affixes.ofCell(
        affix,
        role,
        affix.structure ? affixes.constraintsMetBy(affix.structure) : metConstraints,
      );
    return {
      before: cell.before.map((affix) => affixOf(affix, 'prefix')),
      after: cell.after.map((affix, index) =>
        affixOf(affix, index === cell.after.length - 1 ? 'ending' : 'suffix'),
      ),
    };
  }

  private gather(
    cells: readonly FinishedCell[],
    annotation: Syntax.Annotation,
    at: Syntax.Location,
  ): StemGroup[] {
    const groups = new Map<string, StemGroup>();
    const chains = new Map<string, { readings: Reading[]; byTag: Map<string, Reading> }>();
    let order = 0;
    for (const cell of cells) {
      const chain = this.chainOf(cell);
      const stemKey = `${hasCopies(chain)}${keyOfStem(cell)}`;
      const chainKey = `${stemKey}\n${keyOfChain(chain)}`;
      if (!groups.has(stemKey))
        groups.set(stemKey, {
          stem: cell.stem,
          chains: [],
          hasCopies: hasCopies(chain),
          readings: [],
          frames: new Map(),
        });
      let ofChain = chains.get(chainKey);
      if (!ofChain) {
        chains.set(chainKey, (ofChain = { readings: [], byTag: new Map() }));
        groups.get(stemKey)!.chains.push(chain);
        groups.get(stemKey)!.readings.push(ofChain.readings);
      }
      const places = cell.places ?? annotation.places;
      for (const { tag, weight: tagWeight } of this.parts.tags.of(cell, at)) {
        const weight = tagWeight + cell.weight + (annotation.weight ?? 0);
        const key = places ? `${places.join()}\n${tag}` : tag;
        const same = ofChain.byTag.get(key);
        if (same) same.weight = Math.max(same.weight, weight);
        else {
          const reading = { tag, weight, places, steps: cell.steps, order: order++ };
          ofChain.readings.push(reading);
          ofChain.byTag.set(key, reading);
        }
      }
      checkFormCount(order, at);
    }
    return [...groups.values()];
  }
}

function keyOfStem({ stem }: Cell): string {
  return stem ? `${stem.kind === 'string' ? '=' : '$'}${stem.text}` : '';
}
