import type { Contents } from '../../core/contents.js';
import { cached } from '../../core/maps.js';
import { CONTEXT_SECTION } from '../../format/format.js';
import { type ContextItem, type ContextRule, END, readContextRules, START } from './rules.js';
import { type ContextWord, sharedValues, type WordClass, WordClasses } from './word-classes.js';

/** A match that has begun: the item that it awaits, and its variables' values so far. */
interface OpenMatch {
  item: number;
  values: string[];
  key: string;
}

/** All that the words so far leave open. Paths that reach one state have the same future. */
export interface ContextState {
  matches: OpenMatch[];
  /** By word class. */
  steps: Map<number, ContextStep>;
  /** For a search: the place in its list of the last path that reached this state. */
  slot: number;
}

export interface ContextStep {
  next: ContextState;
  /** The rules whose matches end at this word, and the sum of their weights. */
  rules: ContextRule[];
  weight: number;
}

/** Past this many steps the automaton is dropped and unfolds again. */
const MAX_KEPT_STEPS = 1 << 19;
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

/** A lexicon's context rules as one deterministic automaton over word classes, which unfolds as it is walked. */
export class Context {
  readonly start: WordClass;
  readonly end: WordClass;
  /** All that the rules' tests list. A form or lemma that is not among them has no part in a word's class. */
  readonly names: Set<string>;
  /** The items of all the rules in a row. The rule that ends with an item is at the same place in `#endings`. */
  readonly #items: ContextItem[] = [];
  readonly #endings: (ContextRule | undefined)[] = [];
  readonly #firstItems: number[] = [];
  readonly #classes: WordClasses;
  readonly #states = new Map<string, ContextState>();
  /** The matches that a word class may begin. */
  readonly #beginnings = new Map<WordClass, OpenMatch[]>();
  #keptSteps = 0;

  constructor(rules: readonly ContextRule[]) {
    for (const rule of rules) {
      this.#firstItems.push(this.#items.length);
      this.#endings[this.#items.push(...rule.items) - 1] = rule;
    }
    this.names = new Set(this.#items.flatMap(({ tests }) => tests.flatMap(({ values }) => values)));
    this.#classes = new WordClasses(this.#items);
    [this.start, this.end] = [START, END].map((upos) =>
      this.classOf({ form: '', lemma: '', upos, features: {}, source: 'dictionary' }),
    );
  }

  classOf(word: ContextWord): WordClass {
    return this.#classes.of(word);
  }

  /** The state before a sentence's start. */
  get initial(): ContextState {
    return this.#stateOf([]);
  }

  step(state: ContextState, word: WordClass): ContextStep {
    let step = state.steps.get(word.id);
    if (!step) {
      // Most words fit few of the open matches, and states that differ only in the others share the step.
      const fitting = state.matches.filter(({ item }) => word.fits[item]);
      step =
        fitting.length < state.matches.length
          ? this.step(this.#stateOf(fitting), word)
          : this.#unfold(state, word);
      state.steps.set(word.id, step);
      this.#keptSteps++;
    }
    return step;
  }

  /** Keeps memory bounded. `live` are the states that the caller still holds. */
  trim(live: { state: ContextState }[]): void {
    if (this.#keptSteps < MAX_KEPT_STEPS) return;
    this.#keptSteps = 0;
    this.#states.clear();
    for (const { state } of live) state.steps.clear();
  }

  #unfold(state: ContextState, word: WordClass): ContextStep {
    const beginnings = cached(this.#beginnings, word, () =>
      this.#firstItems.filter((item) => word.fits[item]).map((item) => ({ item, values: [], key: '' })),
    );
    const matches: OpenMatch[] = [];
    let rules = NO_RULES;
    for (const match of [...state.matches, ...beginnings]) {
      const values = unified(match.values, word.fits[match.item]!);
      if (!values) continue;
      const rule = this.#endings[match.item];
      if (!rule) this.#open(matches, this.#items[match.item].repeats ? match.item : match.item + 1, values);
      else if (!rules.includes(rule)) rules = [...rules, rule];
    }
    const step = { next: this.#stateOf(matches), rules, weight: 0 };
    for (const { weight } of rules) step.weight += weight;
    return step;
  }

  /** A match that awaits a repeating item may also pass it over. */
  #open(matches: OpenMatch[], item: number, values: string[]): void {
    const key = `${item}:${values.join(':')}`;
    if (matches.some((match) => match.key === key)) return;
    matches.push({ item, values, key });
    if (this.#items[item].repeats) this.#open(matches, item + 1, values);
  }

  #stateOf(matches: OpenMatch[]): ContextState {
    const key = matches.map(({ key }) => key).sort();
    return cached(this.#states, key.join(' '), () => ({ matches, steps: new Map(), slot: 0 }));
  }
}

/** Nothing if the lexicon has no context rules. */
export function sentenceContext(contents: Contents): Context | undefined {
  return contents.section(CONTEXT_SECTION, (reader) => new Context(readContextRules(reader)));
}
