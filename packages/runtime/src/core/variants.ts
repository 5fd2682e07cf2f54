import { AS_WORD } from '../format/format.js';
import { heaviestFirst, type Hit } from './analysis.js';
import type { Contents } from './contents.js';
import { foldCase } from './folded-search.js';

/**
 * The hits of a normalised word and its case variants, heaviest first. A capital may always stand for a small letter.
 * Any other change of case is tried only for a word in capitals, or one that is not found otherwise.
 */
export function findAnyCase(contents: Contents, word: string): Hit[] {
  const { forms } = contents;
  const lower = word.toLowerCase();
  const hits = forms.hits(forms.walk(word), word, AS_WORD);
  if (lower !== word) forms.hits(forms.walk(lower), lower, AS_WORD, hits);
  if (!hits.length || (lower !== word && word === word.toUpperCase())) {
    for (const hit of contents.search(foldCase).hits(forms, word, AS_WORD)) {
      if (hit.form !== word && hit.form !== lower) hits.push(hit);
    }
  }
  return hits.sort(heaviestFirst);
}
