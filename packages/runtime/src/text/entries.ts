import type { Analysis, Hit } from '../core/analysis.js';
import type { Contents } from '../core/contents.js';
import { foldLetters } from '../core/folds.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { mayStartForm } from '../core/form-starts.js';
import { findAnyCase } from '../core/variants.js';
import type { ReadOptions } from './vocabulary.js';

export interface Weighted extends Analysis {
  /** Against the other readings of its form: 0 for the best, and less for the rest. */
  weight: number;
}

/** Rounded, since the last digits of a logarithm differ between engines. */
const weightOfScore = (score = 1): number => Math.round(4 * Math.log2(Math.max(score, 1e-9))) / 4;

function againstBest(readings: Weighted[]): Weighted[] {
  const best = readings[0]?.weight;
  for (const reading of readings) reading.weight = Math.min(0, reading.weight - best);
  return readings;
}

function weighted(hits: Hit[]): Weighted[] {
  const readings: Weighted[] = [];
  const repeats = hits.some(({ form }) => form !== hits[0].form);
  const seen = new Set<string>();
  for (const { lemma, tag, source, weight } of hits) {
    if (repeats && seen.has(`${lemma}\t${tag}`)) continue;
    if (repeats) seen.add(`${lemma}\t${tag}`);
    readings.push({ lemma, tag, source, weight: Math.floor(weight / 2) });
  }
  return againstBest(readings);
}

/** All that running text asks of a lexicon. */
export class Entries {
  readonly #lexicon: Lexicon;
  readonly #contents: Contents;
  readonly #options: ReadOptions;

  constructor(lexicon: Lexicon, options: ReadOptions) {
    this.#lexicon = lexicon;
    this.#contents = contentsOf(lexicon);
    this.#options = options;
  }

  /** The dictionary's readings of a form, in any case. */
  listed(form: string): Weighted[] {
    const contents = this.#contents;
    const normal = contents.normalize(form);
    const hits = findAnyCase(contents, normal);
    return weighted(this.#options.exact ? hits.filter((hit) => hit.form === normal) : hits);
  }

  /** The readings that `analyze` gives, in its order. */
  analyzed(form: string): Weighted[] {
    const listed = this.listed(form);
    if (this.#options.exact || (listed.length && !this.#options.ignoreDiacritics)) return listed;
    const analyses = this.#lexicon.analyze(form, this.#options).slice(listed.length);
    // A form that differs in diacritics stands behind every one that matches.
    const behind = listed.length ? listed.at(-1)!.weight - 1 : 0;
    const others = analyses.map((one) => ({ ...one, weight: behind + weightOfScore(one.score) }));
    return againstBest([...listed, ...others]);
  }

  /** The readings of a form where it may stand at one of `places`, as a clitic does. */
  at(form: string, places: number): Weighted[] {
    const contents = this.#contents;
    const hits = contents.search(foldLetters).hits(contents.forms, contents.normalize(form), places);
    return weighted(hits.sort((a, b) => b.weight - a.weight));
  }

  /** Whether an entry starts with a text, as it is, in small letters or with one capital. */
  startsWith(text: string): boolean {
    const { spelling } = this.#contents;
    const normal = this.#contents.normalize(text);
    if (mayStartForm(this.#contents, normal)) return true;
    const plain = spelling.plain(normal);
    const lower = spelling.lower(plain);
    return [plain, lower, plain.slice(0, 1) + lower.slice(1)].some(
      (variant, index, all) =>
        variant !== (all[index - 1] ?? normal) && mayStartForm(this.#contents, variant),
    );
  }
}
