/** Longer words are too rare to keep. */
const MAX_UNITS = 96;
/** An engine may keep a piece of this many units as a view of the whole text that it was cut from. */
const MIN_SLICED_UNITS = 13;
/** With more words and readings than this, a cache starts afresh. A lemma alone counts as three readings. */
const MAX_SIZE = 1 << 19;

/** The answers for the words met lately. */
export class WordCache<Answer extends string | unknown[]> {
  readonly #answerOf: (word: string) => Answer;
  readonly #isChoosy: boolean;
  readonly #answers = new Map<string, Answer>();
  #size = 0;
  #misses = 0;
  #revision = 0;

  /**
   * A choosy cache keeps ever fewer of its answers as it fills. Where they are cheap, that lets the common words in,
   * and spares the cost of keeping those that never come again.
   */
  constructor(answerOf: (word: string) => Answer, isChoosy = false) {
    this.#answerOf = answerOf;
    this.#isChoosy = isChoosy;
  }

  /** The answer itself, which the caller must not change. Those of another revision are forgotten. */
  get(word: string, revision: number): Answer {
    if (revision !== this.#revision || this.#size > MAX_SIZE) {
      this.#revision = revision;
      this.#answers.clear();
      this.#size = 0;
    }
    return this.#answers.get(word) ?? this.#workOut(word);
  }

  #workOut(word: string): Answer {
    this.#misses++;
    const keepsOneIn = this.#isChoosy ? 1 + (this.#size >> 12) : 1;
    if (word.length > MAX_UNITS || this.#misses % keepsOneIn) return this.#answerOf(word);
    // Joining makes a copy, so that a kept word does not keep a document alive.
    if (word.length >= MIN_SLICED_UNITS) word = [word[0], word.slice(1)].join('');
    const answer = this.#answerOf(word);
    this.#answers.set(word, answer);
    this.#size += 1 + (Array.isArray(answer) ? answer.length : 3);
    return answer;
  }
}
