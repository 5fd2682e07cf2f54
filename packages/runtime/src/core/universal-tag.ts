import type { Contents } from './contents.js';
import { FEATURE_SEPARATOR } from './generation.js';
import { uposOf, withUniversal } from './tagset.js';

/** A tag in the terms of Universal Dependencies. */
export interface ParsedTag {
  /** `X` if the tag names no word class. */
  upos: string;
  /** In alphabetical order. Several values of one feature are sorted and joined by commas. */
  features: Record<string, string>;
}

const FEATURE = /^([^=]+)=(.+)$/;

/** Reads the word classes and `Name=Value` parts of a tag. The last word class counts, and values add up. */
export function parseUniversal(tag: string): ParsedTag {
  const values = new Map<string, string[]>();
  for (const part of tag.split(FEATURE_SEPARATOR)) {
    const [, name, listed] = FEATURE.exec(part) ?? [];
    if (name) values.set(name, [...(values.get(name) ?? []), ...listed.split(',')]);
  }
  const names = [...values.keys()].sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  const features = names.map((name) => [name, [...new Set(values.get(name))].sort().join()]);
  return { upos: uposOf(tag), features: Object.fromEntries(features) };
}

export function parsedTag(contents: Contents, tag: string, lemma?: string): ParsedTag {
  return parseUniversal(withUniversal(contents, tag, lemma));
}
