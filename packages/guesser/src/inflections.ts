import { ListTable, withRoom } from '@lemmata/dafsa';
import type { FactoredEntries, Paradigm } from '@lemmata/model';
import type { GlossTable } from './gloss-table.js';
import { isWord } from './guesser.js';

/** A cell as the guesser sees it. Cells of any paradigm that are alike are one object. */
export interface Cell {
  id: number;
  prefix: number;
  ending: string;
  /** Heaviest first. */
  readings: number[];
  penalties: number[];
  /** What its readings cut off the end of the form. */
  endCut: number;
}

/** The cells of each lexeme. Lexemes that differ only in weight or in morphemes have one inflection. */
export interface Inflections {
  cells: Cell[];
  cellsOf: Cell[][];
  inflectionOfLexeme: Int32Array;
}

/** Leaves out compound elements and the readings with a closed tag. */
export function findInflections(
  { lexemes, paradigms, slots, prefixes, endings }: FactoredEntries,
  table: GlossTable,
  isClosed: readonly boolean[] = [],
): Inflections {
  const cells: Cell[] = [];
  const cellsOf: Cell[][] = [];
  const [cellKeys, inflectionKeys] = [new ListTable(), new ListTable()];
  const cellKey = new Int32Array(4);
  let key = new Int32Array(64);

  const newCell = (slot: number, ending: string, cut: number, append: string): Cell => {
    const { prefix } = slots[slot];
    const open = isWord(slots[slot]) ? slots[slot].readings.filter(({ tag }) => !isClosed[tag]) : [];
    const edit = table.edit(prefixes[prefix].length, cut, ending, append);
    const readings = open.map(({ tag }) => table.reading(edit, tag));
    const penalties = open.map(({ penalty }) => penalty);
    const endCut = readings.length > 0 ? table.endCut(readings[0]) : 0;
    return { id: cells.length, prefix, ending, readings, penalties, endCut };
  };

  const openCells = (own: Paradigm, cut: number, append: number): Cell[] => {
    const open: Cell[] = [];
    cellKey[0] = cut;
    cellKey[1] = append;
    for (let i = 0; i < own.slots.length; i++) {
      const slot = (cellKey[2] = own.slots[i]);
      const ending = (cellKey[3] = own.endings[i]);
      const cell = (cells[cellKeys.intern(cellKey)] ??= newCell(slot, endings[ending], cut, endings[append]));
      if (cell.readings.length > 0) open.push(cell);
    }
    return open;
  };

  const inflectionOfLexeme = Int32Array.from(lexemes, ({ paradigm, cut, append }) => {
    const own = paradigms[paradigm];
    const size = own.slots.length;
    key = withRoom(key, 2 * size + 2);
    key[0] = cut;
    key[1] = append;
    key.set(own.slots, 2);
    key.set(own.endings, 2 + size);
    const inflection = inflectionKeys.intern(key, 2 * size + 2);
    cellsOf[inflection] ??= openCells(own, cut, append);
    return inflection;
  });
  return { cells, cellsOf, inflectionOfLexeme };
}
