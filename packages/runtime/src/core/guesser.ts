import {
  AS_WORD,
  BEGINNING_CONTEXT,
  BEGINNING_UNITS,
  CAPITAL_CONTEXT,
  contextOf,
  ENDSTRING_CONTEXT,
  MAX_RESULTS,
} from '../format/format.js';
import { type Analysis, bestFirst, byWeight, type Scored } from './analysis.js';
import type { Contents } from './contents.js';
import type { Forms } from './forms.js';
import type { GuessTable } from './guess-table.js';
import {
  DEFAULT_LIMIT,
  ENDSTRING_WEIGHT,
  ENOUGH_GUESSES,
  HEADING_WEIGHT,
  LOWER_CASE_WEIGHT,
  MAX_ACRONYM,
  MAX_HEAD,
  MIN_TAIL,
  SHORTER_ENDING_WEIGHT,
  STRONG_TAIL_WEIGHT,
  TAIL_LEAD,
  UNPREFIXED_WEIGHT,
  WEAK_TAIL_WEIGHT,
} from './guess-weights.js';

export interface GuessOptions {
  /** The most guesses to give. The default is 10, except in a guesser-only file, where it is all. */
  limit?: number;
  /** Answer from the longest known ending alone, which is the default, or from all the endings met. */
  endings?: 'longest' | 'all';
}

/**
 * What speaks for each guess of one word. A score is a sum of evidence until it is divided by the total weight.
 * The compiler has ranked and smoothed the lists, so a guess is a walk and a table read for each kind of evidence.
 */
class Evidence {
  #total = 0;
  readonly #table: GuessTable;
  readonly #usesAllEndings: boolean;
  readonly #guesses: Scored[] = [];
  /** How many of the guesses come from earlier evidence, so that a new one may merge with them. */
  #earlier = 0;

  constructor(table: GuessTable, usesAllEndings: boolean) {
    this.#table = table;
    this.#usesAllEndings = usesAllEndings;
  }

  /** Weighs all the evidence for a word, and gives the guesses, best first. */
  guess({ dictionary, forms, spelling }: Contents, word: string): Analysis[] {
    const table = this.#table;
    const { standsAlone } = table;
    if (!standsAlone && !/\p{L}/u.test(word)) return [];
    // A guesser-only file answers for its forms as they are stored.
    if (!standsAlone) word = spelling.plain(word);
    const { prefixes } = dictionary.paradigms;
    const context = contextOf(word, prefixes);
    const isCapitalized = !standsAlone && context === CAPITAL_CONTEXT;
    const isHeading = isCapitalized && word.length > MAX_ACRONYM && word === word.toUpperCase();
    const lower = spelling.lower(word);

    const written = this.#addEndings(ENDSTRING_CONTEXT, isHeading ? lower : word, ENDSTRING_WEIGHT);
    const learned = this.#addEndings(context, word, 1);
    if (isCapitalized || !this.#total)
      this.#addEndings(0, lower, isHeading ? HEADING_WEIGHT : LOWER_CASE_WEIGHT);
    // A tail tells nothing of an inflectional prefix, and little of a name.
    if (context === 0) this.#addKnownTail(word, forms, written ? written - 1 : learned);

    const beginning = lower.slice(prefixes[context]?.length).slice(0, BEGINNING_UNITS);
    const [, hasPrefix] = table.match(BEGINNING_CONTEXT, beginning);
    for (const guess of this.#guesses) {
      guess.score /= this.#total;
      if (!hasPrefix && table.trust.get(guess.tag)! > 2) guess.score *= UNPREFIXED_WEIGHT;
    }
    return this.#guesses.sort(bestFirst);
  }

  /** Adds the longest ending that leaves a lemma, or all of them, and returns the length of the longest met. */
  #addEndings(context: number, word: string, weight: number): number {
    const [lists, longest] = this.#table.match(context, word);
    for (const list of lists.reverse()) {
      this.#earlier = this.#guesses.length;
      if (this.#earlier >= ENOUGH_GUESSES) break;
      const isUsed = this.#table.each(list, word, (lemma, tag, percentage) =>
        this.#add(lemma, tag, (weight * percentage) / 100),
      );
      if (!isUsed) continue;
      this.#total += weight;
      weight *= SHORTER_ENDING_WEIGHT;
      if (!this.#usesAllEndings) break;
    }
    return longest;
  }

  /** Adds the longest known word that ends this one. It must reach past the `matched` units of the ending. */
  #addKnownTail(word: string, forms: Forms, matched: number): void {
    const longestHead = Math.min(MAX_HEAD, word.length - Math.max(MIN_TAIL, matched + 1));
    for (let head = 1; head <= longestHead; head++) {
      const readings = byWeight(forms.find(word.slice(head), AS_WORD)).filter(
        ({ tag }, i) => i < ENOUGH_GUESSES && this.#table.trust.get(tag),
      );
      if (readings.length) return this.#addTail(word, head, readings, matched);
    }
  }

  /** Adds the readings of the known word after `head` units. They weigh much if it reaches well past the ending. */
  #addTail(word: string, head: number, readings: Analysis[], matched: number): void {
    const tail = word.slice(head);
    const strength = tail.length - MIN_TAIL + 1;
    // The guesses that agree with a lemma of the tail grow stronger. The most that any gains adds to the total.
    let gain = 0;
    for (const guess of this.#guesses) {
      if (!readings.some(({ lemma }) => guess.lemma.endsWith(lemma))) continue;
      gain = Math.max(gain, guess.score * strength);
      guess.score *= 1 + strength;
    }
    this.#total += gain;
    const before = this.#total || 1;
    this.#earlier = this.#guesses.length;
    for (const { lemma, tag } of readings) {
      // An irregular word need not lead by much, unless the ending itself shows an inflection.
      const lead = tail.startsWith(lemma.slice(0, 2)) || this.#guesses[0]?.lemma !== word ? TAIL_LEAD : 1;
      const isTagTrusted = !gain || this.#table.trust.get(tag)! > 1;
      const isStrong = head > 1 && tail.length >= matched + lead && isTagTrusted;
      const weight = before * (isStrong ? STRONG_TAIL_WEIGHT : WEAK_TAIL_WEIGHT);
      this.#add(word.slice(0, head) + lemma, tag, weight);
      this.#total = Math.max(this.#total, before + weight);
    }
  }

  #add(lemma: string, tag: string, score: number): void {
    for (let at = 0; at < this.#earlier; at++) {
      const guess = this.#guesses[at];
      if (guess.tag !== tag || guess.lemma !== lemma) continue;
      guess.score += score;
      return;
    }
    this.#guesses.push({ lemma, tag, source: 'guess', score });
  }
}

/** The likely readings of a normalised word, best first. */
export function guessesOf(
  table: GuessTable,
  contents: Contents,
  word: string,
  options?: GuessOptions,
): Analysis[] {
  const limit = options?.limit ?? (table.standsAlone ? MAX_RESULTS : DEFAULT_LIMIT);
  return new Evidence(table, options?.endings === 'all').guess(contents, word).slice(0, Math.max(0, limit));
}
