import { STATE_FLAG_BITS, STATE_IS_FINAL, STATE_IS_SHARED } from '../format/format.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';
import type { Acceptor } from './acceptor.js';

/** An acyclic automaton over UTF-16 units. Arcs lead to higher-numbered states, so the root is 0. */
export class Automaton implements Acceptor {
  readonly alphabet: Numbers;
  /** State `s` has the arcs from `firstArc[s]` up to `firstArc[s + 1]`, in ascending order of unit. */
  readonly firstArc: Numbers;
  readonly units: Numbers;
  readonly targets: Numbers;
  /** A final state's value, or -1. */
  readonly values: Numbers;

  /** Unpacks the next streams of a section, in place. Final states must hold values below `valueLimit`. */
  constructor(reader: SectionReader, valueLimit: number) {
    this.alphabet = reader.numbers(0x10000);
    this.values = reader.numbers();
    this.units = reader.numbers(this.alphabet.length);
    this.targets = reader.numbers(this.values.length, this.units.length);
    this.firstArc = new Int32Array(this.values.length + 1);
    reader.check(link(this, reader.numbers(valueLimit)));
  }

  /** The state that `unit` leads to, or 0 if there is none: no arc leads to the root. */
  step(state: number, unit: number): number {
    let low = this.firstArc[state];
    let high = this.firstArc[state + 1];
    while (low < high) {
      const arc = (low + high) >>> 1;
      if (this.units[arc] === unit) return this.targets[arc];
      if (this.units[arc] < unit) low = arc + 1;
      else high = arc;
    }
    return 0;
  }

  /** The value of a key, or -1. */
  get(key: string): number {
    let state = 0;
    for (let i = 0; i < key.length; i++) {
      state = this.step(state, key.charCodeAt(i));
      if (state === 0) return -1;
    }
    return this.values[state];
  }
}

/**
 * Goes through the states from last to first, and turns shapes into values, labels into units, and references into targets.
 * A reference of 0 takes the latest state that has no parent yet, and any other counts the shared states. Either way
 * the target is complete already, so no file can hold a cycle.
 *
 * It is one loop because opening runs just once, and each further loop would wait for the optimiser again.
 */
function link({ alphabet, firstArc, units, targets, values }: Automaton, finalValues: Numbers): boolean {
  const orphans = new Int32Array(values.length);
  const shared = new Int32Array(values.length + 1);
  let orphanCount = 0;
  let sharedCount = 0;
  let finalsLeft = finalValues.length;
  let end = units.length;
  firstArc[values.length] = end;
  for (let state = values.length - 1; state >= 0; state--) {
    const shape = values[state];
    const first = end - (shape >> STATE_FLAG_BITS);
    const isFinal = shape & STATE_IS_FINAL;
    const isDeadEnd = first === end && !isFinal && state > 0;
    if (first < 0 || isDeadEnd) return false;
    let nextUnit = 0x10000;
    for (let arc = end - 1; arc >= first; arc--) {
      const reference = targets[arc];
      const target = reference ? shared[reference] : orphans[--orphanCount];
      const unit = alphabet[units[arc]];
      if (!target || unit >= nextUnit) return false;
      targets[arc] = target;
      units[arc] = unit;
      nextUnit = unit;
    }
    orphans[orphanCount++] = state;
    if (shape & STATE_IS_SHARED) shared[++sharedCount] = state;
    values[state] = isFinal ? finalValues[--finalsLeft] : -1;
    firstArc[state] = first;
    end = first;
  }
  return end === 0 && finalsLeft === 0 && orphanCount === 1;
}
