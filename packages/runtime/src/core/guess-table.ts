import { WORD_START } from '../format/format.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';
import { type Automaton, readAutomaton } from './automaton.js';
import type { Paradigms } from './paradigms.js';

/** The known endings of a word. */
export interface EndingMatch {
  /** The list of glosses of each, from the shortest to the longest. */
  lists: number[];
  /** The units of the longest. */
  longest: number;
}

/** The guesser's section: an automaton of reversed endings, whose final states name lists of scored glosses. */
export class GuessTable {
  /** Whether the file is a guesser with no dictionary. */
  readonly standsAlone: boolean;
  readonly prefixes: string[];
  readonly tags: string[];
  /** What a known word with a tag says of a word that ends in it: 1 its lemma, 2 its tag too. */
  readonly tailTrust: Map<string, number>;

  /** A gloss makes the lemma by two cuts and a text, and has the tags from `firstTag[g]` up to `firstTag[g + 1]`. */
  readonly appends: string[];
  readonly frontCuts: Numbers;
  readonly endCuts: Numbers;
  readonly firstTag: Numbers;
  readonly glossTags: Numbers;

  /** List `l` has the glosses and percentages from `firstGloss[l]` up to `firstGloss[l + 1]`. */
  readonly firstGloss: Numbers;
  readonly glosses: Numbers;
  readonly percentages: Numbers;

  /** Where there are successors, a state's value counts among those of the list above it. */
  readonly #firstSuccessor: Numbers;
  readonly #successors: Numbers;
  readonly #endings: Automaton;

  constructor(reader: SectionReader, paradigms: Paradigms) {
    this.standsAlone = paradigms.count === 0;
    this.prefixes = paradigms.prefixes;
    this.tags = [...paradigms.tags, ...reader.strings()];
    this.tailTrust = new Map(Array.from(reader.numbers(), (trust, tag) => [this.tags[tag], trust]));
    this.appends = reader.strings();
    const glossCount = this.appends.length;
    this.frontCuts = reader.numbers(undefined, glossCount);
    this.endCuts = reader.numbers(undefined, glossCount);
    this.firstTag = reader.starts(glossCount);
    this.glossTags = reader.numbers(this.tags.length, this.firstTag.at(-1));
    this.firstGloss = reader.starts();
    const listCount = this.firstGloss.length - 1;
    this.glosses = reader.numbers(glossCount, this.firstGloss.at(-1));
    this.percentages = reader.numbers(101, this.glosses.length);
    this.#firstSuccessor = reader.numbers();
    this.#successors = reader.numbers(listCount);
    this.#endings = readAutomaton(reader, this.#successors.length || listCount);
  }

  /** Reads a word from its end, in a context. */
  match(context: number, word: string): EndingMatch {
    const endings = this.#endings;
    const lists: number[] = [];
    let longest = 0;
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
    return { lists, longest };
  }

  #successor(listAbove: number | undefined, value: number): number {
    const first = this.#firstSuccessor[listAbove ?? -1] ?? 0;
    return this.#successors[first + value];
  }
}
