import type { Lexicon } from '@lemmata/runtime';
import {
  check,
  contentsOf,
  type Dictionary,
  lexemesByLemma,
  MAX_RESULTS,
  PLACE_NAMES,
  SECTION_TITLES,
  SectionReader,
  type StoredLexeme,
} from '@lemmata/runtime/internal';

/** A lemma with the stems and paradigms that make its rows. */
export interface StoredLemma {
  lemma: string;
  lexemes: StoredLexeme[];
}

/** A reading of a word or of a compound element, with all that the file says of it. */
export interface Row {
  form: string;
  tag: string;
  weight: number;
  /** Bits: where the form may stand. */
  places: number;
  cell: number;
}

const ALL_PLACES = [...PLACE_NAMES, 'host'] as const;
export type PlaceName = (typeof ALL_PLACES)[number];

export const placeNames = (bits: number): PlaceName[] => ALL_PLACES.filter((_, bit) => bits & (1 << bit));

/** A compiled lexicon as it is stored. A lemma's rows are spelled only on request, as most jobs need few of them. */
export class Stored {
  readonly dictionary: Dictionary;
  /** The optional ones, known or not. */
  readonly sections: ReadonlyMap<string, Uint8Array>;

  constructor(readonly lexicon: Lexicon) {
    const { dictionary, sections } = contentsOf(lexicon);
    this.dictionary = dictionary;
    this.sections = new Map(
      [...sections].map(([name, body]) => [name, 'unpack' in body ? body.unpack() : body]),
    );
  }

  reader(section: string): SectionReader | undefined {
    const body = this.sections.get(section);
    return body && new SectionReader(body, SECTION_TITLES[section] ?? section);
  }

  /** Every lemma in code-unit order, also those that have only elements. */
  *lemmas(): Generator<StoredLemma> {
    const { stems, entries, elements = 0 } = this.lexicon.info.counts;
    const { lexemeParadigm, paradigms } = this.dictionary;
    let cellsLeft = entries + elements;
    let current: StoredLemma | undefined;
    for (const lexeme of lexemesByLemma(this.dictionary, stems)) {
      const paradigm = lexemeParadigm[lexeme.index];
      cellsLeft -= Math.max(1, paradigms.firstCell[paradigm + 1] - paradigms.firstCell[paradigm]);
      check(cellsLeft >= 0, 'readings');
      if (current?.lemma !== lexeme.lemma) {
        if (current) yield current;
        current = { lemma: lexeme.lemma, lexemes: [] };
      }
      current.lexemes.push(lexeme);
    }
    if (current) yield current;
  }

  /** Calls `visit` with the form that a lemma has in each of its cells. */
  eachCell({ lexemes }: StoredLemma, visit: (form: string, cell: number, lexeme: number) => void): void {
    const { firstCell, cellSlot, cellEnding, slotPrefix, prefixes, endings } = this.dictionary.paradigms;
    for (const { stem, index } of lexemes) {
      const paradigm = this.dictionary.lexemeParadigm[index];
      for (let cell = firstCell[paradigm]; cell < firstCell[paradigm + 1]; cell++)
        visit(prefixes[slotPrefix[cellSlot[cell]]] + stem + endings[cellEnding[cell]], cell, index);
    }
  }

  rows(lemma: StoredLemma): Row[] {
    const { lexemeWeight, paradigms } = this.dictionary;
    const { cellSlot, slotPlaces, firstReading, readingTag, readingPenalty, tags } = paradigms;
    const rows: Row[] = [];
    this.eachCell(lemma, (form, cell, lexeme) => {
      const slot = cellSlot[cell];
      for (let reading = firstReading[slot]; reading < firstReading[slot + 1]; reading++) {
        const weight = lexemeWeight[lexeme] - readingPenalty[reading];
        rows.push({ form, tag: tags[readingTag[reading]], weight, places: slotPlaces[slot], cell });
      }
      check(rows.length <= MAX_RESULTS, 'readings');
    });
    return rows;
  }

  /** Makes a test of whether any of a lemma's stems, prefixes or endings passes `test`. It spells no form. */
  anyPiece(test: (piece: string) => boolean): (lemma: StoredLemma) => boolean {
    const { lexemeParadigm, paradigms } = this.dictionary;
    const { firstCell, cellEnding, cellSlot, slotPrefix } = paradigms;
    const [inPrefix, inEnding] = [paradigms.prefixes.map(test), paradigms.endings.map(test)];
    const inParadigm = Array.from({ length: paradigms.count }, (_, paradigm) => {
      for (let cell = firstCell[paradigm]; cell < firstCell[paradigm + 1]; cell++)
        if (inEnding[cellEnding[cell]] || inPrefix[slotPrefix[cellSlot[cell]]]) return true;
      return false;
    });
    return ({ lexemes }) =>
      lexemes.some(({ stem, index }) => inParadigm[lexemeParadigm[index]] || test(stem));
  }
}
