import { predicateOf } from '@lemmata/runtime/internal';

/** A test of tags. Parsing a tag is slow, so one that lacks a word of the filter is ruled out before that. */
export function tagFilter(filter: string): (tag: string) => boolean {
  const matches = predicateOf(filter);
  const words = filter.match(/\w+/g) ?? [];
  return (tag) => filter === '' || (words.every((word) => tag.includes(word)) && matches({ form: '', tag }));
}
