import {
  entryCount,
  entryOfRow,
  pourEntries,
  pourStem,
  type ByteRow,
  type ClassedStem,
  type Endstring,
  type Entry,
  type EntrySink,
  type Morph,
  type SpellingVariants,
} from '@lemmata/model';
import type { Removals } from './removals.js';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
/** A small integer, unlike Infinity, keeps the comparison on each row cheap. */
const NO_MORE_SAMPLES = 2 ** 30 - 1;

/** Stands between the readers and the caller's sink: counts rows, keeps a sample, and applies removals. */
export class ProjectSink implements EntrySink {
  /** Rows that the readers gave, removed ones included. */
  rows = 0;
  removed = 0;
  sample: Entry | undefined;
  /** Called for each stem and derivation. */
  tick = (): void => {};
  /** The count at which the next row is looked at as a sample. */
  private nextSample = 1;
  private readonly removals: Removals | undefined;

  constructor(
    private readonly target: EntrySink,
    removals: Removals,
  ) {
    if (!removals.isEmpty) this.removals = removals;
  }

  add(entry: Entry): void {
    if (!this.removals?.removes(entry)) return this.addKept(entry);
    this.rows++;
    this.removed++;
  }

  /** Adds an entry that no removal may take out. */
  addKept(entry: Entry): void {
    if (++this.rows >= this.nextSample) this.consider(entry);
    this.target.add(entry);
  }

  addStem(stem: ClassedStem): void {
    this.tick();
    const count = entryCount(stem);
    if (this.rows + count >= this.nextSample || this.removals?.mayRemoveFrom(stem.stem))
      return pourEntries(this, stem);
    this.rows += count;
    pourStem(this.target, stem);
  }

  addRow(row: ByteRow): void {
    if (this.removals?.mayRemove(utf8.decode(row.bytes.subarray(row.formStart, row.formEnd))))
      return this.add(entryOfRow(row));
    if (++this.rows >= this.nextSample) this.consider(entryOfRow(row));
    this.target.addRow(row);
  }

  addDerivation(base: string, derived: string): void {
    this.tick();
    this.rows++;
    this.target.addDerivation(base, derived);
  }

  addMorph(morph: Morph): void {
    this.rows++;
    this.target.addMorph?.(morph);
  }

  addEndstring(endstring: Endstring): void {
    this.rows++;
    this.target.addEndstring(endstring);
  }

  addSpelling(variants: SpellingVariants): void {
    this.target.addSpelling?.(variants);
  }

  /** Columns in the wrong order show best in a word whose form and lemma differ, so a few rows are tried for one. */
  private consider({ form, lemma, tag, weight }: Entry): void {
    const isTelling = form !== lemma && /^\p{L}{3}/u.test(form);
    if (isTelling || !this.sample) this.sample = weight ? { form, lemma, tag, weight } : { form, lemma, tag };
    this.nextSample = isTelling ? NO_MORE_SAMPLES : Math.ceil(this.rows * 1.1);
  }
}
