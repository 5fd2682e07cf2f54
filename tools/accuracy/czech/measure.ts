import { readFileSync } from 'node:fs';
import type { Lexicon } from '@lemmata/runtime';

export interface Share {
  name: string;
  count: number;
  total: number;
}

export interface Result {
  /** The first is the headline figure. */
  shares: Share[];
  misses: string[];
}

export type Measure = (lexicon: Lexicon, data: string, scratchFolder: string) => Result;

/** The rows of a tab-separated file that has two columns or more. */
export function rowsOf(file: string): string[][] {
  const lines = readFileSync(file, 'utf8').normalize().split(/\r?\n/);
  return lines.flatMap((line, index) => {
    if (line === '') return [];
    if (!line.includes('\t')) throw new Error(`${file}:${index + 1}: expected two tab-separated columns.`);
    return [line.split('\t')];
  });
}
