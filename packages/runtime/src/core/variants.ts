import { AS_WORD, isCapitalized } from '../format/format.js';
import { byWeight, type Hit } from './analysis.js';
import type { Contents } from './contents.js';
import { foldCase, foldDiacritics } from './folds.js';

/** Greek drops its accents in a word of capitals. */
const GREEK_CAPITALS = /^[Α-Ω]{2}/;

/**
 * The hits of a normalised word and its variants, heaviest first. A capital may always stand for a small letter.
 * Any other change of case or spelling is tried only for a word in capitals, or one that is not found otherwise.
 */
export function findAnyCase(contents: Contents, word: string): Hit[] {
  const { forms, spelling } = contents;
  const hits = forms.find(word, AS_WORD);
  if (hits.length && !isCapitalized(word)) return byWeight(hits);
  const lower = spelling.lower(word);
  if (lower !== word) forms.find(lower, AS_WORD, hits);
  if (!hits.length) {
    const plain = spelling.plain(word);
    if (plain !== word) return findAnyCase(contents, plain);
  }
  if (!hits.length || (lower !== word && word === word.toUpperCase())) {
    const fold = GREEK_CAPITALS.test(word) ? foldDiacritics : foldCase;
    for (const hit of contents.search(fold).hits(word, AS_WORD)) {
      if (hit.form !== word && hit.form !== lower) hits.push(hit);
    }
  }
  return byWeight(hits);
}
