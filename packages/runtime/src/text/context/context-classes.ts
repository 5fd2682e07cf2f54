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
export interface ContextClass {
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

export const isKnown = ({ source }: ContextWord): boolean => source === 'dictionary' || source === 'user';

/** What the tests may ask of a reading, by name. */
export function traitsOf(word: ContextWord): Map<string, string> {
  const { form, lemma, upos, features } = word;
  return new Map(Object.entries(features))
    .set(UPOS_TEST, upos)
    .set(LEMMA_TEST, lemma)
    .set(FORM_TEST, formTrait(form))
    .set('Capital', isCapitalized(form) ? 'Yes' : 'No')
    .set('Known', isKnown(word) ? 'Yes' : 'No');
}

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

/** For each item of the rules, what a reading gives it. */
export function fitsOf(items: ContextItem[], word: ContextWord): ContextClass['fits'] {
  const lists = new Map<string, string[]>();
  for (const [name, value] of traitsOf(word))
    lists.set(name, name === LEMMA_TEST || name === FORM_TEST ? [value] : value.split(','));
  return items.map(({ tests }) => fitOf(tests, lists));
}
