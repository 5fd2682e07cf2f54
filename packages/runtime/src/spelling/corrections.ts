import type { Contents } from '../core/contents.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { nearForms } from './near-forms.js';
import { NearMatcher } from './near-matcher.js';
import { asTyped, limitOf, type SpellingOptions, weightOf } from './query.js';
import { typingCost } from './typing-cost.js';

interface Candidate {
  form: string;
  cost: number;
  weight: number;
}

const MAX_WORD_UNITS = 100;
/** Weights beyond these, such as raw counts or a user's, only settle ties. */
const [LIGHTEST, HEAVIEST] = [-6, 12];
/** What a step of weight counts for against the cost of slips. */
const WEIGHT_SHARE = 0.5;
/** For a name or an abbreviation where the word has no capital. */
const MISSING_CAPITAL = 3;

function candidateOf(contents: Contents, word: string, form: string): Candidate | [] {
  const weight = weightOf(contents, form);
  if (weight === undefined) return [];
  const [typed, meant] = [contents.spelling.lower(word), contents.spelling.lower(form)];
  if (asTyped(contents, word, form) === word) return { form, weight, cost: -Infinity };
  const slips = typingCost(typed, meant) + (typed === word && meant !== form ? MISSING_CAPITAL : 0);
  return { form, weight, cost: slips - WEIGHT_SHARE * Math.min(Math.max(weight >> 1, LIGHTEST), HEAVIEST) };
}

/**
 * The dictionary's forms within two edits of a word, best first, with the word's capitals. An edit adds, drops or replaces
 * a letter, or swaps two; case and diacritics are no edits. A word that the dictionary has is its own first correction.
 */
export function corrections(lexicon: Lexicon, word: string, options?: SpellingOptions): string[] {
  const contents = contentsOf(lexicon);
  const limit = limitOf(options);
  word = contents.spelling.plain(contents.normalize(word));
  if (!word || word.length > MAX_WORD_UNITS) return [];
  const ranked = [...nearForms(contents, new NearMatcher(word))]
    .sort()
    .flatMap((form) => candidateOf(contents, word, form))
    .sort((a, b) => a.cost - b.cost || b.weight - a.weight);
  return [...new Set(ranked.map(({ form }) => asTyped(contents, word, form)))].slice(0, limit);
}
