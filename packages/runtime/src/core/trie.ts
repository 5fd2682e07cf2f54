/** Reads a text unit by unit, from state 0. */
export interface Acceptor {
  /** A final state's value, or -1. */
  readonly values: ArrayLike<number>;
  /** The state that `unit` leads to, or 0 if there is none. */
  step(state: number, unit: number): number;
}

const UNITS = 0x10000;

/** A map from texts to numbers that can be read unit by unit, and can grow. */
export class Trie implements Acceptor {
  readonly values = [-1];
  readonly #arcs = new Map<number, number>();

  /** Each text gets its index as its value. */
  constructor(texts: readonly string[] = []) {
    texts.forEach((text, index) => this.set(text, index));
  }

  step(state: number, unit: number): number {
    return this.#arcs.get(state * UNITS + unit) ?? 0;
  }

  set(text: string, value: number): void {
    let state = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      let next = this.step(state, unit);
      if (next === 0) {
        next = this.values.push(-1) - 1;
        this.#arcs.set(state * UNITS + unit, next);
      }
      state = next;
    }
    this.values[state] = value;
  }

  /** The value of the text from `start` on, or -1. */
  get(text: string, start = 0): number {
    let state = 0;
    for (let i = start; i < text.length; i++) {
      state = this.step(state, text.charCodeAt(i));
      if (state === 0) return -1;
    }
    return this.values[state];
  }
}
