import type { PackedBytes } from './byte-table.js';
import type { PackedRelativeRows } from './relative-rows.js';
import { RowCollector } from './row-collector.js';
import { groupRows } from './row-sets.js';
import { RowStore } from './row-store.js';

/** The rows of a table as plain data, which can be sent to another thread. */
export interface PackedRows {
  /** Duplicates included. */
  count: number;
  lemmas: PackedBytes;
  relativeRows: PackedRelativeRows;
  sets: Int32Array[];
  setOfLemma: Uint32Array;
}

/** Collects rows, which have neither places nor morphemes, for a builder on another thread. */
export class RowPacker extends RowCollector {
  constructor(normalizes: boolean) {
    super(new RowStore(Infinity, undefined), { normalizes, keepsMorphemes: false });
  }

  pack(): PackedRows {
    const { sets, setOfLemma } = groupRows(this);
    return {
      count: this.rows,
      lemmas: this.lemmas.pack(),
      relativeRows: this.relativeRows.pack(),
      sets: Array.from({ length: sets.size }, (_, set) => sets.get(set)),
      setOfLemma,
    };
  }
}
