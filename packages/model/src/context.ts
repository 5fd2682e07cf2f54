import type { Diagnostic } from './diagnostic.js';

/** Where a thing was written, for the diagnostics that only the whole lexicon can give. */
export type Origin = Pick<Diagnostic, 'position' | 'excerpt'>;

/** A row of the table that maps a lexicon's tags to Universal Dependencies. */
export interface WrittenMapping {
  parts: string[];
  universal: string;
  lemmas: string[];
  origin: Origin;
}

export interface WrittenFeature {
  /** Absent where a value stands alone. */
  name?: string;
  values: string[];
  negated: boolean;
  variable?: string;
  origin: Origin;
}

export interface WrittenItem {
  lemmas: string[];
  forms: string[];
  /** Empty for any word. */
  types: string[];
  features: WrittenFeature[];
  repeats: boolean;
}

/** A line of a grammar's `Context` section. */
export interface WrittenContextRule {
  items: WrittenItem[];
  weight: number;
  origin: Origin;
}
