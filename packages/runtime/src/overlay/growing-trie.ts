import type { Acceptor } from '../core/acceptor.js';

const UNITS = 0x10000;

/** A set of texts that can be read unit by unit while it grows. */
export class GrowingTrie implements Acceptor {
  readonly values = [-1];
  readonly alphabet: number[] = [];
  readonly #arcs = new Map<number, number>();

  step(state: number, unit: number): number {
    return this.#arcs.get(state * UNITS + unit) ?? 0;
  }

  add(text: string): void {
    let state = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      let next = this.step(state, unit);
      if (next === 0) {
        next = this.values.length;
        this.values.push(-1);
        if (!this.alphabet.includes(unit)) this.alphabet.push(unit);
        this.#arcs.set(state * UNITS + unit, next);
      }
      state = next;
    }
    this.values[state] = 0;
  }
}
