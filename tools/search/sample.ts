import { isHeldOut, LexiconBuilder } from '@lemmata/compiler';
import type { Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';
import { seededRandom } from '../support/random.js';

export interface Word {
  lemma: string;
  forms: string[];
}

export interface Measurement {
  /** The headline share of forms, which `--min` judges. */
  percent: number;
  figures: [name: string, value: string][];
  misses: string[];
}

/** An even sample of the lemmas that `accepts` takes, each with its distinct forms. */
export function sampleWords(
  lexicon: Lexicon,
  { count, seed }: { count: number; seed: number },
  accepts: (lemma: string) => boolean = () => true,
): Word[] {
  const random = seededRandom(seed);
  const words: Word[] = [];
  let seen = 0;
  for (const [lemma, rows] of lemmasOf(lexicon)) {
    if (!accepts(lemma)) continue;
    const place = seen++ < count ? words.length : Math.floor(random() * seen);
    if (place < count) words[place] = { lemma, forms: [...new Set(rows.map(({ form }) => form))] };
  }
  if (words.length === 0) throw new Error('The lexicon has no lemma to measure.');
  return words;
}

/** The file that a lexicon's words give without the held-out lemmas, with a guesser that has never seen those. */
export function withoutHeldOut(lexicon: Lexicon): Uint8Array {
  const builder = new LexiconBuilder({ metadata: lexicon.info });
  for (const [lemma, rows] of lemmasOf(lexicon))
    if (!isHeldOut(lemma))
      for (const { form, tag, weight } of rows) builder.add({ form, lemma, tag, weight });
  return builder.finish().bytes;
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: number[]): string => (sum(values) / values.length).toFixed(2);
export const share = (count: number, total: number): string =>
  `${((100 * count) / total).toFixed(2)}%\t${count} of ${total}`;

export function quantile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(fraction * (values.length - 1))];
}
