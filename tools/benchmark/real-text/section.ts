import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { count, table, times } from '../table.js';

/** What every part of the benchmark is given. */
export interface Setting {
  /** For files of this run alone. */
  folder: string;
  /** The checkout of the first release. */
  release: string;
  runs: number;
  /** Only the answers count, so a little of each input will do. */
  isQuick: boolean;
}

const QUICK_LINES = 5000;
/** A short time needs more runs for a steady median. */
export const runsForOpening = ({ runs, isQuick }: Setting): number => (isQuick ? 1 : 2 * runs + 1);

/** Saves the input of a probe, and returns the file. */
export function saveLines({ folder, isQuick }: Setting, name: string, lines: string[]): string {
  const file = path.join(folder, name);
  writeFileSync(file, (isQuick ? lines.slice(0, QUICK_LINES) : lines).join('\n'));
  return file;
}

/** Costs, such as seconds or bytes: ours, and then each other's if it has one. */
export interface Comparison {
  measure: string;
  show: (cost: number) => string;
  costs: (number | undefined)[];
}

/** A Markdown table in which each other's cost is followed by how many times ours it is. */
export function comparisonTable(others: string[], comparisons: Comparison[]): string {
  const rows = comparisons.map(({ measure, show, costs }) => ({
    measure,
    values: costs.map((cost, i) =>
      cost === undefined ? '' : show(cost) + (i ? ` (${times(cost / costs[0]!)})` : ''),
    ),
  }));
  return table(['Lemmata', ...others], rows, false);
}

export const describeWords = (words: string[], source: string): string =>
  `the ${count(words.length)} words (${count(new Set(words).size)} distinct) of \`${source}\``;
