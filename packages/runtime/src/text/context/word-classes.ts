import { cached } from '../../core/maps.js';
import { isCapitalized } from '../../format/format.js';
import { type ContextItem, type ContextTest, FORM_TEST, LEMMA_TEST, UPOS_TEST } from './rules.js';

/** One reading of a word in a sentence. */
export interface ContextWord {
  form: string;
  lemma: string;
  upos: string;
  features: Record<string, string>;
  source: string;
}

/** All the readings that the rules cannot tell apart. */
export interface WordClass {
  id: number;
  /**
   * For each item of the rules: nothing if the class fails its tests, and otherwise the values that it gives the
   * item's variables, by their numbers.
   */
  fits: (string[] | undefined)[];
}

const NO_VALUES: string[] = [];

/** The values, joined by commas, that two such lists share. Nothing stands for all values. */
export function sharedValues(some: string | undefined, others: string): string {
  if (some === undefined || some === others) return others;
  if (!some.includes(',') && !others.includes(',')) return '';
  const allowed = some.split(',');
  return others
    .split(',')
    .filter((value) => allowed.includes(value))
    .join();
}

export const formTrait = (form: string): string => form.toLowerCase().replaceAll('’', "'");

/** What the tests may ask of a reading, by name. */
export function traitsOf({ form, lemma, upos, features, source }: ContextWord): Map<string, string> {
  return new Map(Object.entries(features))
    .set(UPOS_TEST, upos)
    .set(LEMMA_TEST, lemma)
    .set(FORM_TEST, formTrait(form))
    .set('Capital', isCapitalized(form) ? 'Yes' : 'No')
    .set('Known', source === 'dictionary' || source === 'user' ? 'Yes' : 'No');
}

const isText = (name: string): boolean => name === LEMMA_TEST || name === FORM_TEST;

function fitOf(tests: ContextTest[], traits: Map<string, string[]>): string[] | undefined {
  let bound = NO_VALUES;
  for (const { name, values, negated, variable } of tests) {
    const own = traits.get(name) ?? NO_VALUES;
    const listed = values.length === 0 ? own : own.filter((value) => values.includes(value));
    if (listed.length > 0 === negated) return undefined;
    if (!variable) continue;
    bound = [...bound];
    bound[variable] = sharedValues(bound[variable], (negated ? own : listed).join());
    if (!bound[variable]) return undefined;
  }
  return bound;
}

/** Sorts readings into classes. Their number is bounded by the lexicon's tags and the words that the rules name. */
export class WordClasses {
  readonly #items: ContextItem[];
  /** The names that any test asks for, each with the values that tests list. */
  readonly #asked = new Map<string, Set<string>>();
  readonly #classes = new Map<string, WordClass>();

  constructor(items: ContextItem[]) {
    this.#items = items;
    for (const { name, values } of items.flatMap(({ tests }) => tests)) {
      const listed = cached(this.#asked, name, () => new Set());
      for (const value of values) listed.add(value);
    }
  }

  of(word: ContextWord): WordClass {
    const traits = traitsOf(word);
    let key = '';
    for (const [name, listed] of this.#asked) {
      const value = traits.get(name) ?? '';
      key += isText(name) && !listed.has(value) ? '\t' : `${value}\t`;
    }
    return cached(this.#classes, key, () => {
      const lists = new Map<string, string[]>();
      for (const [name, value] of traits) lists.set(name, isText(name) ? [value] : value.split(','));
      return { id: this.#classes.size, fits: this.#items.map(({ tests }) => fitOf(tests, lists)) };
    });
  }
}
