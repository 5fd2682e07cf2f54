import { type Analysis, heaviestFirst, type Hit } from './analysis.js';
import type { Dictionary } from './dictionary.js';
import { AS_WORD } from '../format/format.js';
import type { Forms } from './forms.js';
import { IntList } from './int-list.js';
import { ThreadSets } from './thread-sets.js';

/** A state is its offset, shifted to make room for the logarithm of its number of arc places. */
const SIZE_BITS = 5;
const ARCS = 1;
const NOT_YET = -1;
const GLOSS_SIZE = 4;
/** The numbers that an automaton may hold before it is dropped for a new one: 64 MB. */
const CAPACITY = 1 << 24;

/**
 * The deterministic automaton of all forms, in which a lookup is one walk and one table read. The file holds only
 * stems and paradigms, so each state is made from them when a query first reaches it. State 0 is the dead end.
 *
 *     state     | glosses | unit + 1, target | unit + 1, target | ...
 *     glosses   | end of the list | | | | front cut, end cut, ending to append, tag | ...
 *
 * A state's arcs are a small hash table of its own. That keeps a step to one read, next to the read before it.
 */
export class FormAutomaton implements Forms {
  readonly root: number;
  isFull = false;
  readonly #dictionary: Dictionary;
  readonly #threads: ThreadSets;
  readonly #states = new IntList();
  /** Each state's thread set, at the state's own offset. It lies apart because a lookup never reads it. */
  readonly #sets = new IntList();
  readonly #glosses = new IntList();
  /** The last thread set in which each unit was seen. */
  readonly #seenIn = new Int32Array(0x10000);

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
    this.#threads = new ThreadSets(dictionary);
    this.root = this.#stateOf(this.#threads.start);
  }

  step(state: number, unit: number): number {
    const items = this.#states.items;
    const arcs = (state >> SIZE_BITS) + ARCS;
    // A shift takes only the low five bits of its count.
    const mask = (1 << state) - 1;
    for (let probe = 0; probe <= mask; probe++) {
      const arc = arcs + 2 * ((unit + probe) & mask);
      if (items[arc] === unit + 1)
        return items[arc + 1] < 0 ? this.#follow(state, arc, unit) : items[arc + 1];
      if (!items[arc]) break;
    }
    return 0;
  }

  walk(text: string, start = 0, from: number = this.root): number {
    let state = from;
    for (let i = start; i < text.length && state; i++) state = this.step(state, text.charCodeAt(i));
    return state;
  }

  find(form: string, places: number, hits?: Hit[]): Hit[] {
    return this.hits(this.walk(form), form, places, hits);
  }

  analyses(state: number, form: string): Analysis[] {
    let gloss = this.#states.items[state >> SIZE_BITS];
    if (gloss < 0) gloss = this.#addGlosses(state, form);
    if (!gloss) return [];
    const { tags, endings } = this.#dictionary.paradigms;
    const glosses = this.#glosses.items;
    const analyses = new Array<Analysis>((glosses[gloss] - gloss) / GLOSS_SIZE - 1);
    let lemma = form;
    for (let i = 0; i < analyses.length; i++) {
      gloss += GLOSS_SIZE;
      const frontCut = glosses[gloss];
      if (frontCut >= 0)
        lemma = form.substring(frontCut, form.length - glosses[gloss + 1]) + endings[glosses[gloss + 2]];
      analyses[i] = { lemma, tag: tags[glosses[gloss + 3]], source: 'dictionary' };
    }
    return analyses;
  }

  hits(state: number, form: string, places: number, hits: Hit[] = []): Hit[] {
    return this.#threads.hits(this.#sets.items[state >> SIZE_BITS], form, places, hits);
  }

  #follow(state: number, arc: number, unit: number): number {
    const set = this.#threads.advance(this.#sets.items[state >> SIZE_BITS], unit);
    const target = set && (this.#threads.list.items[set + 1] || this.#stateOf(set));
    this.#states.items[arc + 1] = target;
    return target;
  }

  /** Makes the state of a thread set. Its arcs get their units now, and their targets when they are first followed. */
  #stateOf(set: number): number {
    const units: number[] = [];
    this.#threads.eachUnit(set, (unit) => {
      if (this.#seenIn[unit] !== set) units.push(unit);
      this.#seenIn[unit] = set;
    });
    // Tight tables fit the cache best, so only large ones get spare places.
    const places = units.length < 9 ? Math.max(1, units.length) : Math.floor(1.2 * units.length) + 1;
    const sizeLog = Math.ceil(Math.log2(places));
    const mask = (1 << sizeLog) - 1;
    const offset = this.#states.extend(ARCS + (2 << sizeLog));
    const { items } = this.#states;
    items[offset] = NOT_YET;
    this.#sets.extend(ARCS + (2 << sizeLog));
    this.#sets.items[offset] = set;
    for (const unit of units) {
      let place = unit & mask;
      while (items[offset + ARCS + 2 * place]) place = (place + 1) & mask;
      items[offset + ARCS + 2 * place] = unit + 1;
      items[offset + ARCS + 2 * place + 1] = NOT_YET;
    }
    this.isFull = 2 * this.#states.length + this.#glosses.length + this.#threads.list.length > CAPACITY;
    const state = (offset << SIZE_BITS) | sizeLog;
    this.#threads.list.items[set + 1] = state;
    return state;
  }

  /** A gloss has a front cut of -1 if it makes the same lemma as the one before it or, for the first, the form itself. */
  #addGlosses(state: number, form: string): number {
    const { paradigms, lexemeCut, lexemeAppend } = this.#dictionary;
    const hits = this.hits(state, form, AS_WORD).sort(heaviestFirst);
    const start = this.#glosses.push(0, 0, 0, 0);
    hits.forEach(({ lexeme, cell, weight, reading }, i) => {
      const frontCut = paradigms.prefixes[paradigms.slotPrefix[paradigms.cellSlot[cell]]].length;
      const endCut = paradigms.endings[paradigms.cellEnding[cell]].length + lexemeCut[lexeme];
      const isSame = i ? hits[i - 1].lexeme === lexeme && hits[i - 1].cell === cell : weight & 1;
      this.#glosses.push(isSame ? -1 : frontCut, endCut, lexemeAppend[lexeme], paradigms.readingTag[reading]);
    });
    const list = this.#glosses.share(start);
    this.#states.items[state >> SIZE_BITS] = list;
    return list;
  }
}
