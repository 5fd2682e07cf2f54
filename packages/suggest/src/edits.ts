import { align, pairOfTexts, sharedLength } from '@lemmata/runtime/internal';

/** How a form differs from its lemma: it is `prefix`, then the lemma less `cut`, then `ending`. */
export interface FormEdit {
  prefix: string;
  cut: string;
  ending: string;
}

const LONGEST_PREFIX = 8;
/** A prefix must uncover this many more shared letters than there are without it. */
const LEAST_GAIN = 2;

/** The edit that keeps most of the lemma. */
export function formEdit(lemma: string, form: string): FormEdit {
  const least = sharedLength(lemma, form) + LEAST_GAIN;
  const { formStart, kept } = align(pairOfTexts(form, lemma), {
    longestPrefix: LONGEST_PREFIX,
    accepts: (run) => run >= least,
  });
  return { prefix: form.slice(0, formStart), cut: lemma.slice(kept), ending: form.slice(formStart + kept) };
}

/** How a stem differs from its lemma: `from` becomes `to`, with `tail` letters after it that stay. */
export interface StemEdit {
  from: string;
  to: string;
  tail: number;
}

const BOUNDARY = /&[-+];/g;

/** Boundaries belong to one word's history, so they are left out. */
export function stemEdit(lemma: string, stemWithBoundaries: string): StemEdit {
  const stem = stemWithBoundaries.replace(BOUNDARY, '');
  const start = sharedLength(lemma, stem);
  const room = Math.min(lemma.length, stem.length) - start;
  let tail = 0;
  while (tail < room && lemma.at(-1 - tail) === stem.at(-1 - tail)) tail++;
  return { from: lemma.slice(start, lemma.length - tail), to: stem.slice(start, stem.length - tail), tail };
}

export function applyStemEdit({ from, to, tail }: StemEdit, lemma: string): string | undefined {
  const end = lemma.length - tail;
  if (end < 0 || !lemma.endsWith(from, end)) return undefined;
  return lemma.slice(0, end - from.length) + to + lemma.slice(end);
}
