const HASH_BITS = 23;

/** @param {string} word */
function hashOf(word) {
  let hash = 0;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash + word.charCodeAt(at), 0x9e3779b1);
  return hash >>> (32 - HASH_BITS);
}

/** A large set that is mostly asked for words that it lacks. A bit for each word's hash says so without a search. */
export class WordSet {
  /** @type {Set<string>} */
  #words = new Set();
  #bits = new Uint8Array(2 ** HASH_BITS / 8);

  /** @param {string} word */
  add(word) {
    const hash = hashOf(word);
    this.#bits[hash >> 3] |= 1 << (hash & 7);
    this.#words.add(word);
  }

  /** @param {string} word */
  has(word) {
    const hash = hashOf(word);
    return (this.#bits[hash >> 3] & (1 << (hash & 7))) !== 0 && this.#words.has(word);
  }
}
