import { foldLetters } from '../core/folds.js';
import { align, pairOfTexts } from './align.js';

/** A run of this many units shows where a lemma starts in its form, whatever stands before it. */
const SURE_UNITS = 3;

/**
 * A form as a prefix, the start of its lemma in any case, and an ending: `nejmladší` is `nej`, four units of `mladý`,
 * and `ší`. After one of the inflectional `prefixes`, a run of any length counts.
 */
export function locateLemma(
  form: string,
  lemma: string,
  prefixes: readonly string[],
): { prefix: string; kept: number } {
  const { formStart, kept } = align(pairOfTexts(foldLetters(form), foldLetters(lemma)), {
    longestPrefix: form.length,
    accepts: (run, _, start) => run >= SURE_UNITS || prefixes.includes(form.slice(0, start)),
  });
  return { prefix: form.slice(0, formStart), kept };
}

export const isLower = (letter: string): boolean => letter !== letter.toUpperCase();
export const withInitial = (text: string, isSmall: boolean): string =>
  text.replace(/^./u, (initial) => (isSmall ? initial.toLowerCase() : initial.toUpperCase()));

/** What is to `lemma` as `form` is to `model`, or nothing if the lemma lacks the end that the form replaces. */
export function byAnalogy(
  lemma: string,
  form: string,
  model: string,
  prefixes: readonly string[],
): string | undefined {
  const { prefix, kept } = locateLemma(form, model, prefixes);
  if (!foldLetters(lemma).endsWith(foldLetters(model.slice(kept)))) return undefined;
  const stem = lemma.slice(0, lemma.length - model.length + kept);
  const rest = form.slice(prefix.length);
  // A capital that only starts the model's form has no place inside the new one: `Äpfel`, but `Augäpfel`.
  const ending = kept ? rest.slice(kept) : withInitial(rest, isLower(lemma[stem.length]));
  const changesCase = isLower(rest[0]) !== isLower(model[0]);
  return prefix + (changesCase ? withInitial(stem + ending, isLower(rest[0])) : stem + ending);
}
