import { LexiconBuilder } from '@lemmata/builder';
import { Lexicon } from '../core/lexicon.js';
import { entry } from './lexicons.js';

/** The bytes of a lexicon with a guesser. Endstrings are written `ending|lemmaEnding|tag`. */
export function compileGuesser(rows, { endstrings = [], report = undefined, ...guesser } = {}) {
  const builder = new LexiconBuilder({ guesser, report });
  for (const row of rows) builder.add(entry(row));
  for (const [ending, lemmaEnding, tag] of endstrings.map((text) => text.split('|')))
    builder.addEndstring({ ending, lemmaEnding, tag });
  return builder.finish().bytes;
}

export const openGuesser = (rows, options) => Lexicon.open(compileGuesser(rows, options));

/** Distinct made-up stems of six letters, such as `badoba`. None ends in another. */
export function stems(count, first = 0) {
  const syllable = (n) => 'bdfgklmprt'[n % 10] + 'aou'[Math.floor(n / 10) % 3];
  return Array.from({ length: count }, (_, i) => {
    const n = first + i;
    return syllable(Math.floor(n / 30)) + syllable(7 * n) + syllable(n);
  });
}

/** The rows of some stems. In each cell, `_` stands for the stem. */
export const inflected = (some, ...cells) =>
  some.flatMap((stem) => cells.map((cell) => cell.replaceAll('_', stem)));

export const capitalized = (words) => words.map((word) => word[0].toUpperCase() + word.slice(1));
