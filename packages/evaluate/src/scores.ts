import { aligned, type Diagnostic, grouped } from '@lemmata/model';
import type { Score } from './tally.js';

type Scores = Record<string, Score>;

/** A table of the measures, with any further figures under them. */
export function formatScores(scores: Scores, figures: readonly [string, string][] = []): string {
  const rows = Object.entries(scores).map(([measure, { hits, total, percent }]) => [
    measure,
    `${percent.toFixed(2)}%`,
    `${grouped(hits)} of ${grouped(total)}`,
  ]);
  return aligned([...rows, ...figures], [1, 2]);
}

/** A table of the commonest misses for each measure that has some. */
export function formatMisses(scores: Scores): string {
  return Object.entries(scores)
    .filter(([, { misses }]) => misses.length > 0)
    .map(([measure, { misses }]) => {
      const rows = misses.map(({ count, form, expected, found }) => [grouped(count), form, expected, found]);
      return `\nMisses of ${measure}\n${aligned([['count', 'form', 'expected', 'found'], ...rows], [0])}`;
    })
    .join('');
}

/** An error for each measure that is below its least percentage. */
export function shortfalls(scores: Scores, thresholds: ReadonlyMap<string, number>): Diagnostic[] {
  return [...thresholds]
    .filter(([measure, least]) => scores[measure].percent < least)
    .map(([measure, least]) => {
      // Rounded down, or 97.999 would read "98.00%, below 98%".
      const percent = (Math.floor(scores[measure].percent * 100) / 100).toFixed(2);
      return { severity: 'error', message: `${measure} is ${percent}%, below the required ${least}%` };
    });
}
