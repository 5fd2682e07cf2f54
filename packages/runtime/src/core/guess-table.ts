import { check } from '../format/error.js';
import { MAX_RESULTS, WORD_START } from '../format/format.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';
import { Automaton } from './automaton.js';
import type { Paradigms } from './paradigms.js';

/** The known endings of a word: the list of glosses of each, shortest first, and the units of the longest. */
export type EndingMatch = [lists: number[], longest: number];

/** The guesser's section: an automaton of reversed endings, whose final states name lists of scored glosses. */
export class GuessTable {
  /** Whether the file is a guesser with no dictionary. */
  readonly standsAlone: boolean;
  readonly #tags: string[];
  /** What a known word with a tag says of a word that ends in it: 1 its lemma, 2 its tag too, 3 also that prefixes bring the tag. */
  readonly trust: Map<string, number>;

  /** A gloss makes the lemma by two cuts and a text, and has the tags from `firstTag[g]` up to `firstTag[g + 1]`. */
  readonly #appends: string[];
  readonly #frontCuts: Numbers;
  readonly #endCuts: Numbers;
  readonly #firstTag: Numbers;
  readonly #glossTags: Numbers;

  /** List `l` has the glosses and percentages from `firstGloss[l]` up to `firstGloss[l + 1]`. */
  readonly #firstGloss: Numbers;
  readonly #glosses: Numbers;
  readonly #percentages: Numbers;

  /** Where there are successors, a state's value counts among those of the list above it. */
  readonly #firstSuccessor: Numbers;
  readonly #successors: Numbers;
  readonly #endings: Automaton;
  /** The glosses and tags read since the last match. Only a crafted file makes them many. */
  #steps = 0;

  constructor(reader: SectionReader, paradigms: Paradigms) {
    this.standsAlone = paradigms.count === 0;
    this.#tags = [...paradigms.tags, ...reader.strings()];
    this.trust = new Map(Array.from(reader.numbers(), (trust, tag) => [this.#tags[tag], trust]));
    this.#appends = reader.strings();
    const glossCount = this.#appends.length;
    this.#frontCuts = reader.numbers(undefined, glossCount);
    this.#endCuts = reader.numbers(undefined, glossCount);
    this.#firstTag = reader.starts(glossCount);
    this.#glossTags = reader.numbers(this.#tags.length, this.#firstTag.at(-1));
    this.#firstGloss = reader.starts();
    const listCount = this.#firstGloss.length - 1;
    this.#glosses = reader.numbers(glossCount, this.#firstGloss.at(-1));
    this.#percentages = reader.numbers(101, this.#glosses.length);
    this.#firstSuccessor = reader.numbers();
    this.#successors = reader.numbers(listCount);
    this.#endings = new Automaton(reader, this.#successors.length || listCount);
  }

  /** Reads a word from its end, in a context. */
  match(context: number, word: string): EndingMatch {
    const endings = this.#endings;
    const lists: number[] = [];
    let longest = 0;
    this.#steps = 0;
    let state = endings.step(0, context);
    for (let length = 0; state; length++) {
      const value = endings.values[state];
      if (value >= 0) {
        lists.push(this.standsAlone ? this.#successor(lists.at(-1), value) : value);
        longest = length;
      }
      state = endings.step(
        state,
        length < word.length ? word.charCodeAt(word.length - 1 - length) : WORD_START,
      );
    }
    return [lists, longest];
  }

  /** Calls `visit` with each reading that a list gives a word, and says whether any gloss leaves a lemma. */
  each(list: number, word: string, visit: (lemma: string, tag: string, percentage: number) => void): boolean {
    const firstTag = this.#firstTag;
    let isUsed = false;
    for (let at = this.#firstGloss[list]; at < this.#firstGloss[list + 1]; at++) {
      const gloss = this.#glosses[at];
      this.#steps += 1 + firstTag[gloss + 1] - firstTag[gloss];
      check(this.#steps < MAX_RESULTS, 'guesser');
      const start = this.#frontCuts[gloss];
      const end = word.length - this.#endCuts[gloss];
      const append = this.#appends[gloss];
      // Only a stored irregular form may be replaced whole.
      if (end - start < (this.standsAlone && append ? 0 : 1)) continue;
      const lemma = word.slice(start, end) + append;
      for (let tag = firstTag[gloss]; tag < firstTag[gloss + 1]; tag++)
        visit(lemma, this.#tags[this.#glossTags[tag]], this.#percentages[at]);
      isUsed = true;
    }
    return isUsed;
  }

  #successor(listAbove: number | undefined, value: number): number {
    const first = this.#firstSuccessor[listAbove ?? -1] ?? 0;
    return this.#successors[first + value];
  }
}
