import type { FactoredEntries, TailTrust } from '@lemmata/model';
import { stemText } from './guesser.js';
import { BROUGHT_BY_PREFIX } from './tail-trust.js';

/** A beginning is kept if its lemmas have a tag that prefixes bring at least this often, relative to all lemmas. */
const MIN_RELATIVE_SHARE = 0.6;

/**
 * Finds the beginnings of `length` units that leave room for the tags that prefixes bring: a Polish verb
 * in `za-` may well be perfective, and one in `ce-` hardly, whatever the verbs that end like it are.
 * They come as keys: reversed, and in ascending order.
 */
export function findPrefixedBeginnings(
  { stems, classes, lexemes }: FactoredEntries,
  tagsOf: number[][],
  trust: readonly TailTrust[],
  length: number,
): string[] {
  const isPrefixed = tagsOf.map((tags) => tags.some((tag) => trust[tag] === BROUGHT_BY_PREFIX));
  if (!isPrefixed.includes(true)) return [];
  const total = { all: 0, prefixed: 0 };
  const counts = new Map<string, typeof total>();
  stems.classes.forEach((stemClass, stem) => {
    const beginning = stemText(stems, stem).slice(0, length);
    if (!counts.has(beginning)) counts.set(beginning, { all: 0, prefixed: 0 });
    for (const lexeme of classes[stemClass]) {
      for (const count of [total, counts.get(beginning)!]) {
        count.all++;
        if (isPrefixed[lexemes[lexeme].paradigm]) count.prefixed++;
      }
    }
  });
  const leastShare = (MIN_RELATIVE_SHARE * total.prefixed) / total.all;
  return [...counts]
    .filter(([text, { all, prefixed }]) => text.length === length && prefixed >= leastShare * all)
    .map(([text]) => text.split('').reverse().join(''))
    .sort();
}
