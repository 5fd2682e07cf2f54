const HAS_VALUE = 1 << 8;
const HAS_LONG_OFFSET = 1 << 9;
const VALUE_BITS = 0x7fffffff;

/**
 * An automaton of bytes in the file format of the dawgdic library: a count and that many 32-bit units of a double
 * array, then a count and a guide, which gives each unit the labels of its first child and of its next sibling.
 */
export class Dawg {
  static ROOT = 0;
  #units;
  #guide;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const size = view.getUint32(0, true);
    this.#units = Uint32Array.from({ length: size }, (_, unit) => view.getUint32(4 + 4 * unit, true));
    this.#guide = bytes.subarray(8 + 4 * size);
  }

  get size() {
    return this.#units.length;
  }

  /**
   * Visits the arcs that leave a state.
   * @param {number} state
   * @param {(label: number, target: number) => void} visit
   */
  forEachArc(state, visit) {
    for (let label = this.#guide[2 * state]; label !== 0;) {
      const target = this.#base(state) ^ label;
      visit(label, target);
      label = this.#guide[2 * target + 1];
    }
  }

  /**
   * The number that is stored with the key which ends here, if one does.
   * @param {number} state
   */
  valueAt(state) {
    return this.#units[state] & HAS_VALUE ? this.#units[this.#base(state)] & VALUE_BITS : undefined;
  }

  /** @param {number} state */
  #base(state) {
    const unit = this.#units[state];
    return state ^ ((unit >>> 10) << (unit & HAS_LONG_OFFSET ? 8 : 0));
  }
}
