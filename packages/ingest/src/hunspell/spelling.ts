import type { SpellingVariants } from '@lemmata/model';
import { toNfc } from '@lemmata/runtime/internal';
import type { AffixFile } from './affix-file.js';

/** Some dictionaries turn foreign letters into a digit, so that the checker passes such words as numbers. */
function hidesLetters([typed, stored]: string[]): boolean {
  return /^[\p{Ll}\p{Lu}\p{Lo}]+$/u.test(typed) && /^\d+$/.test(stored);
}

/** What IGNORE, ICONV and OCONV mean for queries, once the forms are stored as OCONV spells them. */
export function spellingVariants(affixes: AffixFile): SpellingVariants {
  const { ICONV, OCONV } = affixes.conversions;
  const pairs = [
    ...ICONV.replacements.map(({ from, to }) => [from, OCONV.apply(affixes.withoutIgnored(to))]),
    ...OCONV.replacements.map(({ from, to }) => [from, to]),
  ];
  const vanishing = pairs.filter(([typed, stored]) => stored === '' && [...typed].length === 1);
  return {
    ignore: affixes.ignored + vanishing.map(([typed]) => typed).join(''),
    equivalents: pairs.filter(
      (pair) => pair[1] !== '' && toNfc(pair[0]) !== toNfc(pair[1]) && !hidesLetters(pair),
    ),
  };
}
