import type { Dictionary } from '../core/dictionary.js';
import { cached } from '../core/maps.js';
import { isCapitalized } from '../format/format.js';

/** The stems that end alike: each state from which that text leads to a final one, with that one's class. */
export interface StemEnd {
  states: number[];
  classes: number[];
  /** For each lexeme, how many of the stems start with a small letter, and how many with a capital. */
  lexemes: Map<number, [small: number, capital: number]>;
}

/** Longer ends are quick to find, and too many to keep. */
const MAX_KEPT_UNITS = 2;

/** Counts stems by their last letters. It reads the automaton backwards, so the file needs no index for it. */
export class StemEnds {
  readonly #dictionary: Dictionary;
  /** The arcs into a state form a chain from `#lastArc`, through `#previousArc`, to -1. */
  readonly #lastArc: Int32Array;
  readonly #previousArc: Int32Array;
  readonly #source: Int32Array;
  /** Two numbers a state: the paths from the root that start with a small letter, and with a capital. */
  readonly #paths: Float64Array;
  readonly #kept = new Map<string, StemEnd>();

  constructor(dictionary: Dictionary) {
    const { values, firstArc, targets, units } = dictionary.stems;
    this.#dictionary = dictionary;
    this.#lastArc = new Int32Array(values.length).fill(-1);
    this.#previousArc = new Int32Array(targets.length);
    this.#source = new Int32Array(targets.length);
    const paths = new Float64Array(2 * values.length);
    this.#paths = paths;
    const waiting = new Int32Array(values.length);
    for (const target of targets) waiting[target]++;
    const ready = [0];
    while (ready.length) {
      const state = ready.pop()!;
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const target = targets[arc];
        this.#source[arc] = state;
        this.#previousArc[arc] = this.#lastArc[target];
        this.#lastArc[target] = arc;
        if (!state) paths[2 * target + Number(isCapitalized(String.fromCharCode(units[arc])))]++;
        paths[2 * target] += paths[2 * state];
        paths[2 * target + 1] += paths[2 * state + 1];
        if (--waiting[target] === 0) ready.push(target);
      }
    }
    const states = [...values.keys()].filter((state) => values[state] >= 0);
    this.#kept.set(
      '',
      this.#counted(
        states,
        states.map((state) => values[state]),
      ),
    );
  }

  /** The stems that share no unit with the end of `stem`, at least one, at least two, and so on while there are any. */
  along(stem: string, most: number): StemEnd[] {
    const ends = [this.#kept.get('')!];
    for (let length = 1; length <= Math.min(most, stem.length); length++) {
      const text = stem.slice(-length);
      const end = this.#kept.get(text) ?? this.#longer(ends[length - 1], text.charCodeAt(0));
      if (!end.states.length) break;
      if (length <= MAX_KEPT_UNITS) this.#kept.set(text, end);
      ends.push(end);
    }
    return ends;
  }

  #longer(shorter: StemEnd, unit: number): StemEnd {
    const { units } = this.#dictionary.stems;
    const states: number[] = [];
    const classes: number[] = [];
    shorter.states.forEach((state, i) => {
      for (let arc = this.#lastArc[state]; arc >= 0; arc = this.#previousArc[arc]) {
        if (units[arc] !== unit) continue;
        states.push(this.#source[arc]);
        classes.push(shorter.classes[i]);
      }
    });
    return this.#counted(states, classes);
  }

  #counted(states: number[], classes: number[]): StemEnd {
    const { firstMember, members } = this.#dictionary;
    const add = (counts: StemEnd['lexemes'], key: number, small: number, capital: number): void => {
      const sums = cached(counts, key, (): [number, number] => [0, 0]);
      sums[0] += small;
      sums[1] += capital;
    };
    const byClass: StemEnd['lexemes'] = new Map();
    // The root stands for a stem that is this end and no more.
    states.forEach((state, i) =>
      add(byClass, classes[i], state ? this.#paths[2 * state] : 1, this.#paths[2 * state + 1]),
    );
    const lexemes: StemEnd['lexemes'] = new Map();
    for (const [stemClass, [small, capital]] of byClass)
      for (let at = firstMember[stemClass]; at < firstMember[stemClass + 1]; at++)
        add(lexemes, members[at], small, capital);
    return { states, classes, lexemes };
  }
}
