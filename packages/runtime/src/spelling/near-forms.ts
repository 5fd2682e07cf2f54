import { sharedLength } from '../analogy/align.js';
import type { Contents } from '../core/contents.js';
import { cached } from '../core/maps.js';
import type { Paradigms } from '../core/paradigms.js';
import type { Acceptor } from '../core/acceptor.js';
import { AS_WORD, MAX_PREFIXES } from '../format/format.js';
import { type NearMatcher, TOO_FAR } from './near-matcher.js';

/** A search gives up after this many steps. */
const MAX_STEPS = 3_000_000;

/** The distinct endings of a paradigm's words with one prefix, in order, and how much each shares with the one before. */
interface Endings {
  texts: string[];
  shared: number[];
}

/** No larger than the paradigms themselves. */
const endingLists = new WeakMap<Paradigms, Map<number, Endings>>();

function endingsOf(paradigms: Paradigms, paradigm: number, prefix: number): Endings {
  const { firstCell, cellSlot, slotPrefix, slotPlaces } = paradigms;
  const distinct = new Set<string>();
  for (let cell = firstCell[paradigm]; cell < firstCell[paradigm + 1]; cell++) {
    const slot = cellSlot[cell];
    if (slotPrefix[slot] === prefix && slotPlaces[slot] & AS_WORD)
      distinct.add(paradigms.endings[paradigms.cellEnding[cell]]);
  }
  const texts = [...distinct].sort();
  return { texts, shared: texts.map((text, at) => sharedLength(text, texts[at - 1] ?? '')) };
}

/** One walk through all the forms that a matcher lets pass: each prefix, then the stems, then their endings. */
class NearSearch {
  readonly found = new Set<string>();
  readonly #contents: Contents;
  readonly #matcher: NearMatcher;
  readonly #endings: Map<number, Endings>;
  /** The units read so far, and the matcher's state before each. */
  readonly #units: number[] = [];
  readonly #states: number[];
  #steps = 0;

  constructor(contents: Contents, matcher: NearMatcher) {
    this.#contents = contents;
    this.#matcher = matcher;
    this.#endings = cached(endingLists, contents.dictionary.paradigms, () => new Map());
    this.#states = [matcher.start];
    for (const trie of contents.forms.added) this.#walkAdded(trie, 0, 0);
    contents.dictionary.paradigms.prefixes.forEach((text, prefix) => {
      if (this.#readText(text, 0, 0) === text.length) this.#walkStems(prefix, 0, text.length);
    });
  }

  /** Reads a unit at a depth, and tells whether the walk may go on. */
  #read(unit: number, depth: number): boolean {
    const state = this.#matcher.step(this.#states[depth], depth, unit);
    this.#units[depth] = unit;
    this.#states[depth + 1] = state;
    return ++this.#steps < MAX_STEPS && state !== TOO_FAR;
  }

  /** Reads a text that starts at `depth`, from its unit `from` on. Gives how many of its units pass. */
  #readText(text: string, from: number, depth: number): number {
    let at = from;
    while (at < text.length && this.#read(text.charCodeAt(at), depth + at)) at++;
    return at;
  }

  #endForm(depth: number): void {
    if (this.#matcher.accepts(this.#states[depth], depth))
      this.found.add(String.fromCharCode(...this.#units.slice(0, depth)));
  }

  #walkAdded(trie: Acceptor, state: number, depth: number): void {
    if (trie.values[state] >= 0) this.#endForm(depth);
    for (const unit of trie.alphabet) {
      const next = trie.step(state, unit);
      if (next !== 0 && this.#read(unit, depth)) this.#walkAdded(trie, next, depth + 1);
    }
  }

  #walkStems(prefix: number, state: number, depth: number): void {
    const { stems, firstMember, members, lexemeParadigm } = this.#contents.dictionary;
    const stemClass = stems.values[state];
    if (stemClass >= 0) {
      for (let member = firstMember[stemClass]; member < firstMember[stemClass + 1]; member++)
        this.#walkEndings(lexemeParadigm[members[member]], prefix, depth);
    }
    for (let arc = stems.firstArc[state]; arc < stems.firstArc[state + 1]; arc++)
      if (this.#read(stems.units[arc], depth)) this.#walkStems(prefix, stems.targets[arc], depth + 1);
  }

  #walkEndings(paradigm: number, prefix: number, depth: number): void {
    if (this.#steps >= MAX_STEPS) return;
    const { texts, shared } = cached(this.#endings, paradigm * MAX_PREFIXES + prefix, () =>
      endingsOf(this.#contents.dictionary.paradigms, paradigm, prefix),
    );
    // An ending that shares more with the last than passed of it fails at the same unit.
    let passed = 0;
    for (let at = 0; at < texts.length; at++) {
      if (shared[at] > passed) continue;
      passed = this.#readText(texts[at], shared[at], depth);
      if (passed === texts[at].length) this.#endForm(depth + passed);
    }
    this.#steps += texts.length >> 3;
  }
}

/** The forms that a matcher accepts. Some may be forms that an overlay has removed. */
export function nearForms(contents: Contents, matcher: NearMatcher): Set<string> {
  return new NearSearch(contents, matcher).found;
}
