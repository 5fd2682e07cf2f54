import { seededRandom } from '../support/random.js';
import { linesOf } from '../support/rows.js';

const ZIPF_VOCABULARY = 20_000;

export function repeatTo(count: number, words: string[]): string[] {
  return Array.from({ length: Math.ceil(count / words.length) }, () => words).flat();
}

/** The distinct forms of a file of sorted rows, and the number of rows. */
export async function formsOf(sortedRows: string): Promise<{ forms: string[]; rows: number }> {
  const forms: string[] = [];
  let rows = 0;
  for await (const line of linesOf(sortedRows)) {
    const form = line.slice(0, line.indexOf('\t'));
    if (form !== forms.at(-1)) forms.push(form);
    rows++;
  }
  return { forms, rows };
}

export function randomForms(count: number, forms: string[], seed = 1): string[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => forms[Math.floor(random() * forms.length)]);
}

/** A stand-in for running text: random forms, ranked shortest first and drawn by Zipf's law. */
export function zipfText(count: number, forms: string[]): string[] {
  const vocabulary = randomForms(ZIPF_VOCABULARY, forms, 2).sort((a, b) => a.length - b.length);
  const random = seededRandom(3);
  return Array.from({ length: count }, () => vocabulary[Math.floor(ZIPF_VOCABULARY ** random()) - 1]);
}
