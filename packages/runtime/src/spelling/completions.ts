import type { Contents } from '../core/contents.js';
import { foldLetters } from '../core/folds.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import type { Acceptor } from '../core/acceptor.js';
import { AS_WORD, MAX_TEXT_UNITS } from '../format/format.js';
import { Heap } from './heap.js';
import { asTyped, limitOf, type SpellingOptions, weightOf } from './query.js';
import { NO_WORD, weightBounds } from './weight-bounds.js';

/** A word, or a text with more to come. */
interface Lead {
  text: string;
  /** As a hit has it. A text with more to come has the most that any of its words may have. */
  weight: number;
  /** Offers what comes of a text that is no word yet. */
  follow?: () => void;
}

/** After this many leads a search gives the best of the words that it has seen. */
const MAX_LEADS = 200_000;
/** A user's words come before all others. */
const USERS = 2 ** 31;

const byPromise = (a: Lead, b: Lead): number =>
  b.weight - a.weight || a.text.length - b.text.length || Number(a.text > b.text) - Number(a.text < b.text);

/** A best-first search, which follows a text only when no word that is known to be better is waiting. */
class CompletionSearch {
  readonly #contents: Contents;
  readonly #start: string;
  readonly #leads = new Heap(byPromise);
  #leadCount = 0;

  constructor(contents: Contents, start: string) {
    this.#contents = contents;
    this.#start = this.#folded(start);
    for (const trie of contents.forms.added) this.#followAdded(trie, 0, '');
    contents.dictionary.paradigms.prefixes.forEach((text, prefix) => {
      if (this.#agrees(text)) this.#followStems(prefix, weightBounds(contents.dictionary, prefix), 0, text);
    });
  }

  /** The words, best first. One may come more than once. */
  *words(): Generator<string> {
    for (let lead = this.#leads.pop(); lead; lead = this.#leads.pop()) {
      if (!lead.follow) yield lead.text;
      else if (this.#leadCount < MAX_LEADS) lead.follow();
    }
  }

  #folded(text: string): string {
    return foldLetters(this.#contents.spelling.lower(text));
  }

  /** Whether a text and the start are alike as far as the shorter goes. */
  #agrees(text: string): boolean {
    // The last unit may be half a character, whose case is not known yet.
    return this.#start.startsWith(
      this.#folded(text.slice(0, this.#start.length).replace(/[\ud800-\udbff]$/, '')),
    );
  }

  #offer(text: string, weight: number, follow: () => void): void {
    this.#leadCount++;
    if (this.#agrees(text)) this.#leads.push({ text, weight, follow });
  }

  /** An overlay may have removed a form or changed its weight, so each is looked up when its turn comes. */
  #offerForm(text: string, bound: number): void {
    if (text.length < this.#start.length) return;
    this.#offer(text, bound, () => {
      const weight = weightOf(this.#contents, text);
      if (weight !== undefined) this.#leads.push({ text, weight });
    });
  }

  #followAdded(trie: Acceptor, state: number, text: string): void {
    if (trie.values[state] >= 0) this.#offerForm(text, USERS);
    for (const unit of trie.alphabet) {
      const next = trie.step(state, unit);
      const longer = text + String.fromCharCode(unit);
      if (next !== 0) this.#offer(longer, USERS, () => this.#followAdded(trie, next, longer));
    }
  }

  #followStems(prefix: number, bounds: Int32Array, state: number, text: string): void {
    const { stems, firstMember, members } = this.#contents.dictionary;
    const stemClass = stems.values[state];
    if (stemClass >= 0)
      for (const lexeme of members.subarray(firstMember[stemClass], firstMember[stemClass + 1]))
        this.#offerCells(prefix, lexeme, text);
    for (let arc = stems.firstArc[state]; arc < stems.firstArc[state + 1]; arc++) {
      const [target, longer] = [stems.targets[arc], text + String.fromCharCode(stems.units[arc])];
      if (bounds[target] !== NO_WORD)
        this.#offer(longer, 2 * bounds[target] + 1, () => this.#followStems(prefix, bounds, target, longer));
    }
  }

  #offerCells(prefix: number, lexeme: number, text: string): void {
    const { paradigms, lexemeParadigm, lexemeWeight } = this.#contents.dictionary;
    const paradigm = lexemeParadigm[lexeme];
    for (let cell = paradigms.firstCell[paradigm]; cell < paradigms.firstCell[paradigm + 1]; cell++) {
      const slot = paradigms.cellSlot[cell];
      if (paradigms.slotPrefix[slot] !== prefix || !(paradigms.slotPlaces[slot] & AS_WORD)) continue;
      const weight = lexemeWeight[lexeme] - paradigms.readingPenalty[paradigms.firstReading[slot]];
      this.#offerForm(text + paradigms.endings[paradigms.cellEnding[cell]], 2 * weight + 1);
    }
  }
}

/**
 * The dictionary's forms that start with a text, in any case, with the text's capitals. The heaviest come first, and among
 * equals lemmas and then shorter forms.
 */
export function completions(lexicon: Lexicon, start: string, options?: SpellingOptions): string[] {
  const contents = contentsOf(lexicon);
  const limit = limitOf(options);
  start = contents.spelling.plain(contents.normalize(start));
  const found = new Set<string>();
  if (limit === 0 || start.length > MAX_TEXT_UNITS) return [];
  for (const form of new CompletionSearch(contents, start).words()) {
    found.add(asTyped(contents, start, form));
    if (found.size === limit) break;
  }
  return [...found];
}
