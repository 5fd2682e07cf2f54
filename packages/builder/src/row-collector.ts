import { withRoom } from '@lemmata/dafsa';
import {
  type ByteRow,
  type ClassedStem,
  type Entry,
  entryCount,
  entryOfRow,
  InputError,
  LIMITS,
} from '@lemmata/model';
import { AS_ENCLITIC, AS_WORD, mayChangeInNfc, placeBits, toNfc } from '@lemmata/runtime/internal';
import { Bundles } from './bundles.js';
import { ByteTable } from './byte-table.js';
import { LemmaRuns } from './lemma-runs.js';
import type { PackedRows } from './packed-rows.js';
import type { RowStore } from './row-store.js';
import { RelativeRows } from './relative-rows.js';

const [FORM_AT, LEMMA_AT, TAG_AT] = [0, LIMITS.formBytes, 2 * LIMITS.formBytes];
const utf8 = new TextEncoder();

function refuse(entry: Entry, fault: string, remedy: string): never {
  const [form, lemma] = [entry.form, entry.lemma].map((text) => JSON.stringify(text.slice(0, 40)));
  throw new InputError({ message: `the entry with form ${form} and lemma ${lemma} has ${fault}`, remedy });
}

function weightOf(entry: Entry): number {
  const { weight = 0 } = entry;
  if (Number.isFinite(weight)) return weight;
  refuse(entry, `the weight ${weight}`, 'Give it a finite number, or no weight.');
}

function hasEnclitic({ forms, readings, places: own }: ClassedStem): boolean {
  return forms.some(({ chain }) => readings[chain].some(({ places = own }) => places?.includes('enclitic')));
}

/**
 * Takes rows in, and keeps each as the number of its lemma and of its relative row. Rows of one lemma, and of one form,
 * tend to come together, so each is first compared with the row before it. A stem is kept as one row, which
 * has the complement of its bundle's number.
 */
export class RowCollector {
  readonly lemmas = new ByteTable();
  readonly relativeRows = new RelativeRows();
  readonly bundles: Bundles;
  /** Duplicates included. */
  rows = 0;
  hasElements = false;
  longestEnclitic = 0;
  private readonly store: RowStore;
  private readonly runs: LemmaRuns;
  private readonly normalizes: boolean;
  private readonly keepsMorphemes: boolean;

  private source: Uint8Array = new Uint8Array(0);
  private sourceView: DataView = new DataView(this.source.buffer);
  private lastRowLemma = -1;

  /** An entry's texts as UTF-8, at `FORM_AT`, `LEMMA_AT` and `TAG_AT`. */
  private readonly scratch = new Uint8Array(TAG_AT + LIMITS.tagBytes);
  private readonly scratchView = new DataView(this.scratch.buffer);
  private readonly last = { form: '', lemma: '', lemmaEnd: 0, lemmaId: -1, edit: -1 };
  private stemRows = new Int32Array(256);
  private readonly tagIds = new Map<string, number>();

  constructor(
    store: RowStore,
    { normalizes, keepsMorphemes }: { normalizes: boolean; keepsMorphemes: boolean },
  ) {
    this.store = store;
    this.bundles = new Bundles(normalizes);
    this.runs = new LemmaRuns(store, this.bundles);
    this.normalizes = normalizes;
    this.keepsMorphemes = keepsMorphemes;
  }

  normalize(text: string): string {
    return this.normalizes ? toNfc(text) : text;
  }

  add(entry: Entry): void {
    this.enterForm(entry);
    const { last, relativeRows } = this;
    const pattern = this.keepsMorphemes ? entry.morphemes : undefined;
    const tag = this.tagOf(entry);
    const row = relativeRows.intern(last.edit, tag, this.placesOf(entry), weightOf(entry), pattern);
    this.runs.add(last.lemmaId, row);
    this.rows++;
  }

  addStem(stem: ClassedStem): void {
    const place = this.bundles.placeOf(stem);
    const bundle = place?.known.get(place.key);
    if (bundle) {
      this.enterLemma({ form: stem.stem, lemma: stem.lemma, tag: '' });
      this.store.add(this.last.lemmaId, ~bundle.number);
      this.rows += bundle.entries;
      return;
    }
    const rows = this.rowsOfStem(stem);
    const entries = entryCount(stem);
    // The length of every enclitic counts, so each must be spelled.
    const mayRecur = place && entries > 0 && !hasEnclitic(stem);
    const made = mayRecur ? this.bundles.keep(place, rows, entries) : undefined;
    for (const row of made === undefined ? rows : [~made]) this.store.add(this.last.lemmaId, row);
    this.rows += entries;
  }

  addPacked(packed: PackedRows): void {
    const numbers = this.relativeRows.internAll(packed.relativeRows);
    const sets = packed.sets.map((set) => {
      const rows = set.map((row) => numbers[row]);
      const bundle = this.bundles.ofRun(rows, rows.length);
      return bundle === undefined ? rows : Int32Array.of(~bundle);
    });
    this.lemmas.internAll(packed.lemmas).forEach((lemma, index) => {
      for (const row of sets[packed.setOfLemma[index]]) this.store.add(lemma, row);
    });
    this.rows += packed.count;
  }

  /** Calls `visit` with the rows and bundles of each lemma, and lets go of them. The view is the visitor's to reorder. */
  drain(visit: (lemma: number, rows: Int32Array) => void): void {
    this.runs.flush();
    this.store.drain(visit);
  }

  private enterLemma(entry: Entry): void {
    const { last } = this;
    if (entry.lemma === last.lemma) return;
    last.form = last.lemma = '';
    last.lemmaEnd = this.encode(entry, 'lemma', LEMMA_AT, LIMITS.formBytes);
    last.lemmaId = this.lemmas.intern(this.scratchView, LEMMA_AT, last.lemmaEnd);
    last.lemma = entry.lemma;
  }

  /** A relative row for each form. It leaves the number of the lemma in `last`. */
  private rowsOfStem(classed: ClassedStem): Int32Array {
    const { last, relativeRows } = this;
    const rows = (this.stemRows = withRoom(this.stemRows, classed.forms.length));
    let count = 0;
    for (const { head, tail, chain, morphemes } of classed.forms) {
      const readings = classed.readings[chain];
      if (readings.length === 0) continue;
      const form = head + classed.stem + tail;
      this.enterForm({ form, lemma: classed.lemma, tag: '' });
      relativeRows.begin(last.edit, this.keepsMorphemes ? morphemes : undefined);
      for (const { tag, weight, places = classed.places } of readings) {
        const entry = { form, lemma: classed.lemma, tag, weight: classed.weight + weight, places };
        relativeRows.addReading(this.tagOf(entry), this.placesOf(entry), weightOf(entry));
      }
      rows[count++] = relativeRows.end();
    }
    return rows.subarray(0, count);
  }

  /** Checks an entry's form and lemma, and leaves the numbers of its lemma and its edit in `last`. */
  private enterForm(entry: Entry): void {
    const { last, relativeRows } = this;
    const { form, lemma } = entry;
    if (!form || !lemma)
      refuse(entry, `an empty ${form ? 'lemma' : 'form'}`, 'Give it one, or remove the entry.');
    this.enterLemma(entry);
    if (form !== last.form) {
      const formEnd = this.encode(entry, 'form', FORM_AT, LIMITS.formBytes);
      last.edit = relativeRows.edits.intern(
        this.scratchView,
        FORM_AT,
        formEnd,
        LEMMA_AT,
        last.lemmaEnd,
        relativeRows.expectedEdit,
      );
      last.form = form;
    }
  }

  private tagOf(entry: Entry): number {
    let tag = this.tagIds.get(entry.tag);
    if (tag === undefined) {
      const end = this.encode(entry, 'tag', TAG_AT, LIMITS.tagBytes);
      this.tagIds.set(entry.tag, (tag = this.relativeRows.tags.intern(this.scratchView, TAG_AT, end)));
    }
    return tag;
  }

  private placesOf({ form, places }: Entry): number {
    const bits = placeBits(places);
    if (bits !== AS_WORD) this.hasElements = true;
    if (bits & AS_ENCLITIC)
      this.longestEnclitic = Math.max(this.longestEnclitic, this.normalize(form).length);
    return bits;
  }

  addRow(row: ByteRow): void {
    const { bytes, formStart, formEnd, lemmaStart, lemmaEnd, tagStart, tagEnd, weight } = row;
    if (bytes !== this.source) {
      this.source = bytes;
      this.sourceView = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    const { sourceView: view, lemmas, relativeRows } = this;
    const isSameLemma =
      this.lastRowLemma >= 0 && lemmas.equals(this.lastRowLemma, view, lemmaStart, lemmaEnd);
    const isPlain =
      this.isPlainWord(formStart, formEnd) &&
      (isSameLemma || this.isPlainWord(lemmaStart, lemmaEnd)) &&
      tagEnd - tagStart <= LIMITS.tagBytes &&
      Number.isFinite(weight);
    if (!isPlain) return this.add(entryOfRow(row));
    if (!isSameLemma) this.lastRowLemma = lemmas.intern(view, lemmaStart, lemmaEnd);
    const edit = relativeRows.edits.intern(
      view,
      formStart,
      formEnd,
      lemmaStart,
      lemmaEnd,
      relativeRows.expectedEdit,
    );
    this.runs.add(
      this.lastRowLemma,
      relativeRows.intern(
        edit,
        relativeRows.tags.intern(view, tagStart, tagEnd, relativeRows.expectedTag),
        AS_WORD,
        weight,
      ),
    );
    this.rows++;
  }

  /** Whether a range of the current row can be stored as it stands. */
  private isPlainWord(start: number, end: number): boolean {
    return (
      end > start &&
      end - start <= LIMITS.formBytes &&
      !(this.normalizes && mayChangeInNfc(this.source, start, end))
    );
  }

  /** Writes a field of an entry to the scratch space, normalised unless it is the tag, and returns where it ends. */
  private encode(entry: Entry, field: 'form' | 'lemma' | 'tag', start: number, limit: number): number {
    const { scratch } = this;
    const text = entry[field];
    // Short Latin or Cyrillic text, which NFC never changes, is quicker to encode here than through a native call.
    let end = start;
    let at = 0;
    for (; at < text.length && at < 256; at++) {
      const unit = text.charCodeAt(at);
      if (unit >= 0x300 && (unit < 0x400 || unit >= 0x480)) break;
      if (unit > 0x7f) scratch[end++] = 0xc0 | (unit >> 6);
      scratch[end++] = unit > 0x7f ? 0x80 | (unit & 0x3f) : unit;
    }
    if (at === text.length) return end;
    if (!text.isWellFormed())
      refuse(entry, `half of a surrogate pair in its ${field}`, 'Cut text between characters only.');
    const normal = field === 'tag' ? text : this.normalize(text);
    const { read, written } = utf8.encodeInto(normal, scratch.subarray(start, start + limit));
    if (read < normal.length)
      refuse(entry, `a ${field} past the limit of ${limit} bytes`, 'Shorten it, or remove the entry.');
    return start + written;
  }
}
