const ARC_SIZE = 3;

/** A growing map from a state and a unit to a target: open addressing over triples in one array. State 0 has no arcs. */
export class ArcTable {
  count = 0;
  #shift = 22;
  #arcs = new Int32Array(ARC_SIZE << 10);

  /** The arc's target, or -1 if it has not been set. */
  get(state: number, unit: number): number {
    const arcs = this.#arcs;
    for (let at = this.#home(state, unit); arcs[at]; at = at + ARC_SIZE < arcs.length ? at + ARC_SIZE : 0) {
      if (arcs[at] === state && arcs[at + 1] === unit) return arcs[at + 2];
    }
    return -1;
  }

  set(state: number, unit: number, target: number): void {
    const arcs = this.#arcs;
    let at = this.#home(state, unit);
    while (arcs[at]) at = (at + ARC_SIZE) % arcs.length;
    arcs[at] = state;
    arcs[at + 1] = unit;
    arcs[at + 2] = target;
    if (2 * ARC_SIZE * ++this.count <= arcs.length) return;
    this.#arcs = new Int32Array(2 * arcs.length);
    this.#shift--;
    this.count = 0;
    for (at = 0; at < arcs.length; at += ARC_SIZE)
      if (arcs[at]) this.set(arcs[at], arcs[at + 1], arcs[at + 2]);
  }

  #home(state: number, unit: number): number {
    return ((Math.imul(state, 0x9e3779b1) + Math.imul(unit, 0x85ebca6b)) >>> this.#shift) * ARC_SIZE;
  }
}
