import type { Contents } from './contents.js';
import { withUniversal } from './tagset.js';

/** A tag in the terms of Universal Dependencies. */
export interface ParsedTag {
  /** `X` if the tag names no word class. */
  upos: string;
  /** In alphabetical order. Several values of one feature are sorted and joined by commas. */
  features: Record<string, string>;
}

export const UPOS: readonly string[] =
  'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X'.split(' ');

const FEATURE = /^([^=]+)=(.+)$/;

/** Reads the word classes and `Name=Value` parts of a tag. The last word class counts, and values add up. */
export function parseUniversal(tag: string): ParsedTag {
  let upos = 'X';
  const values = new Map<string, string[]>();
  for (const part of tag.split(/[|:;+\s]/)) {
    const [, name, listed] = FEATURE.exec(part) ?? [];
    if (name) values.set(name, [...(values.get(name) ?? []), ...listed.split(',')]);
    else if (UPOS.includes(part)) upos = part;
  }
  const names = [...values.keys()].sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  const features = names.map((name) => [name, [...new Set(values.get(name))].sort().join()]);
  return { upos, features: Object.fromEntries(features) };
}

export function parsedTag(contents: Contents, tag: string, lemma?: string): ParsedTag {
  return parseUniversal(withUniversal(contents, tag, lemma));
}
