/** Longer words are too rare to keep. */
const MAX_UNITS = 48;
/** An engine may keep a piece of this many units as a view of the whole text that it was cut from. */
const MIN_SLICED_UNITS = 13;
/** With more words and readings than this, a cache starts afresh. A lemma alone counts as three readings. */
const MAX_SIZE = 1 << 19;
/** Keeps a text from being written to make its words collide. No answer depends on it. */
const SEED = (Math.random() * 2 ** 30) | 0;

/**
 * The answers for the words met lately. It is a hash table of its own because a `Map` puts each new key before the
 * old ones in its bucket, and so makes the commonest words of a text the slowest to find.
 */
export class WordCache<Answer extends string | unknown[]> {
  readonly #answerOf: (word: string) => Answer;
  readonly #keepsOneIn: number;
  /** Each word, then its answer. */
  #entries: (string | Answer)[] = [];
  /** Where the answer of a word is in `#entries`, or 0. At most half are taken. */
  #slots = new Int32Array(4);
  #size = 0;
  #misses = 0;
  #revision = 0;

  /** Where answers are cheap, keeping only some lets the common words in, and few of those that never come again. */
  constructor(answerOf: (word: string) => Answer, keepsOneIn = 1) {
    this.#answerOf = answerOf;
    this.#keepsOneIn = keepsOneIn;
  }

  /** The answer itself, which the caller must not change. Those of another revision are forgotten. */
  get(word: string, revision: number): Answer {
    if (revision !== this.#revision || this.#size > MAX_SIZE) {
      this.#revision = revision;
      this.#entries = [];
      this.#slots = new Int32Array(4);
      this.#size = 0;
    }
    if (word.length > MAX_UNITS) return this.#answerOf(word);
    const slot = this.#slotOf(word);
    const at = this.#slots[slot];
    if (at) return this.#entries[at] as Answer;
    this.#misses++;
    return this.#misses % this.#keepsOneIn ? this.#answerOf(word) : this.#add(word, slot);
  }

  /** The slot of a word, or else the free one for it. */
  #slotOf(word: string): number {
    const slots = this.#slots;
    let hash = SEED;
    for (let i = 0, end = word.length; i < end; i++)
      hash = Math.imul(hash ^ word.charCodeAt(i), 0x9e3779b1) ^ (hash >>> 15);
    for (let slot = hash >>> 8; ; slot++) {
      slot &= slots.length - 1;
      if (slots[slot] === 0 || this.#entries[slots[slot] - 1] === word) return slot;
    }
  }

  #add(word: string, slot: number): Answer {
    // Joining makes a copy, so that a kept word does not keep a document alive.
    if (word.length >= MIN_SLICED_UNITS) word = [word[0], word.slice(1)].join('');
    const answer = this.#answerOf(word);
    const entries = this.#entries;
    entries.push(word, answer);
    this.#slots[slot] = entries.length - 1;
    this.#size += 1 + (Array.isArray(answer) ? answer.length : 3);
    if (entries.length > this.#slots.length) {
      this.#slots = new Int32Array(4 * this.#slots.length);
      for (let at = 1; at < entries.length; at += 2)
        this.#slots[this.#slotOf(entries[at - 1] as string)] = at;
    }
    return answer;
  }
}
