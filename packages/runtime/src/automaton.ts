import { MAX_TEXT_UNITS, STATE_FLAG_BITS, STATE_IS_FINAL, STATE_IS_SHARED } from './format.js';
import type { SectionReader } from './section-reader.js';

const MASK_BITS = 32;
const VALUE = 1;
const ARC_COUNT = 2;
const TARGETS = 3;

function bitCount(bits: number): number {
  bits = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * An acyclic automaton over UTF-16 units, unpacked for walking. A state is an offset into one array:
 *
 *     | mask | value | arc count | target | target | ...
 *
 * Labels number the alphabet from its commonest unit. The mask has a bit for each of the first 32, so counting
 * the bits below a label finds its arc without a search. Rarer labels are found by bisection.
 */
export class Automaton {
  /** The unit of each label. */
  readonly alphabet: Int32Array;
  readonly #labelOfUnit: Int32Array;
  readonly #states: Int32Array;
  /** The label of the arc whose target is at the same offset. */
  readonly #labels: Uint16Array;

  /** Unpacks the next streams of a section. Final states must hold values below `valueLimit`. */
  constructor(reader: SectionReader, valueLimit: number) {
    const alphabet = (this.alphabet = reader.numbers(0x10000));
    this.#labelOfUnit = new Int32Array(alphabet.reduce((most, unit) => Math.max(most, unit), 0x17f) + 1).fill(
      -1,
    );
    alphabet.forEach((unit, label) => {
      reader.check(this.#labelOfUnit[unit] < 0);
      this.#labelOfUnit[unit] = label;
    });
    const shapes = reader.numbers();
    const arcLabels = reader.numbers(alphabet.length);
    const references = reader.numbers(shapes.length, arcLabels.length);
    const values = reader.numbers(valueLimit);
    const states = (this.#states = new Int32Array(shapes.length * TARGETS + arcLabels.length));
    const labels = (this.#labels = new Uint16Array(states.length));

    // States come in depth-first order. A shared one can be named only once it is complete, so no cycle can form.
    const shared = new Int32Array(shapes.length);
    const parents = new Int32Array(3 * MAX_TEXT_UNITS);
    let sharedCount = 0,
      depth = 0,
      shapeAt = 0,
      arcAt = 0,
      valueAt = 0,
      free = 0;
    let state = 0,
      arc = 0,
      shape = 0,
      opens = true,
      isSound = true;
    while (isSound && depth >= 0) {
      if (opens) {
        shape = shapes[shapeAt++];
        states[(state = free) + VALUE] = shape & STATE_IS_FINAL ? values[valueAt++] : -1;
        arc = state + TARGETS;
        free = arc + (states[state + ARC_COUNT] = shape >> STATE_FLAG_BITS);
        isSound =
          free <= states.length && depth <= parents.length && ((shape & ~STATE_IS_SHARED) > 0 || !state);
        opens = false;
      } else if (arc < state + TARGETS + (shape >> STATE_FLAG_BITS)) {
        const label = (labels[arc] = arcLabels[arcAt]);
        const reference = references[arcAt++];
        isSound = reference <= sharedCount && (arc === state + TARGETS || label > labels[arc - 1]);
        if (label < MASK_BITS) states[state] |= 1 << label;
        states[arc++] = reference ? shared[reference - 1] : free;
        if (!reference) {
          parents[depth++] = state;
          parents[depth++] = arc;
          parents[depth++] = shape;
          opens = true;
        }
      } else {
        if (shape & STATE_IS_SHARED) shared[sharedCount++] = state;
        if ((depth -= 3) < 0) break;
        state = parents[depth];
        arc = parents[depth + 1];
        shape = parents[depth + 2];
      }
    }
    reader.check(
      isSound && shapeAt === shapes.length && arcAt === arcLabels.length && valueAt === values.length,
    );
  }

  /** The state that `unit` leads to, or 0 if there is none: the root is state 0, and no arc leads to it. */
  step(state: number, unit: number): number {
    const states = this.#states;
    const label = unit < this.#labelOfUnit.length ? this.#labelOfUnit[unit] : -1;
    if (label >>> 0 >= MASK_BITS) return label < 0 ? 0 : this.#stepRare(state, label);
    const upToLabel = states[state] << (MASK_BITS - 1 - label);
    return upToLabel < 0 ? states[state + TARGETS - 1 + bitCount(upToLabel)] : 0;
  }

  /** A final state's value, or -1. */
  value(state: number): number {
    return this.#states[state + VALUE];
  }

  /** A key's value, or -1. */
  get(key: string): number {
    let state = 0;
    for (let i = 0; i < key.length; i++) if (!(state = this.step(state, key.charCodeAt(i)))) return -1;
    return this.value(state);
  }

  /** The units that lead out of a state. */
  units(state: number): number[] {
    const units: number[] = [];
    for (let i = 0; i < this.#states[state + ARC_COUNT]; i++)
      units.push(this.alphabet[this.#labels[state + TARGETS + i]]);
    return units;
  }

  #stepRare(state: number, label: number): number {
    let low = state + TARGETS;
    let high = low + this.#states[state + ARC_COUNT];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#labels[middle] === label) return this.#states[middle];
      if (this.#labels[middle] < label) low = middle + 1;
      else high = middle;
    }
    return 0;
  }
}
