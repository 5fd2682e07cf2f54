import { divided, type SectionReader } from '../../format/section-reader.js';

/** What a test may ask of a word beside its features. No feature can have these names. */
export const UPOS_TEST = '=upos';
export const LEMMA_TEST = '=lemma';
export const FORM_TEST = '=form';
/** The word classes of a sentence's two edges. */
export const START = 'START';
export const END = 'END';

/** It holds if the word has one of the values, or any value where none is listed. If `negated`, it must have none. */
export interface ContextTest {
  name: string;
  values: string[];
  negated: boolean;
  /** From 1, or 0 for none. The word must have the feature, and share a value with the variable's other words. */
  variable: number;
}

/** One word of a rule, or with `repeats` any number of them. */
export interface ContextItem {
  tests: ContextTest[];
  repeats: boolean;
}

/** The weight counts once for each word at which a match of the items ends. The first and last do not repeat. */
export interface ContextRule {
  items: ContextItem[];
  weight: number;
}

export const MAX_CONTEXT_RULES = 5000;
export const MAX_RULE_ITEMS = 16;
export const MAX_RULE_VARIABLES = 8;

export function readContextRules(reader: SectionReader): ContextRule[] {
  const weights = reader.numbers();
  const firstItems = reader.starts(weights.length);
  const repeats = reader.numbers(2, firstItems.at(-1));
  const firstTests = reader.starts(repeats.length);
  const names = reader.strings(firstTests.at(-1));
  const negated = reader.numbers(2, names.length);
  const variables = reader.numbers(MAX_RULE_VARIABLES + 1, names.length);
  const tests = reader.lists(names.length).map((values, test) => ({
    name: names[test],
    values,
    negated: negated[test] === 1,
    variable: variables[test],
  }));
  const items = divided(tests, firstTests).map((tests, item) => ({ tests, repeats: repeats[item] === 1 }));
  reader.check(weights.length <= MAX_CONTEXT_RULES);
  return divided(items, firstItems).map((items, rule) => {
    reader.check(items.length > 0 && items.length <= MAX_RULE_ITEMS && !items[items.length - 1].repeats);
    const doubled = weights[rule];
    return { items, weight: doubled % 2 ? -(doubled + 1) / 2 : doubled / 2 };
  });
}
