import type { Interner } from '@lemmata/model';
import { MORPHEME_SECTION, MorphemeTable } from '@lemmata/runtime/internal';
import type { Row, Stored, StoredLemma } from './stored.js';

/** A form of unlike letters, longer than any affixes, whose cut shows all that a morpheme pattern does. */
const PROBE = String.fromCharCode(...Array.from({ length: 128 }, (_, at) => 0x80 + at));

/**
 * Numbers a file's paradigms by their content. Two files that share an interner number equal paradigms alike, so a
 * lemma that has not changed is known without spelling its forms.
 */
export class Fingerprints {
  private readonly morphemes: MorphemeTable | undefined;
  private readonly ofParadigm = new Map<number, number>();
  private readonly ofSlot = new Map<number, number>();
  private readonly ofPattern = new Map<number, number>();

  constructor(
    private readonly stored: Stored,
    private readonly numbers: Interner,
    withMorphemes: boolean,
  ) {
    const reader = withMorphemes && stored.reader(MORPHEME_SECTION);
    if (reader) this.morphemes = new MorphemeTable(reader, stored.dictionary.paradigms.cellSlot.length);
  }

  /** Equal for lemmas that are stored alike, in the same order. */
  lemma({ lexemes }: StoredLemma): string {
    const { lexemeParadigm, lexemeWeight } = this.stored.dictionary;
    let print = '';
    for (const { stem, index } of lexemes)
      print += `${this.paradigm(lexemeParadigm[index])} ${lexemeWeight[index]} ${stem.length} ${stem}`;
    return print;
  }

  /** Equal for cells that cut their forms alike. */
  pattern(cell: number): number {
    const { morphemes } = this;
    if (!morphemes) return -1;
    return this.numberOf(this.ofPattern, morphemes.patternOf(cell), () => morphemes.morphemes(cell, PROBE));
  }

  /** A row's morphemes in a line of text. One that has none stored is its own root. */
  cut({ cell, form }: Row): string {
    const morphemes = this.morphemes?.morphemes(cell, form) ?? [];
    const shown = morphemes.map(
      ({ surface, deep, role }) => `${surface}${deep === surface ? '' : `<${deep}>`}:${role}`,
    );
    return shown.join(' + ') || `${form}:root`;
  }

  private paradigm(paradigm: number): number {
    return this.numberOf(this.ofParadigm, paradigm, () => {
      const { firstCell, cellSlot, cellEnding, endings } = this.stored.dictionary.paradigms;
      const content: (string | number)[] = [];
      for (let cell = firstCell[paradigm]; cell < firstCell[paradigm + 1]; cell++)
        content.push(this.slot(cellSlot[cell]), endings[cellEnding[cell]], this.pattern(cell));
      return content;
    });
  }

  private slot(slot: number): number {
    return this.numberOf(this.ofSlot, slot, () => {
      const { paradigms } = this.stored.dictionary;
      const { slotPrefix, firstReading } = paradigms;
      // The prefix's number counts too, as it can settle a tie between two readings.
      const content = [slotPrefix[slot], paradigms.prefixes[slotPrefix[slot]], paradigms.slotPlaces[slot]];
      for (let reading = firstReading[slot]; reading < firstReading[slot + 1]; reading++)
        content.push(paradigms.tags[paradigms.readingTag[reading]], paradigms.readingPenalty[reading]);
      return content;
    });
  }

  private numberOf(known: Map<number, number>, id: number, contentOf: () => unknown): number {
    let number = known.get(id);
    if (number === undefined) known.set(id, (number = this.numbers.intern(JSON.stringify(contentOf()))));
    return number;
  }
}
