import type { PlaceName } from './stored.js';

export interface Cell {
  form: string;
  tag: string;
  /** For a part of compounds or a clitic: the places that it gained or lost. A word has none. */
  places?: PlaceName[];
}

/** How the readings of one lemma differ. A changed reading keeps its form and has another tag. */
export interface LemmaDifference {
  lemma: string;
  added: Cell[];
  removed: Cell[];
  changed: { form: string; oldTag: string; newTag: string }[];
}

/** A form that kept its first reading, but no longer has it first. */
export interface FirstReadingChange {
  form: string;
  before: { lemma: string; tag: string };
  after: { lemma: string; tag: string };
}

/** How many of a lemma's readings differ in one respect, and one of them. */
export interface DetailChange<Value> {
  lemma: string;
  count: number;
  example: { form: string; tag: string; before: Value; after: Value };
}

export interface DerivationChange {
  base: string;
  derived: string;
  state: 'added' | 'removed';
}

export interface SectionChange {
  /** The name that `lemmata info` gives it, or the four letters of one that this version does not know. */
  section: string;
  state: 'added' | 'removed' | 'changed';
  /** What differs in it, where that can be told. Each starts with `+`, `-` or `!`. */
  details: string[];
}

/** Each way in which two lexicons can differ, with what tells of one such difference. */
export interface ChangeKinds {
  lemmas: LemmaDifference;
  firstReadings: FirstReadingChange;
  weights: DetailChange<number>;
  morphemes: DetailChange<string>;
  derivations: DerivationChange;
  sections: SectionChange;
}

export type Change = {
  [Kind in keyof ChangeKinds]: { kind: Kind; change: ChangeKinds[Kind] };
}[keyof ChangeKinds];
