import { compareText } from '@lemmata/model';

/** A case that a measure failed on. */
export interface Miss {
  form: string;
  expected: string;
  found: string;
  count: number;
}

/** How one measure came out. */
export interface Score {
  hits: number;
  total: number;
  /** Not rounded. It is 0 when there was nothing to measure. */
  percent: number;
  /** The commonest first. */
  misses: Miss[];
}

/** Counts the hits and misses of one measure. */
export class Tally {
  #hits = 0;
  #total = 0;
  readonly #misses = new Map<string, Miss>();

  hit(count = 1): void {
    this.#hits += count;
    this.#total += count;
  }

  miss(form: string, expected: string, found: string, count = 1): void {
    this.#total += count;
    const key = `${form}\t${expected}`;
    const known = this.#misses.get(key);
    if (known) known.count += count;
    else this.#misses.set(key, { form, expected, found, count });
  }

  score(missLimit: number): Score {
    const misses = [...this.#misses.values()]
      .sort((a, b) => b.count - a.count || compareText(a.form, b.form) || compareText(a.expected, b.expected))
      .slice(0, missLimit);
    const percent = this.#total === 0 ? 0 : (100 * this.#hits) / this.#total;
    return { hits: this.#hits, total: this.#total, percent, misses };
  }
}
