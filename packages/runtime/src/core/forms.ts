import type { Analysis, Hit } from './analysis.js';

/** All the forms of a lexicon, as an automaton over UTF-16 units. State 0 is the dead end. */
export interface Forms {
  readonly root: number;
  /** The state that `unit` leads to. */
  step(state: number, unit: number): number;
  /** The state that a text leads to, read from `start` on, from the root or another state. */
  walk(text: string, start?: number, from?: number): number;
  /** Appends the readings of exactly this form, where it may stand at one of `places`. */
  find(form: string, places: number, hits?: Hit[]): Hit[];
  /** The readings, as a word, of the form that led to a state, heaviest first. */
  analyses(state: number, form: string): Analysis[];
  /** Appends the readings of the form that led to a state, where it may stand at one of `places`. */
  hits(state: number, form: string, places: number, hits?: Hit[]): Hit[];
}
