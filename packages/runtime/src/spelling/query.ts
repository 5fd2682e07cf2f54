import { withCapitalsOf } from '../inflect/capitals.js';
import type { Hit } from '../core/analysis.js';
import type { Contents } from '../core/contents.js';
import { AS_WORD } from '../format/format.js';

export interface SpellingOptions {
  /** The most words to give. The default is 10. */
  limit?: number;
}

export function limitOf(options: SpellingOptions | undefined): number {
  const limit = options?.limit ?? 10;
  if (!(limit >= 0)) throw new RangeError(`The limit must be a number from 0 on, not ${limit}.`);
  return Math.floor(limit);
}

/** The weight of a form's heaviest reading as a hit has it, or nothing if an overlay has removed them all. */
export function weightOf({ forms }: Contents, form: string): Hit['weight'] | undefined {
  const hits = forms.find(form, AS_WORD);
  return hits.length > 0 ? hits.reduce((most, { weight }) => Math.max(most, weight), -Infinity) : undefined;
}

/** A form with the capitals that the user typed. One typed without any keeps its own. */
export function asTyped({ spelling }: Contents, typed: string, form: string): string {
  return typed === spelling.lower(typed) ? form : withCapitalsOf(typed, form, spelling);
}
