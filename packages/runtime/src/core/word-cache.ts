/** Longer words are too rare to keep. */
const MAX_UNITS = 96;
const SLOTS = 0x40000;
/** It leaves the highest bits of a hash, which are the best, to choose a slot. */
const HASH_SHIFT = 14;
/** With more readings than this, a cache starts afresh. A word counts as four, so half the slots stay empty. */
const MAX_SIZE = 0x80000;
const WORD_SIZE = 4;
/** A cache that has lost its patience looks at one word in so many. */
const SAMPLE_STRIDE = 32;
const GOLDEN_RATIO = 0x9e3779b1;

/** It differs from run to run, so that no words can be chosen to collide. No answer depends on it. */
const SEED = (Math.random() * 2 ** 30) | 0;

/** A copy, since an engine may keep a word as a view of the whole text that it was cut from. */
const detached = (text: string): string => ` ${text}`.slice(1);

/** The answers for the words met lately. It has a hash table of its own, since a `Map` reads twice the memory for a word. */
export class WordCache<Answer> {
  readonly #answerOf: (word: string) => Answer;
  readonly #patience: number;
  /** The place of an answer in `#entries`, or 0. */
  #slots!: Int32Array;
  /** Each word, and then its answer. */
  #entries!: (string | Answer)[];
  #size = 0;
  #revision = -1;
  #missesInRow = 0;

  /**
   * Where answers are cheap, keeping those of words that never come again costs more than it saves. So after
   * `patience` misses in a row, the cache only samples the words until it meets one that it knows.
   */
  constructor(answerOf: (word: string) => Answer, patience = Infinity) {
    this.#patience = patience;
    this.#answerOf = answerOf;
  }

  /** The answer itself, which the caller must not change. Those of another revision are forgotten. */
  get(word: string, revision: number): Answer {
    const isPassed = ++this.#missesInRow > this.#patience && this.#missesInRow % SAMPLE_STRIDE;
    if (isPassed || word.length > MAX_UNITS) return this.#answerOf(word);
    if (revision !== this.#revision || this.#size > MAX_SIZE) {
      this.#revision = revision;
      this.#slots = this.#slots?.fill(0) ?? new Int32Array(SLOTS);
      this.#entries = [];
      this.#size = 0;
    }
    let hash = SEED;
    for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), GOLDEN_RATIO);
    let slot = hash >>> HASH_SHIFT;
    for (; this.#slots[slot]; slot = (slot + 1) % SLOTS) {
      if (this.#entries[this.#slots[slot] - 1] !== word) continue;
      this.#missesInRow = 0;
      return this.#entries[this.#slots[slot]] as Answer;
    }
    word = detached(word);
    const answer = this.#answerOf(word);
    this.#slots[slot] = this.#entries.push(word, answer) - 1;
    this.#size += WORD_SIZE + (Array.isArray(answer) ? answer.length : 0);
    return answer;
  }
}
