import { MAX_TEXT_UNITS, STATE_FLAG_BITS, STATE_IS_FINAL, STATE_IS_SHARED } from './format.js';
import type { SectionReader } from './section-reader.js';

/** An acyclic automaton over UTF-16 units. States are numbered in depth-first order, so the root is 0. */
export class Automaton {
  readonly alphabet: Int32Array;
  /** State `s` has the arcs from `firstArc[s]` up to `firstArc[s + 1]`, in ascending order of unit. */
  readonly firstArc: Int32Array;
  readonly units: Int32Array;
  readonly targets: Int32Array;
  /** A final state's value, or -1. */
  readonly values: Int32Array;

  /** Unpacks the next streams of a section, in place. Final states must hold values below `valueLimit`. */
  constructor(reader: SectionReader, valueLimit: number) {
    const alphabet = (this.alphabet = reader.numbers(0x10000));
    const shapes = (this.values = reader.numbers());
    const units = (this.units = reader.numbers(alphabet.length));
    const targets = (this.targets = reader.numbers(shapes.length, units.length));
    const values = reader.numbers(valueLimit);
    const firstArc = (this.firstArc = new Int32Array(shapes.length + 1));
    reader.check(
      spellArcs(shapes, firstArc, units, alphabet) &&
        linkStates(shapes, firstArc, targets) &&
        placeValues(shapes, values),
    );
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

// Each pass is a small function because those reach optimised code soonest, and opening runs just once.

/** Gives each state its arcs, and turns their labels into units. */
function spellArcs(
  shapes: Int32Array,
  firstArc: Int32Array,
  labels: Int32Array,
  alphabet: Int32Array,
): boolean {
  let arc = 0;
  for (let state = 0; state < shapes.length; state++) {
    const end = (firstArc[state + 1] = arc + (shapes[state] >> STATE_FLAG_BITS));
    if (end > labels.length || (state && !(shapes[state] & ~STATE_IS_SHARED))) return false;
    for (let last = -1; arc < end; last = labels[arc++])
      if ((labels[arc] = alphabet[labels[arc]]) <= last) return false;
  }
  return arc === labels.length;
}

/**
 * Turns references into targets: 0 is the next state not yet met, and any other number counts the shared states.
 * One of those is counted only once all below it are complete, so no file can hold a cycle.
 */
function linkStates(shapes: Int32Array, firstArc: Int32Array, references: Int32Array): boolean {
  const shared = new Int32Array(shapes.length + 1);
  const path = new Int32Array(2 * MAX_TEXT_UNITS);
  let sharedCount = 0;
  let met = 1;
  for (let state = 0, arc = 0, depth = 0; depth >= 0;) {
    if (arc < firstArc[state + 1]) {
      const reference = references[arc];
      if (reference ? reference > sharedCount : met === shapes.length || depth === path.length) return false;
      references[arc++] = reference ? shared[reference] : met;
      if (reference) continue;
      path[depth++] = state;
      path[depth++] = arc;
      arc = firstArc[(state = met++)];
    } else {
      if (shapes[state] & STATE_IS_SHARED) shared[++sharedCount] = state;
      if ((depth -= 2) < 0) break;
      state = path[depth];
      arc = path[depth + 1];
    }
  }
  return met === shapes.length;
}

/** Replaces each shape by its state's value. */
function placeValues(shapes: Int32Array, values: Int32Array): boolean {
  let placed = 0;
  for (let state = 0; state < shapes.length; state++)
    shapes[state] = shapes[state] & STATE_IS_FINAL ? values[placed++] : -1;
  return placed === values.length;
}
