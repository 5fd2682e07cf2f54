import { ListTable } from '@lemmata/dafsa';
import type { ClassedStem } from '@lemmata/model';
import { StemKeys } from './stem-keys.js';

/** Bundles are never spilled. Past these bounds, the stems of new ones are taken row by row. */
const MAX_BUNDLES = 1 << 20;
const MAX_BUNDLED_ROWS = 1 << 25;
/** Runs that need more room than this seldom recur. */
const MAX_ROWS_OF_RUNS = 1 << 22;

/** By key, a bundle with the number of entries that it stands for. */
type Known = Map<string, { number: number; entries: number }>;

/** Where the bundle is kept that some stem has, or will have. */
export interface BundlePlace {
  known: Known;
  key: string;
}

/** A bundle is the relative rows of a stem or of a run of entries, under one number. All the stems of a class with one key share it. */
export class Bundles {
  private readonly lists = new ListTable();
  private readonly classes = new WeakMap<
    object,
    { keys: StemKeys; byReadings: Map<object, Map<number | string, Known>> }
  >();
  private size = 0;
  private rows = 0;
  private rowsOfRuns = 0;

  constructor(private readonly normalizes: boolean) {}

  /** Nothing if the stem can share no bundle. */
  placeOf(stem: ClassedStem): BundlePlace | undefined {
    const { forms, readings, weight, places } = stem;
    let ofForms = this.classes.get(forms);
    if (!ofForms)
      this.classes.set(
        forms,
        (ofForms = { keys: new StemKeys(forms, this.normalizes), byReadings: new Map() }),
      );
    const key = ofForms.keys.keyOf(stem);
    if (key === undefined) return undefined;
    let byWeight = ofForms.byReadings.get(readings);
    if (!byWeight) ofForms.byReadings.set(readings, (byWeight = new Map()));
    const weightKey = places ? `${weight} ${places}` : weight;
    let known = byWeight.get(weightKey);
    if (!known) byWeight.set(weightKey, (known = new Map()));
    return { known, key };
  }

  /** Files the rows of the first stem with some key, and returns their bundle unless there is no room. */
  keep({ known, key }: BundlePlace, rows: Int32Array, entries: number): number | undefined {
    if (++this.size > MAX_BUNDLES || (this.rows += rows.length) > MAX_BUNDLED_ROWS) return undefined;
    const number = this.lists.intern(rows);
    known.set(key, { number, entries });
    return number;
  }

  /** The bundle of the first `length` rows, unless there is no more room. */
  ofRun(rows: Int32Array, length: number): number | undefined {
    if (this.rowsOfRuns > MAX_ROWS_OF_RUNS) return undefined;
    const known = this.lists.size;
    const bundle = this.lists.intern(rows, length);
    if (bundle === known) this.rowsOfRuns += length;
    return bundle;
  }

  /** A view, not a copy. */
  get(bundle: number): Int32Array {
    return this.lists.get(bundle);
  }
}
