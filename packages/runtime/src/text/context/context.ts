import type { Contents } from '../../core/contents.js';
import { cached } from '../../core/maps.js';
import { CONTEXT_SECTION } from '../../format/format.js';
import { type ContextItem, type ContextRule, END, readContextRules, START } from './rules.js';
import { type ContextWord, fitsOf, sharedValues, type ContextClass } from './context-classes.js';

/** A match that has begun: the item that it awaits, and its variables' values so far. Equal ones are one object. */
interface OpenMatch {
  item: number;
  values: string[];
  id: number;
}

/** All that the words so far leave open. Paths that reach one state have the same future. */
export interface ContextState {
  /** In the order of their ids. */
  matches: OpenMatch[];
  /** By the id of a context class. */
  steps: ContextStep[];
  /** For a search: the place in its list of the last path that reached this state. */
  slot: number;
}

export interface ContextStep {
  next: ContextState;
  /** The rules whose matches end at this word, and the sum of their weights. */
  rules: ContextRule[];
  weight: number;
}

/** Past this many places in its tables, the automaton is dropped and unfolds again. A step counts as several. */
const MAX_SIZE = 1 << 24;
const STEP_SIZE = 16;
const NO_RULES: ContextRule[] = [];

/** The variables' values once a word has given its own, or nothing if they disagree. */
function unified(values: string[], given: string[]): string[] | undefined {
  let result = values;
  for (let variable = 1; variable < given.length; variable++) {
    if (given[variable] === undefined || given[variable] === values[variable]) continue;
    const shared = sharedValues(values[variable], given[variable]);
    if (!shared) return undefined;
    result = [...result];
    result[variable] = shared;
  }
  return result;
}

/** A lexicon's context rules as one deterministic automaton over classes of readings, which unfolds as it is walked. */
export class Context {
  readonly start: ContextClass;
  readonly end: ContextClass;
  /** All that the rules' tests list. A form or lemma that is not among them has no part in a word's class. */
  readonly names: Set<string>;
  /** The items of all the rules in a row. The rule that ends with an item is at the same place in `#endings`. */
  readonly #items: ContextItem[] = [];
  readonly #endings: (ContextRule | undefined)[] = [];
  readonly #beginnings: OpenMatch[] = [];
  /** The state before a sentence's start. */
  initial: ContextState;
  /** Their number is bounded by the lexicon's tags and the words that the rules name. */
  readonly #classes = new Map<string, ContextClass>();
  readonly #matches = new Map<string, OpenMatch>();
  readonly #states = new Map<string, ContextState>();
  #matchCount = 0;
  #size = 0;

  constructor(rules: readonly ContextRule[]) {
    for (const rule of rules) {
      this.#beginnings.push({ item: this.#items.length, values: [], id: -1 });
      this.#endings[this.#items.push(...rule.items) - 1] = rule;
    }
    this.names = new Set(this.#items.flatMap(({ tests }) => tests.flatMap(({ values }) => values)));
    this.initial = this.#stateOf([]);
    [this.start, this.end] = [START, END].map((upos) =>
      this.classOf({ form: '', lemma: '', upos, features: {}, source: 'dictionary' }),
    );
  }

  /** It tries every item of the rules, so a caller keeps the answer. */
  classOf(word: ContextWord): ContextClass {
    const fits = fitsOf(this.#items, word);
    return cached(this.#classes, JSON.stringify(fits), () => ({ id: this.#classes.size, fits }));
  }

  step(state: ContextState, word: ContextClass): ContextStep {
    return state.steps[word.id] ?? this.#addStep(state, word);
  }

  /** Keeps memory bounded. The `live` states, which the caller still holds, must not lead to dropped ones. */
  trim(live: { state: ContextState }[]): void {
    if (this.#size < MAX_SIZE) return;
    this.#size = 0;
    this.#states.clear();
    this.#matches.clear();
    for (const { state } of live) state.steps = [];
    this.initial = this.#stateOf([]);
  }

  #addStep(state: ContextState, word: ContextClass): ContextStep {
    // Most words fit few of the open matches, and states that differ only in the others share the step.
    const fitting = state.matches.filter(({ item }) => word.fits[item]);
    const step =
      fitting.length < state.matches.length
        ? this.step(this.#stateOf(fitting), word)
        : this.#unfold(fitting, word);
    this.#size += Math.max(STEP_SIZE, word.id - state.steps.length);
    state.steps[word.id] = step;
    return step;
  }

  #unfold(fitting: OpenMatch[], word: ContextClass): ContextStep {
    // The matches that a word begins are the same after any state.
    const begun = fitting.length ? this.step(this.initial, word) : undefined;
    const matches = [...(begun?.next.matches ?? [])];
    let rules = begun?.rules ?? NO_RULES;
    for (const match of begun ? fitting : this.#beginnings) {
      const given = word.fits[match.item];
      const values = given && unified(match.values, given);
      if (!values) continue;
      const rule = this.#endings[match.item];
      if (!rule) this.#open(matches, this.#items[match.item].repeats ? match.item : match.item + 1, values);
      else if (!rules.includes(rule)) rules = [...rules, rule];
    }
    return {
      next: this.#stateOf(matches),
      rules,
      weight: rules.reduce((sum, { weight }) => sum + weight, 0),
    };
  }

  /** Puts a match in its place among others. One that awaits a repeating item may also pass it over. */
  #open(matches: OpenMatch[], item: number, values: string[]): void {
    const match = cached(this.#matches, `${item}:${values.join(':')}`, () => ({
      item,
      values,
      id: this.#matchCount++,
    }));
    if (matches.includes(match)) return;
    matches.splice(matches.findLastIndex(({ id }) => id < match.id) + 1, 0, match);
    if (this.#items[item].repeats) this.#open(matches, item + 1, values);
  }

  #stateOf(matches: OpenMatch[]): ContextState {
    return cached(this.#states, matches.map(({ id }) => id).join(), () => ({ matches, steps: [], slot: 0 }));
  }
}

/** Nothing if the lexicon has no context rules. */
export function sentenceContext(contents: Contents): Context | undefined {
  return contents.section(CONTEXT_SECTION, (reader) => new Context(readContextRules(reader)));
}
