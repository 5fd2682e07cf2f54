import type { Inflection } from '@lemmata/runtime';

/** All that an entry says but its lemma: a way to inflect that several words of a lexicon may share. */
export interface Shape {
  /** Differs between shapes, and orders them. */
  key: string;
  /** The readings that it gives a lemma. There are none if the lemma does not fit. */
  inflect(lemma: string): Inflection[];
  /** The entry of a lemma that fits. `model` is a word of the lexicon with this shape. */
  write(lemma: string, model: string): string;
}

/** An entry that the lexicon has. */
export interface Example {
  lemma: string;
  /** An entry that spells out forms of its own has none. */
  shape: Shape | undefined;
  inflect(): Inflection[];
}

/** An entry that the lexicon could get. */
export interface Draft {
  /** One line, which `Notation.read` takes. */
  entry: string;
  lemma: string;
  readings: Inflection[];
}

/** The forms that one cell of a paradigm should have. With none, the cell should not exist. */
export interface Correction {
  tag: string;
  /** The parts of the tag that tell the cell from the others of its paradigm. */
  features: string[];
  forms: string[];
}

/** How one lexicon writes its words: as entries of its grammar, or as triples. */
export interface Notation {
  kind: 'grammar' | 'triples';
  examples: readonly Example[];
  /** Throws an `InputError` if the entry is faulty or has no forms. */
  read(entry: string): Draft;
  /** The lines that a source file takes for an entry. */
  source(draft: Draft): string[];
  /** The entry with these cells spelled out, if the notation can say that. */
  correct(draft: Draft, corrections: readonly Correction[]): Draft | undefined;
}
