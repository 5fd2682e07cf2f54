import type { Acceptor } from './acceptor.js';
import type { Hit } from './analysis.js';
import { Automaton } from './automaton.js';
import { check } from '../format/error.js';
import { MAX_RESULTS, MAX_TEXT_UNITS } from '../format/format.js';
import type { Forms } from './forms.js';
import type { Paradigms } from './paradigms.js';
import type { Numbers, SectionReader } from '../format/section-reader.js';
import { Trie } from './trie.js';

/** For `find`: the class of the stem that ends at each position of the form, or -1. */
const classAt = new Int32Array(MAX_TEXT_UNITS + 1);

/**
 * The forms of a lexicon, each a prefix, a stem and an ending. An automaton accepts the stems, and a final state
 * names a class: the lexemes that have this stem. A lexeme is a paradigm, a weight, and the edit that turns
 * the stem into the lemma.
 */
export class Dictionary implements Forms {
  readonly added = [];
  readonly paradigms: Paradigms;
  readonly lexemeParadigm: Numbers;
  readonly lexemeCut: Numbers;
  readonly lexemeAppend: Numbers;
  readonly lexemeWeight: Numbers;
  /** Class `c` has the lexemes from `members[firstMember[c]]` up to `members[firstMember[c + 1]]`. */
  readonly firstMember: Numbers;
  readonly members: Numbers;
  readonly stems: Automaton;
  /** What spells a form from left to right: prefixes, stems and endings. */
  readonly parts: Acceptor[];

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
    this.parts = [new Trie(paradigms.prefixes), this.stems, new Trie(paradigms.endings)];
  }

  /** The lemma that a lexeme makes of a stem. */
  lemma(lexeme: number, stem: string): string {
    return (
      stem.slice(0, stem.length - this.lexemeCut[lexeme]) + this.paradigms.endings[this.lexemeAppend[lexeme]]
    );
  }

  /**
   * Appends the readings of a form that may stand at one of `places`: by prefix, and then the longest stem first.
   * Stems are read forward and endings backward, and a reading lies where the two meet.
   */
  find(form: string, places: number, hits: Hit[] = []): Hit[] {
    const { stems } = this;
    const { prefixes, backwardEndings } = this.paradigms;
    for (let prefix = 0; prefix < prefixes.length; prefix++) {
      if (!form.startsWith(prefixes[prefix])) continue;
      const start = prefixes[prefix].length;
      let longest = start;
      for (let state = 0; longest < form.length;) {
        state = stems.step(state, form.charCodeAt(longest));
        if (state === 0) break;
        classAt[++longest] = stems.values[state];
      }
      for (let end = form.length, state = 0; end > start;) {
        const ending = backwardEndings.values[state];
        if (end <= longest && ending >= 0 && classAt[end] >= 0)
          this.join(form, places, prefix, classAt[end], ending, hits);
        state = backwardEndings.step(state, form.charCodeAt(--end));
        if (state === 0) break;
      }
    }
    return hits;
  }

  /** Appends the readings of a form as a given prefix, a stem of a given class, and a given ending. */
  join(
    form: string,
    places: number,
    prefix: number,
    stemClass: number,
    ending: number,
    hits: Hit[] = [],
  ): Hit[] {
    const { paradigms, firstMember, members } = this;
    for (let member = firstMember[stemClass]; member < firstMember[stemClass + 1]; member++) {
      const lexeme = members[member];
      let cell = paradigms.firstCandidate(this.lexemeParadigm[lexeme], ending);
      for (; cell >= 0; cell = paradigms.nextCell[cell]) {
        if (
          paradigms.cellEnding[cell] === ending &&
          paradigms.slotPrefix[paradigms.cellSlot[cell]] === prefix
        )
          this.#addHits(hits, form, lexeme, cell, places);
      }
    }
    return hits;
  }

  /** Appends the readings of the form that a lexeme has in a cell, if it may stand at one of `wanted`. */
  #addHits(hits: Hit[], form: string, lexeme: number, cell: number, wanted: number): void {
    const { paradigms } = this;
    const slot = paradigms.cellSlot[cell];
    const places = paradigms.slotPlaces[slot];
    if (!(places & wanted)) return;
    const ending = paradigms.cellEnding[cell];
    const stemStart = paradigms.prefixes[paradigms.slotPrefix[slot]].length;
    const stemEnd = form.length - paradigms.endings[ending].length;
    const isLemma = stemStart === 0 && this.lexemeCut[lexeme] === 0 && ending === this.lexemeAppend[lexeme];
    const lemma = isLemma ? form : this.lemma(lexeme, form.slice(stemStart, stemEnd));
    for (let reading = paradigms.firstReading[slot]; reading < paradigms.firstReading[slot + 1]; reading++) {
      const weight = 2 * (this.lexemeWeight[lexeme] - paradigms.readingPenalty[reading]) + Number(isLemma);
      const tag = paradigms.tags[paradigms.readingTag[reading]];
      hits.push({ form, lemma, tag, source: 'dictionary', weight, places, lexeme, cell });
    }
    check(hits.length <= MAX_RESULTS, 'readings');
  }
}
