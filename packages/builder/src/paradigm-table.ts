import { ListTable, withRoom } from '@lemmata/dafsa';
import {
  compareText,
  Interner,
  type Lexeme,
  type MorphemePattern,
  type Paradigm,
  type Slot,
} from '@lemmata/model';
import { rankTexts } from './rank-texts.js';

/** A row as seen from its stem. */
export interface StemRow {
  prefix: number;
  ending: string;
  tag: number;
  places: number;
  weight: number;
  pattern: MorphemePattern | undefined;
}

interface Cell {
  first: StemRow;
  rows: StemRow[];
}

/** Numbers paradigms, and the slots, endings and morpheme patterns that they are made of. */
export class ParadigmTable {
  readonly endings = new Interner();
  readonly patterns = new Interner<MorphemePattern>();
  private readonly slots: Slot[] = [];
  private readonly paradigms: Paradigm[] = [];
  private readonly slotKeys = new ListTable();
  private slotKey = new Int32Array(16);
  private readonly paradigmKeys = new ListTable();

  /** The paradigm of one stem's rows, which may come in any order, with weights counted down from `weight`. */
  intern(rows: StemRow[], weight: number): number {
    // In order of tag, paradigms of a kind line up cell for cell, which is what lets them compress.
    rows.sort((a, b) => a.tag - b.tag || a.prefix - b.prefix || compareText(a.ending, b.ending));
    const cells: Cell[] = [];
    const cellsByEnding = new Map<string, Cell[]>();
    for (const row of rows) {
      let alike = cellsByEnding.get(row.ending);
      if (!alike) cellsByEnding.set(row.ending, (alike = []));
      let cell = alike.find(
        ({ first }) =>
          first.prefix === row.prefix && first.places === row.places && first.pattern === row.pattern,
      );
      if (!cell) {
        cell = { first: row, rows: [] };
        alike.push(cell);
        cells.push(cell);
      }
      cell.rows.push(row);
    }
    const count = cells.length;
    const key = new Int32Array(3 * count);
    cells.forEach((cell, i) => {
      key[i] = this.internSlot(cell, weight);
      key[count + i] = this.endings.intern(cell.first.ending);
      key[2 * count + i] = cell.first.pattern ? this.patterns.intern(cell.first.pattern) : -1;
    });
    const id = this.paradigmKeys.intern(key);
    this.paradigms[id] ??= {
      slots: key.subarray(0, count),
      endings: key.subarray(count, 2 * count),
      patterns: key.subarray(2 * count),
    };
    return id;
  }

  /** Puts the endings in code-unit order, and renumbers them in the paradigms and in the lexemes. */
  close(lexemes: readonly Lexeme[]): { endings: string[]; slots: Slot[]; paradigms: Paradigm[] } {
    const { sorted: endings, ranks } = rankTexts(this.endings.values);
    for (const { endings: cells } of this.paradigms)
      cells.forEach((ending, cell) => (cells[cell] = ranks[ending]));
    for (const lexeme of lexemes) lexeme.append = ranks[lexeme.append];
    return { endings, slots: this.slots, paradigms: this.paradigms };
  }

  private internSlot({ first: { prefix, places }, rows }: Cell, weight: number): number {
    if (rows.length > 1) rows.sort((a, b) => b.weight - a.weight);
    const length = 2 + 2 * rows.length;
    const key = (this.slotKey = withRoom(this.slotKey, length));
    key[0] = prefix;
    key[1] = places;
    for (let i = 0; i < rows.length; i++) {
      key[2 + 2 * i] = rows[i].tag;
      key[3 + 2 * i] = weight - rows[i].weight;
    }
    const id = this.slotKeys.intern(key, length);
    this.slots[id] ??= {
      prefix,
      places,
      readings: rows.map((row) => ({ tag: row.tag, penalty: weight - row.weight })),
    };
    return id;
  }
}
