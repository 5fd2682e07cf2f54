import type { Bundles } from './bundles.js';
import type { RowStore } from './row-store.js';

/** A shorter run is not worth a bundle, and a longer one is cut. */
const [SHORTEST_RUN, LONGEST_RUN] = [8, 4096];

/**
 * Puts rows into the store. Tables mostly list a lemma's rows together, and those of lemmas that inflect alike in the
 * same order, so such a run is stored as one row, which has the complement of its bundle's number.
 */
export class LemmaRuns {
  private readonly run = new Int32Array(LONGEST_RUN);
  private length = 0;
  private lemma = -1;

  constructor(
    private readonly store: RowStore,
    private readonly bundles: Bundles,
  ) {}

  add(lemma: number, row: number): void {
    if (lemma !== this.lemma || this.length === LONGEST_RUN) this.flush();
    this.lemma = lemma;
    this.run[this.length++] = row;
  }

  /** Stores the last run. */
  flush(): void {
    const { store, run, length, lemma } = this;
    const bundle = length < SHORTEST_RUN ? undefined : this.bundles.ofRun(run, length);
    if (bundle !== undefined) store.add(lemma, ~bundle);
    else for (let at = 0; at < length; at++) store.add(lemma, run[at]);
    this.length = 0;
  }
}
