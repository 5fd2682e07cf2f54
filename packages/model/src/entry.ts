import type { WrittenContextRule, WrittenMapping } from './context.js';
import type { Morph } from './morph.js';
import type { SpellingVariants } from './spelling.js';
import type { StemSink } from './classed-stem.js';

/** One reading of one form. */
export interface Entry {
  form: string;
  lemma: string;
  /** Opaque to the compiler, and may be empty. */
  tag: string;
  /** Heavier readings of a form come first. The default is 0, and duplicate rows keep their greatest weight. */
  weight?: number;
  /** Marks a user's reading, whose weight the builder raises as far as it must to outweigh all others. */
  comesFirst?: boolean;
  /** Makes the entry a word-formation element, which is never a word on its own. */
  places?: readonly Place[];
  /** Share one object among the forms that have the same pattern: sinks cache by identity. */
  morphemes?: MorphemePattern;
}

/** Where an element may stand: in a compound, as a clitic, or as a prefix that decides the word class. */
export const PLACES = ['first', 'middle', 'last', 'proclitic', 'enclitic', 'deciding'] as const;
export type Place = (typeof PLACES)[number];

export type MorphemeRole = 'prefix' | 'root' | 'suffix' | 'ending';

export interface Morpheme {
  /** The shape before spelling rules, with archiphonemes written `&name;`. */
  deep: string;
  /** The text in the form. It may be empty. */
  surface: string;
  role: MorphemeRole;
}

/**
 * A form's morphemes with the root left open, so that the words of a class share one pattern.
 * The root's surface is what `before` and `after` leave of the form. Its deep form is that text with
 * `rootCut` UTF-16 units taken off the end and `rootAppend` added.
 */
export interface MorphemePattern {
  before: readonly Morpheme[];
  rootCut: number;
  rootAppend: string;
  after: readonly Morpheme[];
}

/** An entry as ranges of valid UTF-8, so that a large table is read without a string for each row. */
export interface ByteRow {
  bytes: Uint8Array;
  formStart: number;
  formEnd: number;
  lemmaStart: number;
  lemmaEnd: number;
  tagStart: number;
  tagEnd: number;
  weight: number;
}

/** A linguist's hint for unknown words: one that ends in `ending` has a lemma that ends in `lemmaEnding`. */
export interface Endstring {
  ending: string;
  lemmaEnding: string;
  tag: string;
}

/**
 * Takes what the sources hold, in any order and with duplicates. The sink normalises the text.
 * It keeps no reference to an entry or a row, so a reader may reuse one object.
 */
export interface EntrySink extends StemSink {
  addRow(row: ByteRow): void;
  addDerivation(base: string, derived: string): void;
  addEndstring(endstring: Endstring): void;
  addMorph?(morph: Morph): void;
  /** Calls add up. A sink that makes no file may leave it out. */
  addSpelling?(variants: SpellingVariants): void;
  addTagset?(rows: readonly WrittenMapping[]): void;
  addContext?(rules: readonly WrittenContextRule[]): void;
}

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** The entry that a byte row spells, for sinks that work on strings. */
export function entryOfRow(row: ByteRow): Entry {
  const text = (start: number, end: number): string => utf8.decode(row.bytes.subarray(start, end));
  return {
    form: text(row.formStart, row.formEnd),
    lemma: text(row.lemmaStart, row.lemmaEnd),
    tag: text(row.tagStart, row.tagEnd),
    weight: row.weight,
  };
}
