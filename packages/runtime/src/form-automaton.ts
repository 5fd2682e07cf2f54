import { type Analysis, heaviestFirst, type Hit } from './analysis.js';
import { ArcTable } from './arc-table.js';
import type { Dictionary } from './dictionary.js';
import { check } from './error.js';
import { AS_WORD, MAX_RESULTS } from './format.js';
import { IntList } from './int-list.js';

/** Records are four numbers long. */
const RECORD = 4;
/** A thread's first number is a lexeme, or one of these. */
const IN_PREFIX = -1;
const IN_STEM = -2;

/** The state that no form goes through is 0, and the root follows its empty record. */
export const ROOT = RECORD;

const MAX_ARCS = 1 << 20;
const MAX_NUMBERS = 1 << 23;
const REGISTER_SIZE = 1 << 18;

/**
 * The deterministic automaton of all forms, so that a lookup is one walk and one table read. The file holds only
 * stems and paradigms, and each state and arc is made from them when a query first needs it.
 *
 * A state is the offset of a header, which its threads follow. A thread is one way to read the text so far:
 *
 *     header   | end of the threads | glosses, or 0 | end of the glosses | -              |
 *     threads  | IN_PREFIX          | prefix        | -                  | units read     |
 *              | IN_STEM            | prefix        | state of the stems | -              |
 *              | lexeme             | range of its cells in spelling order | units read   |
 *     gloss    | cut at the front   | cut at the end | ending to append  | tag            |
 *
 * Equal threads make the same state, so words share their endings' states as in a minimal automaton.
 */
export class FormAutomaton {
  isFull = false;
  readonly #dictionary: Dictionary;
  readonly #states = new IntList();
  readonly #glosses = new IntList();
  readonly #arcs = new ArcTable();
  /** The latest state for each hash of threads. Forgetting one costs a duplicate, never a wrong answer. */
  readonly #register = new Int32Array(REGISTER_SIZE);

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
    const states = this.#states;
    this.#glosses.length = RECORD;
    states.push(0, RECORD, RECORD, 0);
    states.push(0, 0, 0, 0);
    dictionary.paradigms.prefixes.forEach((_, prefix) =>
      states.push(prefix ? IN_PREFIX : IN_STEM, prefix, 0, 0),
    );
    states.items[ROOT] = states.length;
  }

  /** The state that `unit` leads to, or 0. */
  step(state: number, unit: number): number {
    const target = this.#arcs.get(state, unit);
    return target < 0 ? this.#addArc(state, unit) : target;
  }

  /** The state that a text leads to, or 0. */
  walk(text: string): number {
    let state = ROOT;
    for (let i = 0; i < text.length && state; i++) state = this.step(state, text.charCodeAt(i));
    return state;
  }

  /** The readings, as a word, of the form that led to a state. */
  analyses(state: number, form: string): Analysis[] {
    if (!this.#states.items[state + 1]) this.#addGlosses(state, form);
    const { tags, endings } = this.#dictionary.paradigms;
    const glosses = this.#glosses.items;
    let gloss = this.#states.items[state + 1];
    const analyses = new Array<Analysis>((this.#states.items[state + 2] - gloss) >> 2);
    for (let i = 0, lemma = form; i < analyses.length; i++, gloss += RECORD) {
      const frontCut = glosses[gloss];
      if (frontCut >= 0)
        lemma = form.substring(frontCut, form.length - glosses[gloss + 1]) + endings[glosses[gloss + 2]];
      analyses[i] = { lemma, tag: tags[glosses[gloss + 3]], source: 'dictionary' };
    }
    return analyses;
  }

  /** Appends the readings of the form that led to a state, where it may stand at one of `places`. */
  hits(state: number, form: string, places: number, hits: Hit[] = []): Hit[] {
    const dictionary = this.#dictionary;
    const { paradigms } = dictionary;
    const threads = this.#states.items;
    for (let thread = state + RECORD; thread < threads[state]; thread += RECORD) {
      const lexeme = threads[thread];
      const depth = threads[thread + 3];
      for (let at = threads[thread + 1]; lexeme >= 0 && at < threads[thread + 2]; at++) {
        const cell = paradigms.spellingOrder[at];
        const slot = paradigms.cellSlot[cell];
        if (paradigms.endings[paradigms.cellEnding[cell]].length > depth) break;
        if (!(paradigms.slotPlaces[slot] & places)) continue;
        const lemma = dictionary.lemma(
          lexeme,
          form.slice(paradigms.prefixes[paradigms.slotPrefix[slot]].length, form.length - depth),
        );
        const isLemma =
          !paradigms.slotPrefix[slot] &&
          !dictionary.lexemeCut[lexeme] &&
          paradigms.cellEnding[cell] === dictionary.lexemeAppend[lexeme];
        for (
          let reading = paradigms.firstReading[slot];
          reading < paradigms.firstReading[slot + 1];
          reading++
        ) {
          const weight = 2 * (dictionary.lexemeWeight[lexeme] - paradigms.readingPenalty[reading]) + +isLemma;
          check(
            hits.push({
              form,
              lemma,
              tag: paradigms.readingTag[reading],
              weight,
              places: paradigms.slotPlaces[slot],
              lexeme,
              cell,
            }) <= MAX_RESULTS,
            'readings',
          );
        }
      }
    }
    return hits;
  }

  /** A gloss that makes the same lemma as the one before it, or as the form if it is the first, has -1 for its front cut. */
  #addGlosses(state: number, form: string): void {
    const { paradigms, lexemeCut, lexemeAppend } = this.#dictionary;
    const glosses = this.#glosses;
    const start = glosses.length;
    let last: Hit | undefined;
    for (const hit of this.hits(state, form, AS_WORD).sort(heaviestFirst)) {
      const { lexeme, cell } = hit;
      const frontCut = paradigms.prefixes[paradigms.slotPrefix[paradigms.cellSlot[cell]]].length;
      const endCut = paradigms.endings[paradigms.cellEnding[cell]].length + lexemeCut[lexeme];
      const isSame = last ? last.lexeme === lexeme && last.cell === cell : hit.weight & 1;
      glosses.push(isSame ? -1 : frontCut, endCut, lexemeAppend[lexeme], hit.tag);
      last = hit;
    }
    this.#states.items[state + 1] = start;
    this.#states.items[state + 2] = glosses.length;
    this.isFull ||= glosses.length > MAX_NUMBERS;
  }

  #addArc(state: number, unit: number): number {
    const states = this.#states;
    const { paradigms, stems } = this.#dictionary;
    // The old array will do if the list grows: these threads do not change.
    const threads = states.items;
    let target = states.length;
    states.push(0, 0, 0, 0);
    for (let thread = state + RECORD; thread < threads[state]; thread += RECORD) {
      const kind = threads[thread];
      const depth = threads[thread + 3];
      if (kind >= 0) {
        this.#addEndings(kind, threads[thread + 1], threads[thread + 2], depth, unit);
        continue;
      }
      const prefix = threads[thread + 1];
      if (kind === IN_STEM) {
        const stem = stems.step(threads[thread + 2], unit);
        if (stem) this.#addStem(prefix, stem);
      } else if (paradigms.prefixes[prefix].charCodeAt(depth) === unit) {
        if (depth + 1 < paradigms.prefixes[prefix].length) states.push(IN_PREFIX, prefix, 0, depth + 1);
        else states.push(IN_STEM, prefix, 0, 0);
      }
    }
    target = this.#share(target);
    this.#arcs.set(state, unit, target);
    this.isFull ||= this.#arcs.count >= MAX_ARCS - 1024 || states.length > MAX_NUMBERS;
    return target;
  }

  /** Adds the threads of a state of the stems: a longer stem first, then the endings of each lexeme that has this one. */
  #addStem(prefix: number, stem: number): void {
    const { paradigms, stems, firstMember, members, lexemeParadigm } = this.#dictionary;
    if (stems.firstArc[stem] < stems.firstArc[stem + 1]) this.#states.push(IN_STEM, prefix, stem, 0);
    const stemClass = stems.values[stem];
    if (stemClass < 0) return;
    for (let member = firstMember[stemClass]; member < firstMember[stemClass + 1]; member++) {
      const paradigm = lexemeParadigm[members[member]];
      paradigms.order(paradigm);
      this.#addEndings(
        members[member],
        paradigms.firstCell[paradigm],
        paradigms.firstCell[paradigm + 1],
        -1,
        prefix,
      );
    }
  }

  /** Adds a thread for those cells of a range that have `unit` at `depth`, if any do. */
  #addEndings(lexeme: number, low: number, high: number, depth: number, unit: number): void {
    const { paradigms } = this.#dictionary;
    low = paradigms.bisect(low, high, depth, unit);
    high = paradigms.bisect(low, high, depth, unit + 1);
    if (low < high) this.#states.push(lexeme, low, high, depth + 1);
  }

  /** Completes the newest state, or drops it for an equal one. */
  #share(state: number): number {
    const { items, length } = this.#states;
    let hash = 0;
    for (let at = state + RECORD; at < length; at++)
      hash = Math.imul(hash + items[at], 0x9e3779b1) ^ (hash >>> 15);
    hash = (hash >>> 8) & (REGISTER_SIZE - 1);
    const known = length > state + RECORD ? this.#register[hash] : 0;
    let at = state + RECORD;
    if (items[known] - known === length - state)
      while (at < length && items[at] === items[at - state + known]) at++;
    if (at === length) {
      this.#states.length = state;
      return known;
    }
    items[state] = length;
    return (this.#register[hash] = state);
  }
}
