import type { Lexicon } from '@lemmata/runtime';
import { LONGEST_WORD } from './proposer.js';

const MARK = /['’-]/g;

/** A word less the clitics that an apostrophe or a hyphen sets off: what `l'influenceur` lacks is `influenceur`. */
export function withoutClitics(word: string, lexicon: Lexicon): string {
  const isClitic = (text: string, place: 'proclitic' | 'enclitic'): boolean =>
    [text, text.replaceAll('’', "'")].some((written) =>
      lexicon
        .prefixes(written)
        .some(({ form, places }) => form.length === text.length && places.includes(place)),
    );
  for (const { index } of word.length <= LONGEST_WORD ? word.matchAll(MARK) : []) {
    if (index === 0 || index === word.length - 1) continue;
    if (isClitic(word.slice(0, index + 1), 'proclitic'))
      return withoutClitics(word.slice(index + 1), lexicon);
    if (isClitic(word.slice(index), 'enclitic')) return withoutClitics(word.slice(0, index), lexicon);
  }
  return word;
}
