import type { MorphemePattern } from './entry.js';

/**
 * Entries with what they share taken out: every form is a prefix, a stem and an ending. The compiler finds this
 * from the rows alone, and equal entries give equal numbers. Numbers index the table of the same name.
 */
export interface FactoredEntries {
  /** In code-unit order. */
  tags: readonly string[];
  /** The inflectional prefixes. The first is empty. */
  prefixes: readonly string[];
  /** The endings of forms and of lemmas, in code-unit order. */
  endings: readonly string[];
  patterns: readonly MorphemePattern[];
  slots: readonly Slot[];
  paradigms: readonly Paradigm[];
  lexemes: readonly Lexeme[];
  /** The lists of lexemes that share a stem. */
  classes: readonly Int32Array[];
  stems: Stems;
}

/** What a cell has besides its ending. */
export interface Slot {
  prefix: number;
  /** The format's place bits. Bit 1 says that the form is a word. */
  places: number;
  /** Heaviest first. A penalty is how much lighter a reading is than its lexeme. */
  readings: readonly { tag: number; penalty: number }[];
}

/** One item of each array a cell. */
export interface Paradigm {
  slots: Int32Array;
  endings: Int32Array;
  /** -1 where the source gave no morphemes. */
  patterns: Int32Array;
}

/** How a lemma uses a stem, the same for all that inflect alike. Most lemmas have one; `go` has a second for `went`. */
export interface Lexeme {
  paradigm: number;
  /** The lemma is the stem less `cut` UTF-16 units, plus the ending numbered `append`. */
  cut: number;
  append: number;
  weight: number;
}

/** The distinct stems in code-unit order. Stem `i` is `units[starts[i]]` up to `units[ends[i]]`. */
export interface Stems {
  units: Uint16Array;
  starts: Uint32Array;
  ends: Uint32Array;
  classes: Uint32Array;
}
