import { ListTable, withRoom } from '@lemmata/dafsa';
import type { Cell } from './inflections.js';
import type { Ranker } from './ranking.js';

/** Counts the lemmas that have one ending, by cell. Cells with the same readings are of one kind, and count together. */
export class CellCounts {
  /** How many kinds have been added since the last `pour`. */
  kinds = 0;
  private readonly readingsOfKind = new ListTable();
  private readonly kindOfCell: Int32Array;
  private readonly endCuts: Int32Array;
  private readonly lemmasOfKind: Int32Array;
  private readonly met: Int32Array;

  constructor(cells: readonly Cell[]) {
    this.kindOfCell = new Int32Array(cells.length);
    this.endCuts = new Int32Array(cells.length);
    let key = new Int32Array(64);
    for (const { id, readings, endCut } of cells) {
      (key = withRoom(key, readings.length)).set(readings);
      this.kindOfCell[id] = this.readingsOfKind.intern(key, readings.length);
      this.endCuts[this.kindOfCell[id]] = endCut;
    }
    this.lemmasOfKind = new Int32Array(this.readingsOfKind.size);
    this.met = new Int32Array(this.readingsOfKind.size);
  }

  add(cell: number, lemmas: number): void {
    const kind = this.kindOfCell[cell];
    if (this.lemmasOfKind[kind] === 0) this.met[this.kinds++] = kind;
    this.lemmasOfKind[kind] += lemmas;
  }

  /** Hands the counts for an ending of `depth` units to the ranker, and returns their sum. */
  pour(ranker: Ranker, depth: number): number {
    const { readingsOfKind, lemmasOfKind } = this;
    let sum = 0;
    for (let i = 0; i < this.kinds; i++) {
      const kind = this.met[i];
      const lemmas = lemmasOfKind[kind];
      lemmasOfKind[kind] = 0;
      // A cell that cuts more than this ending says nothing of a word that matches no further.
      if (this.endCuts[kind] > depth) continue;
      for (let at = 0, count = readingsOfKind.lengthOf(kind); at < count; at++)
        ranker.count(readingsOfKind.item(kind, at), lemmas);
      sum += lemmas;
    }
    this.kinds = 0;
    return sum;
  }
}
