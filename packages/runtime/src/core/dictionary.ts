import { Automaton } from './automaton.js';
import { MAX_TEXT_UNITS } from '../format/format.js';
import type { Paradigms } from './paradigms.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';

/**
 * The forms of a lexicon, each a prefix, a stem and an ending. An automaton accepts the stems, and a final state
 * names a class: the lexemes that have this stem. A lexeme is a paradigm, a weight, and the edit that turns
 * the stem into the lemma.
 */
export class Dictionary {
  readonly paradigms: Paradigms;
  readonly lexemeParadigm: Numbers;
  readonly lexemeCut: Numbers;
  readonly lexemeAppend: Numbers;
  readonly lexemeWeight: Numbers;
  /** Class `c` has the lexemes from `members[firstMember[c]]` up to `members[firstMember[c + 1]]`. */
  readonly firstMember: Numbers;
  readonly members: Numbers;
  readonly stems: Automaton;

  constructor(reader: SectionReader, paradigms: Paradigms) {
    this.paradigms = paradigms;
    this.lexemeParadigm = reader.numbers(paradigms.count);
    const lexemes = this.lexemeParadigm.length;
    this.lexemeCut = reader.numbers(MAX_TEXT_UNITS + 1, lexemes);
    this.lexemeAppend = reader.numbers(paradigms.endings.length, lexemes);
    this.lexemeWeight = reader.numbers(undefined, lexemes).map((zigzag) => (zigzag >>> 1) ^ -(zigzag & 1));
    this.firstMember = reader.starts();
    this.members = reader.numbers(lexemes, this.firstMember.at(-1));
    this.stems = new Automaton(reader, this.firstMember.length - 1);
  }

  /** The lemma that a lexeme makes of a stem. */
  lemma(lexeme: number, stem: string): string {
    return (
      stem.slice(0, stem.length - this.lexemeCut[lexeme]) + this.paradigms.endings[this.lexemeAppend[lexeme]]
    );
  }
}
