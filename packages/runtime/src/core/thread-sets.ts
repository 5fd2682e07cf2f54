import type { Hit } from './analysis.js';
import type { Dictionary } from './dictionary.js';
import { IntList } from './int-list.js';

const RECORD = 4;
/** A thread's first number is a lexeme, or one of these. */
const IN_PREFIX = -1;
const IN_STEM = -2;

/**
 * The ways to read the start of a word as a prefix, a stem and an ending. Each way is a thread, and a set of them is
 * the offset of a header that they follow. The empty set is 0.
 *
 *     header    | end of the set | its state, or 0 |                 |            |
 *     threads   | IN_PREFIX      | prefix          |                 | units read |
 *               | IN_STEM        | prefix          | automaton state |            |
 *               | lexeme         | its cells, in spelling order      | units read |
 *
 * Equal sets are kept once, so words share the sets of their endings.
 */
export class ThreadSets {
  readonly list = new IntList();
  /** The set before any text. */
  readonly start: number;
  readonly #dictionary: Dictionary;

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
    const set = this.list.push(0, 0, 0, 0);
    dictionary.paradigms.prefixes.forEach((_, prefix) =>
      this.list.push(prefix ? IN_PREFIX : IN_STEM, prefix, 0, 0),
    );
    this.start = this.list.share(set);
  }

  /** Calls `visit` with each unit that a thread of the set can read next, perhaps more than once. */
  eachUnit(set: number, visit: (unit: number) => void): void {
    const { paradigms, stems } = this.#dictionary;
    const threads = this.list.items;
    for (let thread = set + RECORD; thread < threads[set]; thread += RECORD) {
      const depth = threads[thread + 3];
      const high = threads[thread + 2];
      let low = threads[thread + 1];
      if (threads[thread] === IN_PREFIX) {
        visit(paradigms.prefixes[low].charCodeAt(depth));
      } else if (threads[thread] === IN_STEM) {
        for (let arc = stems.firstArc[high]; arc < stems.firstArc[high + 1]; arc++) visit(stems.units[arc]);
      } else {
        while (low < high) {
          const unit = paradigms.unitAt(low, depth);
          if (unit >= 0) visit(unit);
          low = paradigms.bisect(low + 1, high, depth, unit + 1);
        }
      }
    }
  }

  /** The set after one more unit. */
  advance(set: number, unit: number): number {
    const { list } = this;
    const { paradigms, stems } = this.#dictionary;
    // The old array will do if the list grows, since these threads never change.
    const threads = list.items;
    const next = list.push(0, 0, 0, 0);
    for (let thread = set + RECORD; thread < threads[set]; thread += RECORD) {
      const kind = threads[thread];
      const prefix = threads[thread + 1];
      const depth = threads[thread + 3];
      if (kind >= 0) {
        this.#addEndings(kind, threads[thread + 1], threads[thread + 2], depth, unit);
      } else if (kind === IN_STEM) {
        const stem = stems.step(threads[thread + 2], unit);
        if (stem) this.#addStem(prefix, stem);
      } else if (paradigms.prefixes[prefix].charCodeAt(depth) === unit) {
        if (depth + 1 < paradigms.prefixes[prefix].length) list.push(IN_PREFIX, prefix, 0, depth + 1);
        else list.push(IN_STEM, prefix, 0, 0);
      }
    }
    return this.list.share(next);
  }

  /** Appends the readings of the form that led to a set, where it may stand at one of `places`. */
  hits(set: number, form: string, places: number, hits: Hit[]): Hit[] {
    const { paradigms } = this.#dictionary;
    const threads = this.list.items;
    for (let thread = set + RECORD; thread < threads[set]; thread += RECORD) {
      const lexeme = threads[thread];
      if (lexeme < 0) continue;
      const depth = threads[thread + 3];
      for (let at = threads[thread + 1]; at < threads[thread + 2] && paradigms.unitAt(at, depth) < 0; at++)
        this.#dictionary.addHits(hits, form, lexeme, paradigms.spellingOrder[at], places);
    }
    return hits;
  }

  /** Adds the threads of a state of the stems: first for a longer stem, then for each lexeme that has this one. */
  #addStem(prefix: number, stem: number): void {
    const { paradigms, stems, firstMember, members, lexemeParadigm } = this.#dictionary;
    if (stems.firstArc[stem] < stems.firstArc[stem + 1]) this.list.push(IN_STEM, prefix, stem, 0);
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
    if (low === high || paradigms.unitAt(low, depth) !== unit) return;
    this.list.push(lexeme, low, paradigms.bisect(low + 1, high, depth, unit + 1), depth + 1);
  }
}
