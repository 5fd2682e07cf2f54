/** Folds one 32-bit word into a running hash. */
export function mixHash(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/**
 * An open-addressing index from hashes to ids. The items stay with the caller, in typed arrays, so millions
 * of them cost no objects. To intern one, compare it with `first(hash)` and each `next()` until -1, then `insert`.
 */
export class HashIndex {
  /** Pairs of a hash and an id plus one. */
  private slots = new Int32Array(256);
  private at = 0;
  private hash = 0;
  private size = 0;

  first(hash: number): number {
    this.hash = hash;
    this.at = (hash << 1) - 2;
    return this.next();
  }

  next(): number {
    const { slots, hash } = this;
    const mask = slots.length - 1;
    let at = (this.at + 2) & mask;
    while (slots[at + 1] !== 0 && slots[at] !== hash) at = (at + 2) & mask;
    this.at = at;
    return slots[at + 1] - 1;
  }

  /** Files `id` under the hash of the search that has just failed. */
  insert(id: number): void {
    this.slots[this.at] = this.hash;
    this.slots[this.at + 1] = id + 1;
    if (++this.size * 3 > this.slots.length) this.grow();
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = (old[from] << 1) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}
