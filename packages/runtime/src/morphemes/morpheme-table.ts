import { MAX_TEXT_UNITS, MORPHEME_ROLES } from '../format/format.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';

export interface Morpheme {
  /** The shape before spelling rules, with archiphonemes written `&name;`. */
  deep: string;
  /** The text in the word. It may be empty. */
  surface: string;
  role: 'prefix' | 'root' | 'suffix' | 'ending';
}

/**
 * The morphemes of each cell. A pattern is a shorter pattern plus one morpheme, so the forms of a family share all
 * but their endings. The root is stored as an edit of whatever the other morphemes leave of the form.
 */
export class MorphemeTable {
  readonly #roles: Numbers;
  readonly #cuts: Numbers;
  readonly #deep: string[];
  readonly #surface: string[];
  /** Patterns count from 1, and 0 is none. This is the distance back to the shorter one. */
  readonly #shorter: Numbers;
  readonly #last: Numbers;
  readonly #cellPattern: Numbers;

  constructor(reader: SectionReader, cells: number) {
    this.#roles = reader.numbers(MORPHEME_ROLES.length);
    const count = this.#roles.length;
    this.#cuts = reader.numbers(MAX_TEXT_UNITS + 1, count);
    this.#deep = reader.strings(count);
    this.#surface = reader.strings(count);
    this.#shorter = reader.numbers();
    reader.check(this.#shorter.every((distance, i) => distance <= i + 1));
    this.#last = reader.numbers(count, this.#shorter.length);
    this.#cellPattern = reader.numbers(this.#shorter.length + 1, cells);
  }

  /** The same for cells that cut their forms alike. */
  patternOf(cell: number): number {
    return this.#cellPattern[cell];
  }

  /** A cell's morphemes, from last to first. */
  #pieces(cell: number): number[] {
    const pieces: number[] = [];
    let pattern = this.#cellPattern[cell];
    while (pattern && pieces.length < MAX_TEXT_UNITS) {
      pieces.push(this.#last[pattern - 1]);
      const distance = this.#shorter[pattern - 1];
      pattern = distance ? pattern - distance : 0;
    }
    return pieces;
  }

  /** The morphemes of a form that a cell spells, or none if its source gave none. */
  morphemes(cell: number, form: string): Morpheme[] {
    const pieces = this.#pieces(cell);
    const rootLength = pieces.reduce((rest, piece) => rest - this.#surface[piece].length, form.length);
    let at = 0;
    return pieces.reverse().map((piece) => {
      const role = MORPHEME_ROLES[this.#roles[piece]];
      const isOpenRoot = this.#cuts[piece] > 0;
      const start = at;
      at += isOpenRoot ? rootLength : this.#surface[piece].length;
      const surface = form.slice(start, at);
      const kept = isOpenRoot ? surface.slice(0, surface.length + 1 - this.#cuts[piece]) : '';
      return { deep: kept + this.#deep[piece], surface, role };
    });
  }

  /** The same for any word, or none if it does not have the cell's prefixes and suffixes. */
  morphemesIfFitting(cell: number, word: string): Morpheme[] {
    const morphemes = this.morphemes(cell, word);
    const fits = this.#pieces(cell)
      .reverse()
      .every((piece, i) =>
        this.#cuts[piece] > 0
          ? morphemes[i].surface.length >= this.#cuts[piece]
          : morphemes[i].surface === this.#surface[piece],
      );
    return fits ? morphemes : [];
  }
}
