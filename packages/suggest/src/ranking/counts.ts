/** Takes one more number into a hash. */
export function mix(hash: number, value: number): number {
  hash = Math.imul(hash ^ value, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) + 1) | 0;
}

export function mixText(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return mix(hash, -1);
}

/**
 * Counts by 32-bit hash, in one array of keys beside their counts: the models have millions of events, and a rare
 * collision only blurs two of them.
 */
export class Counts {
  private slots = new Int32Array(1 << 8);
  private size = 0;

  get(hash: number): number {
    return this.slots[this.find(hash | 0) + 1];
  }

  /** Returns the count before. */
  add(hash: number): number {
    if (this.size * 3 > this.slots.length) this.grow();
    const slot = this.find(hash | 0);
    this.slots[slot] = hash;
    if (this.slots[slot + 1] === 0) this.size++;
    return this.slots[slot + 1]++;
  }

  private find(hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      const slot = this.find(old[at]);
      this.slots[slot] = old[at];
      this.slots[slot + 1] = old[at + 1];
    }
  }
}
