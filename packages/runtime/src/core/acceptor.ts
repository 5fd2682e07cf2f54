/** Reads a text unit by unit, from state 0. */
export interface Acceptor {
  /** A final state's value, or -1. */
  readonly values: ArrayLike<number>;
  /** The state that `unit` leads to, or 0 if there is none. */
  step(state: number, unit: number): number;
}
