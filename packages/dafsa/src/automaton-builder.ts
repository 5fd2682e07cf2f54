import { withRoom } from './grow.js';
import { HashIndex, mixHash } from './hash-index.js';
import { textOfUnits } from './key-list.js';

/** A deterministic acyclic automaton. Arcs lead to lower-numbered states, so the root is the last. */
export interface Automaton {
  /** A state's value, or -1 where it is not final. */
  values: Int32Array;
  /** State `s` owns the arcs from `firstArc[s]` up to `firstArc[s + 1]`, in ascending order of label. */
  firstArc: Uint32Array;
  labels: Uint16Array;
  targets: Uint32Array;
}

/**
 * Builds the minimal automaton that maps keys to values, by the incremental construction for sorted keys of
 * Daciuk, Mihov, Watson and Watson. Time is linear in the keys, and memory in the result.
 *
 * Only the last key's path is open. Its arcs lie on one stack, the deepest state's on top, since a state gains
 * an arc only when everything below it is closed. A closing state is replaced by its equal in the register.
 */
export class AutomatonBuilder {
  private values = new Int32Array(64);
  private firstArc = new Uint32Array(64);
  private labels = new Uint16Array(64);
  private targets = new Uint32Array(64);
  private states = 0;
  private readonly register = new HashIndex();

  private lastKey = new Uint16Array(64);
  private depth = 0;
  private isEmpty = true;
  private readonly openValues = [-1];
  private readonly openFirstArc = [0];
  private readonly openLabels: number[] = [];
  private readonly openTargets: number[] = [];
  private openArcs = 0;

  /** Adds a key that is greater, unit by unit, than all before it. The value is 0 to 2^31 - 1. */
  add(key: string, value: number): void {
    const units = new Uint16Array(key.length).map((_, i) => key.charCodeAt(i));
    this.addUnits(units, 0, units.length, value);
  }

  /** The same for a key that is a range of an array. */
  addUnits(units: Uint16Array, start: number, end: number, value: number): void {
    const length = end - start;
    let shared = 0;
    while (shared < length && shared < this.depth && units[start + shared] === this.lastKey[shared]) shared++;
    const follows =
      shared < length && (shared === this.depth || units[start + shared] > this.lastKey[shared]);
    if (!follows && !this.isEmpty) {
      const found = JSON.stringify(textOfUnits(units.subarray(start, end)));
      const last = JSON.stringify(textOfUnits(this.lastKey.subarray(0, this.depth)));
      throw new RangeError(`Key ${found} is out of order after ${last}. Sort the keys and merge equal ones.`);
    }
    this.isEmpty = false;
    this.closeDownTo(shared);
    if (length > this.lastKey.length) this.lastKey = withRoom(this.lastKey, length);
    while (this.depth < length) {
      this.lastKey[this.depth] = units[start + this.depth];
      this.openValues[++this.depth] = -1;
      this.openFirstArc[this.depth] = this.openArcs;
    }
    this.openValues[length] = value;
  }

  finish(): Automaton {
    this.closeDownTo(0);
    this.closeDeepest();
    const arcs = this.firstArc[this.states];
    return {
      values: this.values.subarray(0, this.states),
      firstArc: this.firstArc.subarray(0, this.states + 1),
      labels: this.labels.subarray(0, arcs),
      targets: this.targets.subarray(0, arcs),
    };
  }

  private closeDownTo(depth: number): void {
    while (this.depth > depth) {
      const state = this.closeDeepest();
      this.openLabels[this.openArcs] = this.lastKey[--this.depth];
      this.openTargets[this.openArcs++] = state;
    }
  }

  /** Takes the deepest open state's arcs off the stack and returns its number in the register. */
  private closeDeepest(): number {
    const { openLabels, openTargets } = this;
    const value = this.openValues[this.depth];
    const from = this.openFirstArc[this.depth];
    const count = this.openArcs - from;
    this.openArcs = from;
    let hash = mixHash(count, value << 8);
    for (let i = from; i < from + count; i++) hash = mixHash(mixHash(hash, openLabels[i]), openTargets[i]);
    for (let state = this.register.first(hash); state >= 0; state = this.register.next()) {
      const first = this.firstArc[state];
      if (this.values[state] !== value || this.firstArc[state + 1] - first !== count) continue;
      let i = 0;
      while (
        i < count &&
        this.labels[first + i] === openLabels[from + i] &&
        this.targets[first + i] === openTargets[from + i]
      )
        i++;
      if (i === count) return state;
    }
    return this.addState(value, from, count);
  }

  private addState(value: number, from: number, count: number): number {
    const state = this.states++;
    const first = this.firstArc[state];
    this.values = withRoom(this.values, state + 1);
    this.firstArc = withRoom(this.firstArc, state + 2);
    this.labels = withRoom(this.labels, first + count);
    this.targets = withRoom(this.targets, first + count);
    this.values[state] = value;
    this.firstArc[state + 1] = first + count;
    for (let i = 0; i < count; i++) {
      this.labels[first + i] = this.openLabels[from + i];
      this.targets[first + i] = this.openTargets[from + i];
    }
    this.register.insert(state);
    return state;
  }
}
