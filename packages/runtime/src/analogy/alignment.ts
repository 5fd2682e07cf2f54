import { foldLetters } from '../core/folded-search.js';

/** A run of this many units shows where a lemma starts in its form, whatever stands before it. */
const SURE_UNITS = 3;

/** A form as a prefix, the start of its lemma, and an ending. */
export interface Alignment {
  prefix: string;
  /** How many units of the lemma follow the prefix, in any case. */
  kept: number;
}

/** Finds the lemma in one of its forms: `nejmladší` is `nej`, four units of `mladý`, and an ending. */
export function align(form: string, lemma: string, prefixes: readonly string[]): Alignment {
  const [text, wanted] = [foldLetters(form), foldLetters(lemma)];
  let best = { prefix: '', kept: 0 };
  for (let start = 0; start < text.length - best.kept; start++) {
    let kept = 0;
    while (kept < wanted.length && text[start + kept] === wanted[kept]) kept++;
    if (kept <= best.kept) continue;
    const prefix = form.slice(0, start);
    if (kept >= SURE_UNITS || prefixes.includes(prefix)) best = { prefix, kept };
  }
  return best;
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
  const { prefix, kept } = align(form, model, prefixes);
  if (!foldLetters(lemma).endsWith(foldLetters(model.slice(kept)))) return undefined;
  const stem = lemma.slice(0, lemma.length - model.length + kept);
  const rest = form.slice(prefix.length);
  // A capital that only starts the model's form has no place inside the new one: `Äpfel`, but `Augäpfel`.
  const ending = kept ? rest.slice(kept) : withInitial(rest, isLower(lemma[stem.length]));
  const changesCase = isLower(rest[0]) !== isLower(model[0]);
  return prefix + (changesCase ? withInitial(stem + ending, isLower(rest[0])) : stem + ending);
}
