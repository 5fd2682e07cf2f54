import { Automaton } from './automaton.js';
import { check } from './error.js';
import { MAX_RESULTS, MAX_TEXT_UNITS } from './format.js';
import { initialBit, type Paradigms } from './paradigms.js';
import type { SectionReader } from './section-reader.js';

/** A cell of a lemma's paradigm that spells a form. Hits are chained, which spares each lookup an array. */
export interface Hit {
  form: string;
  lemma: string;
  cell: number;
  weight: number;
  next: Hit | undefined;
}

/**
 * The forms of a lexicon, each a prefix, a stem and an ending. An automaton accepts the stems, and a final state
 * names a class: the lexemes that have this stem. A lexeme is a paradigm, a weight, and the edit that turns
 * the stem into the lemma.
 */
export class Dictionary {
  readonly paradigms: Paradigms;
  readonly stems: Automaton;
  /** Class `c` has the lexemes from `firstLexeme[c]` up to `firstLexeme[c + 1]`. */
  readonly firstLexeme: Int32Array;
  readonly lexemeParadigm: Int32Array;
  readonly lexemeCut: Int32Array;
  readonly lexemeAppend: Int32Array;
  readonly lexemeWeight: Int32Array;
  /** The `initialBit`s of each class's endings, known after its first use. They dismiss most stems at once. */
  readonly #initials: Int32Array;
  readonly #prefixInitials: number;

  constructor(reader: SectionReader, paradigms: Paradigms) {
    this.paradigms = paradigms;
    this.firstLexeme = reader.starts();
    const classes = this.firstLexeme.length - 1;
    const lexemes = this.firstLexeme[classes];
    this.lexemeParadigm = reader.numbers(paradigms.count, lexemes);
    this.lexemeCut = reader.numbers(MAX_TEXT_UNITS + 1, lexemes);
    this.lexemeAppend = reader.numbers(paradigms.endings.length, lexemes);
    this.lexemeWeight = reader.numbers(undefined, lexemes).map((zigzag) => (zigzag >>> 1) ^ -(zigzag & 1));
    this.stems = new Automaton(reader, classes);
    this.#initials = new Int32Array(classes);
    this.#prefixInitials = paradigms.prefixes.reduce((bits, prefix) => bits | initialBit(prefix, 0), 0);
  }

  /** Puts the hits of exactly this form, where it may stand at one of `places`, in front of `hits`. */
  find(form: string, places: number, hits?: Hit): Hit | undefined {
    if (this.#prefixInitials & initialBit(form, 0)) {
      const { prefixes } = this.paradigms;
      for (let prefix = 1; prefix < prefixes.length; prefix++) {
        if (form.startsWith(prefixes[prefix])) hits = this.#findAfter(prefix, form, places, hits);
      }
    }
    return this.#findAfter(0, form, places, hits);
  }

  /** The lemma of a lexeme whose stem is `text` from `start` to `end`. */
  lemma(lexeme: number, text: string, start = 0, end = text.length): string {
    return (
      text.slice(start, end - this.lexemeCut[lexeme]) + this.paradigms.endings[this.lexemeAppend[lexeme]]
    );
  }

  #findAfter(prefix: number, form: string, places: number, hits: Hit | undefined): Hit | undefined {
    const { stems, paradigms } = this;
    const start = paradigms.prefixes[prefix].length;
    let probes = 0;
    for (
      let end = start, state = 0;
      end < form.length && (state = stems.step(state, form.charCodeAt(end++)));
    ) {
      const stemClass = stems.value(state);
      if (stemClass < 0 || !((this.#initials[stemClass] || this.#prepare(stemClass)) & initialBit(form, end)))
        continue;
      for (
        let lexeme = this.firstLexeme[stemClass + 1] - 1;
        lexeme >= this.firstLexeme[stemClass];
        lexeme--
      ) {
        let link = paradigms.bucket(this.lexemeParadigm[lexeme], prefix, form, end);
        for (; link; link = paradigms.nextInBucket[link - 1]) {
          if (++probes > MAX_RESULTS) check(false, 'paradigms');
          const cell = link - 1;
          const slot = paradigms.cellSlot[cell];
          const ending = paradigms.endings[paradigms.cellEnding[cell]];
          if (ending.length !== form.length - end) continue;
          let same = 0;
          while (same < ending.length && ending.charCodeAt(same) === form.charCodeAt(end + same)) same++;
          if (
            same < ending.length ||
            paradigms.slotPrefix[slot] !== prefix ||
            !(paradigms.slotPlaces[slot] & places)
          )
            continue;
          const isLemma =
            !start && !this.lexemeCut[lexeme] && paradigms.cellEnding[cell] === this.lexemeAppend[lexeme];
          const lemma = isLemma ? form : this.lemma(lexeme, form, start, end);
          // Weights are doubled to leave a bit for ties, which go to the form that is its own lemma.
          hits = { form, lemma, cell, weight: 2 * this.lexemeWeight[lexeme] + (isLemma ? 1 : 0), next: hits };
        }
      }
    }
    return hits;
  }

  #prepare(stemClass: number): number {
    for (let lexeme = this.firstLexeme[stemClass]; lexeme < this.firstLexeme[stemClass + 1]; lexeme++) {
      this.#initials[stemClass] |= this.paradigms.prepare(this.lexemeParadigm[lexeme]);
    }
    return this.#initials[stemClass];
  }
}
