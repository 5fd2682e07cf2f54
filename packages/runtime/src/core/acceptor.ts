import type { Numbers } from '../format/section-reader.js';

/** Reads a text unit by unit, from state 0. */
export interface Acceptor {
  /** Every unit that its arcs have. */
  readonly alphabet: Numbers | number[];
  /** A final state's value, or -1. */
  readonly values: ArrayLike<number>;
  /** The state that `unit` leads to, or 0 if there is none. */
  step(state: number, unit: number): number;
}
