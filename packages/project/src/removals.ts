import type { TableRow } from '@lemmata/ingest';
import type { Entry, Report } from '@lemmata/model';
import { isStableInNfc } from '@lemmata/runtime/internal';
import type { Source } from './project.js';
import { tableOf } from './source-reading.js';

type Removal = TableRow<'form' | 'lemma' | 'tag'>;

const PIECE_UNITS = 3;

/** Readings to take out, whichever source gives them. An empty lemma or tag matches any. */
export class Removals {
  /** By form, lemma and tag, joined by tabs. */
  private readonly byReading = new Map<string, Removal>();
  private readonly forms = new Set<string>();
  /** Every run of `PIECE_UNITS` in those forms. */
  private readonly pieces = new Set<string>();
  private readonly unused = new Set<Removal>();

  constructor(private readonly normalize: (text: string) => string) {}

  get isEmpty(): boolean {
    return this.forms.size === 0;
  }

  /** Returns how many rows the source has. */
  async read(source: Source, report: Report): Promise<number> {
    const rows = await tableOf(source, { columns: ['form', 'lemma', 'tag'], required: ['form'] }, report);
    for (const row of rows) this.add(row);
    return rows.length;
  }

  add(row: Removal): void {
    const { form, lemma, tag } = row.cells;
    const reading = this.normalize(`${form}\t${lemma}\t${tag}`);
    if (this.byReading.has(reading)) return;
    const text = this.normalize(form);
    this.forms.add(text);
    for (let end = PIECE_UNITS; end <= text.length; end++)
      this.pieces.add(text.slice(end - PIECE_UNITS, end));
    this.byReading.set(reading, row);
    this.unused.add(row);
  }

  /** A quick first test, which spares decoding the rest of most rows. */
  mayRemove(form: string): boolean {
    return this.forms.has(this.normalize(form));
  }

  /** False if no form that has this stem in it can be removed. Its last unit may compose with an ending. */
  mayRemoveFrom(stem: string): boolean {
    if (!isStableInNfc(stem)) return true;
    for (let end = PIECE_UNITS; end < stem.length; end++)
      if (!this.pieces.has(stem.slice(end - PIECE_UNITS, end))) return false;
    return true;
  }

  removes(entry: Entry): boolean {
    if (!this.mayRemove(entry.form)) return false;
    const matches = this.matching(entry);
    for (const removal of matches) this.unused.delete(removal);
    return matches.length > 0;
  }

  matching({ form, lemma, tag }: Entry): Removal[] {
    return [`${lemma}\t${tag}`, `${lemma}\t`, `\t${tag}`, '\t']
      .map((rest) => this.byReading.get(this.normalize(`${form}\t${rest}`)))
      .filter((removal) => removal !== undefined);
  }

  warnOfUnused(report: Report): void {
    const remedy = 'Correct the row, or delete it if the reading is gone.';
    for (const { position, excerpt } of this.unused)
      report({ severity: 'warning', message: 'this removal matches no reading', position, excerpt, remedy });
  }
}
