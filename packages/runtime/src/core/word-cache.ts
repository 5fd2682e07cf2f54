/** Longer words are too rare to keep. */
const MAX_UNITS = 48;
/** An engine may keep a piece of this many units as a view of the whole text that it was cut from. */
const MIN_SLICED_UNITS = 13;
/** The words and readings that one generation holds. */
const GENERATION_SIZE = 1 << 18;

/**
 * The answers for the words met lately. When the young generation is full it takes the place of the old one, so
 * memory is bounded, and a word that keeps coming is never worked out again.
 */
export class WordCache<Answer extends string | unknown[]> {
  readonly #answerOf: (word: string) => Answer;
  #young = new Map<string, Answer>();
  #old = new Map<string, Answer>();
  #size = 0;
  #revision = 0;

  constructor(answerOf: (word: string) => Answer) {
    this.#answerOf = answerOf;
  }

  /** The answer itself, which the caller must not change. Those of another revision are forgotten. */
  get(word: string, revision: number): Answer {
    if (revision !== this.#revision) {
      this.#revision = revision;
      this.#young.clear();
      this.#old.clear();
    }
    return this.#young.get(word) ?? this.#add(word);
  }

  #add(word: string): Answer {
    if (word.length > MAX_UNITS) return this.#answerOf(word);
    // Joining makes a copy, so that a kept word does not keep a document alive.
    if (word.length >= MIN_SLICED_UNITS) word = [word[0], word.slice(1)].join('');
    const answer = this.#old.get(word) ?? this.#answerOf(word);
    if (this.#size > GENERATION_SIZE) {
      this.#old = this.#young;
      this.#young = new Map();
      this.#size = 0;
    }
    this.#size += Array.isArray(answer) ? 1 + answer.length : 2;
    this.#young.set(word, answer);
    return answer;
  }
}
