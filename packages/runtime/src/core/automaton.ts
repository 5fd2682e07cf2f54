import { STATE_FLAG_BITS, STATE_IS_FINAL, STATE_IS_SHARED } from '../format/format.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';

/** An acyclic automaton over UTF-16 units. Arcs lead to higher-numbered states, so the root is 0. */
export class Automaton {
  readonly alphabet: Numbers;
  /** State `s` has the arcs from `firstArc[s]` up to `firstArc[s + 1]`, in ascending order of unit. */
  readonly firstArc: Numbers;
  readonly units: Numbers;
  readonly targets: Numbers;
  /** A final state's value, or -1. */
  readonly values: Numbers;

  /** Unpacks the next streams of a section, in place. Final states must hold values below `valueLimit`. */
  constructor(reader: SectionReader, valueLimit: number) {
    const alphabet = (this.alphabet = reader.numbers(0x10000));
    const shapes = (this.values = reader.numbers());
    const units = (this.units = reader.numbers(alphabet.length));
    const targets = (this.targets = reader.numbers(shapes.length, units.length));
    const values = reader.numbers(valueLimit);
    const firstArc = (this.firstArc = new Int32Array(shapes.length + 1));
    reader.check(link(shapes, firstArc, units, targets, alphabet, values));
  }

  /** The state that `unit` leads to, or 0 if there is none: no arc leads to the root. */
  step(state: number, unit: number): number {
    for (let low = this.firstArc[state], high = this.firstArc[state + 1]; low < high;) {
      const arc = (low + high) >>> 1;
      if (this.units[arc] === unit) return this.targets[arc];
      if (this.units[arc] < unit) low = arc + 1;
      else high = arc;
    }
    return 0;
  }

  /** A key's value, or -1. */
  get(key: string): number {
    let state = 0;
    for (let i = 0; i < key.length; i++) if (!(state = this.step(state, key.charCodeAt(i)))) return -1;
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
function link(
  shapes: Numbers,
  firstArc: Numbers,
  labels: Numbers,
  references: Numbers,
  alphabet: Numbers,
  values: Numbers,
): boolean {
  const orphans = new Int32Array(shapes.length);
  const shared = new Int32Array(shapes.length + 1);
  let orphanCount = 0;
  let sharedCount = 0;
  let value = values.length;
  let arc = (firstArc[shapes.length] = labels.length);
  for (let state = shapes.length - 1; state >= 0; state--) {
    const shape = shapes[state];
    const first = (firstArc[state] = arc - (shape >> STATE_FLAG_BITS));
    if (first < 0 || (!(shape & ~STATE_IS_SHARED) && state)) return false;
    for (let next = 0x10000; arc > first; next = labels[arc]) {
      const reference = references[--arc];
      references[arc] = reference ? shared[reference] : orphans[--orphanCount];
      if (!references[arc] || (labels[arc] = alphabet[labels[arc]]) >= next) return false;
    }
    orphans[orphanCount++] = state;
    if (shape & STATE_IS_SHARED) shared[++sharedCount] = state;
    shapes[state] = shape & STATE_IS_FINAL ? values[--value] : -1;
  }
  return !(arc | value) && orphanCount === 1;
}
