import { ListTable, withRoom } from '@lemmata/dafsa';
import { type CompoundSettings, Interner, type MorphemePattern } from '@lemmata/model';
import { AS_WORD } from '@lemmata/runtime/internal';
import { ByteTable } from './byte-table.js';
import { type Edit, EditTable } from './edit-table.js';
import { comparePatterns, PatternTable } from './pattern-table.js';
import { placesOfTags } from './places.js';
import { rankTexts } from './rank-texts.js';

/** A row less its lemma. The tag and the weight are in their final numbering. */
export interface RelativeRow {
  edit: Edit;
  tag: number;
  places: number;
  weight: number;
  pattern: MorphemePattern | undefined;
}

/** Whole weights below this are stored as they are. */
const MAX_WEIGHT = 2 ** 28;

const [EDIT, TAG, PLACES, WEIGHT, PATTERN] = [0, 1, 2, 3, 4];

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
  private readonly patterns = new PatternTable();
  private readonly rows = new ListTable();
  private readonly key = new Int32Array(5);
  /** The edit and the tag of the row that is likely to come next, or -1. */
  expectedEdit = -1;
  expectedTag = -1;
  private previous = 0;
  private successors = new Int32Array(256);
  /** By relative row, the object that last stood for its pattern. */
  private readonly patternObjects: (MorphemePattern | undefined)[] = [];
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
      pattern === this.patternObjects[row];
    if (!isExpected) {
      const { key } = this;
      key[EDIT] = edit;
      key[TAG] = tag;
      key[PLACES] = places;
      key[WEIGHT] = weight === 0 ? 0 : this.weights.intern(weight);
      key[PATTERN] = pattern ? this.patterns.intern(pattern) : -1;
      row = rows.intern(key);
      this.patternObjects[row] = pattern;
      if (row === this.successors.length) this.successors = withRoom(this.successors, row + 1);
      this.successors[this.previous] = row;
    }
    const next = this.successors[(this.previous = row)];
    this.expectedEdit = rows.item(next, EDIT);
    this.expectedTag = rows.item(next, TAG);
    return row;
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
  resolve(ids: Int32Array): RelativeRow[] {
    const merged = new Map<number, RelativeRow>();
    for (const id of ids) {
      const tag = this.tagRanks[this.rows.item(id, TAG)];
      const own = this.rows.item(id, PLACES);
      const places = own & AS_WORD ? own | (this.wordPlaces[tag] ?? 0) : own;
      const weight = this.finalWeights[this.rows.item(id, WEIGHT)];
      const patternId = this.rows.item(id, PATTERN);
      const pattern = patternId < 0 ? undefined : this.patterns.values[patternId];
      const key = this.rows.item(id, EDIT) * this.tags.size + tag;
      const same = merged.get(key);
      if (same) {
        same.places |= places;
        same.weight = Math.max(same.weight, weight);
        if (comparePatterns(pattern, same.pattern) > 0) same.pattern = pattern;
      } else {
        merged.set(key, { edit: this.edit(id), tag, places, weight, pattern });
      }
    }
    return [...merged.values()];
  }
}
