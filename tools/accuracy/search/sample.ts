import { seededRandom } from '../../support/random.js';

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

const SAMPLE_SIZE = 1000;

/** An even sample of some lemmas, each with its distinct forms. */
export function sampleWords(lemmas: Iterable<[string, { form: string }[]]>, seed: number): Word[] {
  const random = seededRandom(seed);
  const words: Word[] = [];
  let seen = 0;
  for (const [lemma, rows] of lemmas) {
    const place = seen++ < SAMPLE_SIZE ? words.length : Math.floor(random() * seen);
    if (place < SAMPLE_SIZE) words[place] = { lemma, forms: [...new Set(rows.map(({ form }) => form))] };
  }
  if (words.length === 0) throw new Error('The lexicon has no lemma to measure.');
  return words;
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: number[]): string => (sum(values) / values.length).toFixed(2);
export const share = (count: number, total: number): string =>
  `${((100 * count) / total).toFixed(2)}%\t${count} of ${total}`;

export function quantile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(fraction * (values.length - 1))];
}
