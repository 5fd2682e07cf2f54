import type { Lexicon } from '@lemmata/runtime';
import { AS_WORD } from '@lemmata/runtime/internal';
import type { FirstReadingChange } from './changes.js';
import { EntryMarks } from './entry-marks.js';
import type { RowPair } from './readings.js';
import type { Row } from './stored.js';

/** Marks of a form: its readings have been compared, and some spelling of it belongs to a changed lemma. */
const [COMPARED, TOUCHED] = [1, 2];
const NO_GUESS = { guess: false };

const isWord = (row: Row | undefined): boolean => row !== undefined && (row.places & AS_WORD) !== 0;

/**
 * Finds the forms whose first reading has changed. Only a form of a changed lemma can be one, or the same form with
 * capitals, since `May` is also read as `may`.
 */
export class FirstReadings {
  /** Whether any lemma has changed. */
  isTouched = false;
  private readonly marks = new EntryMarks(0);

  constructor(
    private readonly before: Lexicon,
    private readonly after: Lexicon,
  ) {}

  *ofChangedLemma(pairs: readonly RowPair[]): Generator<FirstReadingChange> {
    this.isTouched = true;
    let last;
    for (const [old, now] of pairs) {
      const { form } = (old ?? now)!;
      if (form === last) continue;
      last = form;
      const lower = form.toLowerCase();
      this.marks.mark(lower, '', '', TOUCHED);
      const wasKnown = isWord(old) || [form, lower].some((word) => this.before.lookup(word).length > 0);
      const change = wasKnown && this.changeOf(form);
      if (change) yield change;
    }
  }

  /** Call it after the last changed lemma. */
  *ofUnchangedLemma(rows: readonly Row[]): Generator<FirstReadingChange> {
    for (const row of rows) {
      const isAtStake = isWord(row) && this.marks.mark(row.form.toLowerCase(), '', '', 0) & TOUCHED;
      const change = isAtStake && this.changeOf(row.form);
      if (change) yield change;
    }
  }

  private changeOf(form: string): FirstReadingChange | undefined {
    if (this.marks.mark(form, '', '', COMPARED) & COMPARED) return undefined;
    const readings = this.after.analyze(form, NO_GUESS);
    if (readings.length < 2 || readings[0].source !== 'dictionary') return undefined;
    const [old] = this.before.analyze(form, NO_GUESS);
    // A first reading that is gone counts as lost, and not here as well.
    if (readings.findIndex(({ lemma, tag }) => lemma === old.lemma && tag === old.tag) <= 0) return undefined;
    const [{ lemma, tag }] = readings;
    return { form, before: { lemma: old.lemma, tag: old.tag }, after: { lemma, tag } };
  }
}
