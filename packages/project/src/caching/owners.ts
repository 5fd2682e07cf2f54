/** Numbers the hashes of lemmas in order of first sight. It is plain data, which the cache can keep. */
export interface Owners {
  /** The hash of each owner. */
  lemmas: Int32Array;
  /** An open-addressing table of the owners, each plus one. */
  slots: Int32Array;
}

function slotOf({ lemmas, slots }: Owners, hash: number): number {
  const mask = slots.length - 1;
  let at = hash & mask;
  while (slots[at] !== 0 && lemmas[slots[at] - 1] !== hash) at = (at + 1) & mask;
  return at;
}

/** -1 for a lemma that has none. */
export const ownerOf = (owners: Owners, hash: number): number => owners.slots[slotOf(owners, hash)] - 1;

export function ownersOf(hashes: Int32Array): Owners {
  const lemmas = new Int32Array(hashes.length);
  const owners = { lemmas, slots: new Int32Array(2 ** Math.ceil(Math.log2(2 * hashes.length + 1))) };
  let count = 0;
  for (const hash of hashes) {
    const slot = slotOf(owners, hash);
    if (owners.slots[slot] !== 0) continue;
    lemmas[count] = hash;
    owners.slots[slot] = ++count;
  }
  return { ...owners, lemmas: lemmas.subarray(0, count) };
}
