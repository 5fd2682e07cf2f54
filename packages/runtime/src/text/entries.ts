import { type Analysis, byWeight, distinct, type Hit } from '../core/analysis.js';
import { analyze, type AnalyzeOptions } from '../core/analyzer.js';
import type { Contents } from '../core/contents.js';
import { mayStartForm } from '../core/form-starts.js';
import { findAnyCase } from '../core/variants.js';

export interface Weighted extends Analysis {
  /** Against the other readings of its form: 0 for the best, and less for the rest. */
  weight: number;
}

/** Rounded, since the last digits of a logarithm differ between engines. */
const weightOfScore = (score = 1): number => Math.round(4 * Math.log2(score || 1e-9)) / 4;

/** Changes the weights of some hits, the heaviest first, to those of `Weighted`. */
function weighted(hits: Hit[]): Weighted[] {
  const best = Math.floor(hits[0]?.weight / 2);
  for (const hit of hits) hit.weight = Math.floor(hit.weight / 2) - best;
  return hits.every(({ form }) => form === hits[0].form) ? hits : (distinct(hits) as Hit[]);
}

/** All that running text asks of a lexicon. */
export class Entries {
  readonly #contents: Contents;
  readonly #options: AnalyzeOptions;

  constructor(contents: Contents, options: AnalyzeOptions) {
    this.#contents = contents;
    this.#options = options;
  }

  /** The dictionary's readings of a form, in any case. */
  listed(form: string): Weighted[] {
    return weighted(findAnyCase(this.#contents, this.#contents.normalize(form)));
  }

  /** The readings that `analyze` gives, in its order. */
  analyzed(form: string, listed = this.listed(form)): Weighted[] {
    if (listed.length && !this.#options.ignoreDiacritics) return listed;
    const others = analyze(this.#contents, form, this.#options, listed as Hit[]).slice(listed.length);
    // A form that differs in diacritics stands behind every one that matches.
    const base = listed.length ? listed.at(-1)!.weight - 1 : -weightOfScore(others[0]?.score);
    for (const other of others)
      listed.push(Object.assign(other, { weight: Math.min(0, base + weightOfScore(other.score)) }));
    return listed;
  }

  /** The readings of a form where it may stand at one of `places`, as a clitic does. */
  at(form: string, places: number): Weighted[] {
    return weighted(
      byWeight(this.#variants(form).flatMap((variant) => this.#contents.forms.find(variant, places))),
    );
  }

  /** False if no entry starts with a text. */
  startsWith(text: string): boolean {
    return this.#variants(text).some((variant) => mayStartForm(this.#contents, variant));
  }

  /** A text as it is, and plainly spelled in small letters and with one capital. */
  #variants(text: string): string[] {
    const { spelling } = this.#contents;
    const normal = this.#contents.normalize(text);
    const plain = spelling.plain(normal);
    const lower = spelling.lower(plain);
    return lower === normal
      ? [normal]
      : [...new Set([normal, plain, lower, plain.slice(0, 1) + lower.slice(1)])];
  }
}
