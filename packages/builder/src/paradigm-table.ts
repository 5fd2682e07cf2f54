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
import type { RelativeCell } from './relative-rows.js';

/** A cell as seen from its stem. */
export interface StemCell extends Omit<RelativeCell, 'edit'> {
  prefix: number;
  ending: string;
}

/** Numbers paradigms, and the slots, endings and morpheme patterns that they are made of. */
export class ParadigmTable {
  readonly endings = new Interner();
  /** Those that are in use. */
  readonly patterns: MorphemePattern[] = [];
  /** For each of `allPatterns`, its number among those, or -1. */
  private readonly patternNumbers: Int32Array;
  private readonly slots: Slot[] = [];
  private readonly paradigms: Paradigm[] = [];
  private readonly slotKeys = new ListTable();
  private slotKey = new Int32Array(16);
  private readonly paradigmKeys = new ListTable();
  private paradigmKey = new Int32Array(64);

  constructor(private readonly allPatterns: readonly MorphemePattern[]) {
    this.patternNumbers = new Int32Array(allPatterns.length).fill(-1);
  }

  /** The paradigm of one stem's cells, which may come in any order, with weights counted down from `weight`. */
  intern(cells: StemCell[], weight: number): number {
    // In order of tag, paradigms of a kind line up cell for cell, which is what lets them compress.
    cells.sort(
      (a, b) =>
        a.readings[0].tag - b.readings[0].tag || a.prefix - b.prefix || compareText(a.ending, b.ending),
    );
    const count = cells.length;
    const key = (this.paradigmKey = withRoom(this.paradigmKey, 3 * count));
    for (let i = 0; i < count; i++) {
      key[i] = this.internSlot(cells[i], weight);
      key[count + i] = this.endings.intern(cells[i].ending);
      key[2 * count + i] = this.internPattern(cells[i].pattern);
    }
    const id = this.paradigmKeys.intern(key, 3 * count);
    if (id === this.paradigms.length) {
      const own = key.slice(0, 3 * count);
      const [slots, endings, patterns] = [0, 1, 2].map((part) =>
        own.subarray(part * count, (part + 1) * count),
      );
      this.paradigms.push({ slots, endings, patterns });
    }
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

  private internPattern(pattern: number): number {
    if (pattern < 0) return -1;
    if (this.patternNumbers[pattern] < 0)
      this.patternNumbers[pattern] = this.patterns.push(this.allPatterns[pattern]) - 1;
    return this.patternNumbers[pattern];
  }

  private internSlot({ prefix, places, readings: rows }: StemCell, weight: number): number {
    if (rows.some((row) => row.weight !== rows[0].weight)) rows.sort((a, b) => b.weight - a.weight);
    const length = 2 + 2 * rows.length;
    if (length > this.slotKey.length) this.slotKey = withRoom(this.slotKey, length);
    const key = this.slotKey;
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
