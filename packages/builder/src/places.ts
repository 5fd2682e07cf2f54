import type { CompoundSettings } from '@lemmata/model';
import { AS_FIRST, AS_HOST, AS_LAST, AS_MIDDLE } from '@lemmata/runtime/internal';
import { tagFilter } from './tag-filter.js';

/** Where else the words of each tag may stand. Unless the settings say otherwise, any word may be last and take a clitic. */
export function placesOfTags(
  tags: readonly string[],
  { first = [], middle = first, last = [''], hosts = [''] }: CompoundSettings,
): number[] {
  const tests = (
    [
      [first, AS_FIRST],
      [middle, AS_MIDDLE],
      [last, AS_LAST],
      [hosts, AS_HOST],
    ] as const
  ).flatMap(([filters, bit]) => filters.map((filter) => ({ matches: tagFilter(filter), bit })));
  return tags.map((tag) => tests.reduce((bits, { matches, bit }) => (matches(tag) ? bits | bit : bits), 0));
}
