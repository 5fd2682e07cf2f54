import type { Acceptor } from './acceptor.js';
import { append } from './maps.js';

/**
 * The trie of some texts, with each one's index as its value. A state gets its children when a walk first leaves it,
 * so opening a file costs nothing here, and the busy states lie together.
 */
export class Trie implements Acceptor {
  readonly values: number[] = [];
  readonly #texts: string[];
  readonly #isBackward: boolean | undefined;
  /** For each state: the unit that leads to it, how many lead there from the root, and the texts that pass through it. */
  readonly #units: number[] = [];
  readonly #depths: number[] = [];
  readonly #passing: number[][] = [];
  /** The range of each state's children. It starts at 0 until they are made. */
  readonly #firstChild: number[] = [];
  readonly #childrenEnd: number[] = [];

  /** A backward trie reads each text from its end. */
  constructor(texts: string[], isBackward?: boolean) {
    this.#texts = texts;
    this.#isBackward = isBackward;
    this.#addState(0, 0, [...texts.keys()]);
  }

  get alphabet(): number[] {
    return [...new Set(this.#texts.join('').split(''))].map((unit) => unit.charCodeAt(0));
  }

  step(state: number, unit: number): number {
    if (this.#firstChild[state] === 0) this.#addChildren(state);
    for (let child = this.#firstChild[state]; child < this.#childrenEnd[state]; child++)
      if (this.#units[child] === unit) return child;
    return 0;
  }

  #addChildren(state: number): void {
    const depth = this.#depths[state];
    const byUnit = new Map<number, number[]>();
    for (const index of this.#passing[state]) {
      const text = this.#texts[index];
      if (depth < text.length)
        append(byUnit, text.charCodeAt(this.#isBackward ? text.length - 1 - depth : depth), index);
    }
    this.#firstChild[state] = this.values.length;
    for (const [unit, passing] of byUnit) this.#addState(unit, depth + 1, passing);
    this.#childrenEnd[state] = this.values.length;
  }

  #addState(unit: number, depth: number, passing: number[]): void {
    this.values.push(passing.find((index) => this.#texts[index].length === depth) ?? -1);
    this.#units.push(unit);
    this.#depths.push(depth);
    this.#passing.push(passing);
    this.#firstChild.push(0);
    this.#childrenEnd.push(0);
  }
}
