import { TAGSET_SECTION } from '../format/format.js';
import type { SectionReader } from '../format/section-reader.js';
import type { Analysis } from './analysis.js';
import type { Contents } from './contents.js';
import { FEATURE_SEPARATOR } from './generation.js';
import { WordCache } from './word-cache.js';

/** A row of the table that maps a lexicon's own tags to Universal Dependencies. */
export interface TagMapping {
  /** The row applies to the tags that have all these parts. A `*` stands for any characters. */
  parts: string[];
  /** Such as `NOUN`, `Number=Plur` or `DET|Poss=Yes`. */
  universal: string;
  /** If there are any, the row applies to these alone. */
  lemmas: string[];
}

export const UPOS: readonly string[] =
  'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X'.split(' ');

export const PART_SEPARATOR = /[|:;+,.\s]/;

function matchesPart(pieces: string[], part: string): boolean {
  if (pieces.length === 1) return part === pieces[0];
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    at = part.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return part.startsWith(pieces[0]) && part.slice(at).endsWith(pieces.at(-1)!);
}

/** The rows that apply to a tag, whatever its lemma. */
export function mappingsOf<Row extends TagMapping>(table: readonly Row[], tag: string): Row[] {
  const parts = tag.split(PART_SEPARATOR);
  return table.filter((row) =>
    row.parts.every((wanted) => parts.some((part) => matchesPart(wanted.split('*'), part))),
  );
}

export function readMappings(reader: SectionReader): TagMapping[] {
  const universals = reader.strings();
  const [parts, lemmas] = [reader.lists(universals.length), reader.lists(universals.length)];
  return universals.map((universal, row) => ({ universal, parts: parts[row], lemmas: lemmas[row] }));
}

/** The rows for each tag. */
function readTagset(reader: SectionReader): WordCache<TagMapping[]> {
  const table = readMappings(reader);
  return new WordCache((tag) => mappingsOf(table, tag));
}

/** A tag followed by what the lexicon's table, if it has one, makes of it: `nc|mp|NOUN|Gender=Masc|Number=Plur`. */
export function withUniversal(contents: Contents, tag: string, lemma = ''): string {
  const rowsOf = contents.section(TAGSET_SECTION, readTagset);
  let extended = tag;
  for (const { universal, lemmas } of rowsOf?.get(tag, 0) ?? [])
    if (lemmas.length === 0 || lemmas.includes(lemma)) extended += `|${universal}`;
  return extended;
}

/** The last word class that a tag names, or `X`. */
export function uposOf(tag: string): string {
  return tag.split(FEATURE_SEPARATOR).findLast((part) => UPOS.includes(part)) ?? 'X';
}

export function firstOfClass(contents: Contents, readings: Analysis[], upos: string): Analysis | undefined {
  return readings.find(({ tag, lemma }) => uposOf(withUniversal(contents, tag, lemma)) === upos);
}
