import { ListTable, withRoom } from '@lemmata/dafsa';
import { type CompoundSettings, Interner, type MorphemePattern } from '@lemmata/model';
import { AS_WORD } from '@lemmata/runtime/internal';
import { ByteTable, type PackedBytes } from './byte-table.js';
import { type Edit, EditTable } from './edit-table.js';
import { comparePatterns, PatternTable } from './pattern-table.js';
import { placesOfTags } from './places.js';
import { rankTexts } from './rank-texts.js';

/** A tag and a weight in their final numbering. */
export interface WeighedTag {
  tag: number;
  weight: number;
}

/** The rows of a lemma that have one form, the same places and the same morphemes, less the lemma. */
export interface RelativeCell {
  edit: Edit;
  places: number;
  /** Its number in `patterns`, or -1. */
  pattern: number;
  /** In order of tag. */
  readings: WeighedTag[];
}

type Row = WeighedTag & Record<'edit' | 'places' | 'pattern', number>;

/** Relative rows with one reading each, and without places and morphemes, as plain data. */
export interface PackedRelativeRows {
  edits: PackedBytes;
  tags: PackedBytes;
  weights: number[];
  /** The edit, the tag and the weight of each. */
  rows: Int32Array[];
}

/** Whole weights below this are stored as they are. */
const MAX_WEIGHT = 2 ** 28;

/** A row is an edit and a pattern, and then one reading or more. These are the places of the first. */
const [EDIT, PATTERN, TAG, PLACES, WEIGHT] = [0, 1, 2, 3, 4];
const READING = 3;

/** Only the order of weights matters, so fractions and huge numbers give way to their ranks. */
function wholeWeights(weights: readonly number[]): readonly number[] {
  if (weights.every((weight) => Number.isInteger(weight) && Math.abs(weight) < MAX_WEIGHT)) return weights;
  const ascending = Array.from(Float64Array.from(weights).sort());
  const ranks = new Map(ascending.map((weight, rank) => [weight, rank]));
  return weights.map((weight) => ranks.get(weight)! - ranks.get(0)!);
}

/**
 * Numbers the relative rows. A language has few of them, so a row shrinks to its lemma's number and its relative row's.
 * Sources list a paradigm's rows in one order, so the one that last followed the previous one is tried first.
 */
export class RelativeRows {
  readonly edits = new EditTable();
  readonly tags = new ByteTable();
  private readonly weights = new Interner<number>();
  readonly patterns = new PatternTable();
  private readonly rows = new ListTable();
  private key = new Int32Array(64);
  private keyLength = 0;
  /** The edit and the tag of the row that is likely to come next, or -1. */
  expectedEdit = -1;
  expectedTag = -1;
  private previous = 0;
  private successors = new Int32Array(256);
  private tagRanks: number[] = [];
  /** By tag, the further places of a word. */
  private wordPlaces: number[] = [];
  private finalWeights: readonly number[] = [];

  constructor() {
    this.weights.intern(0);
  }

  get heaviestWeight(): number {
    return this.weights.values.reduce((most, weight) => Math.max(most, weight));
  }

  intern(edit: number, tag: number, places: number, weight: number, pattern?: MorphemePattern): number {
    const { rows } = this;
    let row = this.successors[this.previous];
    const isExpected =
      edit === this.expectedEdit &&
      tag === this.expectedTag &&
      places === rows.item(row, PLACES) &&
      weight === this.weights.values[rows.item(row, WEIGHT)] &&
      rows.item(row, PATTERN) === this.numberOf(pattern) &&
      this.readingCount(row) === 1;
    if (!isExpected) {
      this.begin(edit, pattern);
      this.addReading(tag, places, weight);
      row = this.end();
      if (row >= this.successors.length) this.successors = withRoom(this.successors, row + 1);
      this.successors[this.previous] = row;
    }
    const next = this.successors[(this.previous = row)];
    this.expectedEdit = rows.item(next, EDIT);
    this.expectedTag = rows.item(next, TAG);
    return row;
  }

  /** Starts a row with all the readings of one form, which is less to number and to sort than a row for each. */
  begin(edit: number, pattern: MorphemePattern | undefined): void {
    this.key[EDIT] = edit;
    this.key[PATTERN] = this.numberOf(pattern);
    this.keyLength = TAG;
  }

  addReading(tag: number, places: number, weight: number): void {
    if (this.keyLength + READING > this.key.length) this.key = withRoom(this.key, this.keyLength + READING);
    this.key[this.keyLength++] = tag;
    this.key[this.keyLength++] = places;
    this.key[this.keyLength++] = weight === 0 ? 0 : this.weights.intern(weight);
  }

  end(): number {
    return this.rows.intern(this.key, this.keyLength);
  }

  readingCount(id: number): number {
    return (this.rows.lengthOf(id) - TAG) / READING;
  }

  pack(): PackedRelativeRows {
    const { rows } = this;
    const column = (field: number): Int32Array =>
      new Int32Array(rows.size).map((_, id) => rows.item(id, field));
    const [edits, tags] = [this.edits.table.pack(), this.tags.pack()];
    return { edits, tags, weights: this.weights.values, rows: [EDIT, TAG, WEIGHT].map(column) };
  }

  /** The numbers that packed rows have here. */
  internAll(packed: PackedRelativeRows): Int32Array {
    const edits = this.edits.table.internAll(packed.edits);
    const tags = this.tags.internAll(packed.tags);
    const [editOf, tagOf, weightOf] = packed.rows;
    return editOf.map((edit, id) =>
      this.intern(edits[edit], tags[tagOf[id]], AS_WORD, packed.weights[weightOf[id]]),
    );
  }

  /** Ends the intake, and returns the tags in their final order. */
  close(compounds: CompoundSettings | undefined): string[] {
    const tags = Array.from({ length: this.tags.size }, (_, id) => this.tags.text(id));
    const { sorted, ranks } = rankTexts(tags);
    this.tagRanks = ranks;
    if (compounds) this.wordPlaces = placesOfTags(sorted, compounds);
    this.finalWeights = wholeWeights(this.weights.values);
    return sorted;
  }

  edit(id: number): Edit {
    return this.edits.get(this.rows.item(id, EDIT));
  }

  /** The relative rows of one lemma. Those for the same form and tag merge: greatest weight, all places, fullest history. */
  resolve(ids: Int32Array): RelativeCell[] {
    const rows: Row[] = [];
    for (let at = 0; at < ids.length; at++)
      for (let reading = 0; reading < this.readingCount(ids[at]); reading++)
        rows.push(this.rowOf(ids[at], READING * reading));
    rows.sort((a, b) => a.edit - b.edit || a.tag - b.tag);
    const cells: RelativeCell[] = [];
    let firstOfForm = 0;
    for (let at = 0; at < rows.length;) {
      const row = rows[at];
      if (at > 0 && row.edit !== rows[at - 1].edit) firstOfForm = cells.length;
      for (at++; at < rows.length && rows[at].edit === row.edit && rows[at].tag === row.tag; at++)
        this.merge(row, rows[at]);
      const { places, pattern } = row;
      let cell = firstOfForm;
      while (cell < cells.length && (cells[cell].places !== places || cells[cell].pattern !== pattern))
        cell++;
      if (cell < cells.length) cells[cell].readings.push(row);
      else cells.push({ edit: this.edits.get(row.edit), places, pattern, readings: [row] });
    }
    return cells;
  }

  private numberOf(pattern: MorphemePattern | undefined): number {
    return pattern ? this.patterns.intern(pattern) : -1;
  }

  private rowOf(id: number, offset: number): Row {
    const { rows } = this;
    const tag = this.tagRanks[rows.item(id, offset + TAG)];
    const own = rows.item(id, offset + PLACES);
    return {
      edit: rows.item(id, EDIT),
      tag,
      places: own & AS_WORD ? own | (this.wordPlaces[tag] ?? 0) : own,
      weight: this.finalWeights[rows.item(id, offset + WEIGHT)],
      pattern: rows.item(id, PATTERN),
    };
  }

  private merge(row: Row, other: Row): void {
    const { values } = this.patterns;
    row.places |= other.places;
    row.weight = Math.max(row.weight, other.weight);
    if (comparePatterns(values[other.pattern], values[row.pattern]) > 0) row.pattern = other.pattern;
  }
}
