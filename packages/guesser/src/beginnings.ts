import type { FactoredEntries, TailTrust } from '@lemmata/model';
import { runsOfStems } from './guesser.js';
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
  const prefixedOfClass = classes.map((members) =>
    members.reduce((sum, lexeme) => sum + Number(isPrefixed[lexemes[lexeme].paradigm]), 0),
  );
  const counts = new Map<string, typeof total>();
  runsOfStems(stems, length, (beginning, from, to) => {
    const own = { all: 0, prefixed: 0 };
    for (let stem = from; stem < to; stem++) {
      own.all += classes[stems.classes[stem]].length;
      own.prefixed += prefixedOfClass[stems.classes[stem]];
    }
    counts.set(beginning, own);
    total.all += own.all;
    total.prefixed += own.prefixed;
  });
  const leastShare = (MIN_RELATIVE_SHARE * total.prefixed) / total.all;
  return [...counts]
    .filter(([text, { all, prefixed }]) => text.length === length && prefixed >= leastShare * all)
    .map(([text]) => text.split('').reverse().join(''))
    .sort();
}
