import { byAnalogy, isLower } from '../analogy/alignment.js';
import { formsOf, likelyParadigms } from '../analogy/analogy.js';
import { foldLetters } from '../core/folds.js';
import { AS_WORD, MAX_TEXT_UNITS } from '../format/format.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';

/** A paradigm is followed if it is the likeliest, or has this share of the likelihood. */
const MIN_SCORE = 0.01;
const MAX_PARADIGMS = 30;
/** A known lemma at the end of an unknown one is its model if it has this many units, and at most `MAX_FRONT` before it. */
const MIN_HEAD = 4;
const MAX_FRONT = 64;

/** The forms of a lemma by the longest known one that ends it and is capitalised alike. They carry what no productive paradigm has: `Augäpfel`, `underwent`. */
function formsByHead(lexicon: Lexicon, lemma: string): string[] {
  const contents = contentsOf(lexicon);
  if (!('generation' in lexicon.info.sections)) return [];
  for (let start = 1; start <= Math.min(MAX_FRONT, lemma.length - MIN_HEAD); start++) {
    const hits = contents.search(foldLetters).hits(lemma.slice(start), AS_WORD);
    const fitting = hits.filter(
      (hit) => hit.form === hit.lemma && isLower(hit.form[0]) === isLower(lemma[0]),
    );
    const heads = new Set(fitting.map((hit) => hit.lemma));
    const forms = [...heads].flatMap((head) =>
      lexicon
        .generate(head)
        .flatMap(({ form }) => byAnalogy(lemma, form, head, contents.dictionary.paradigms.prefixes) ?? []),
    );
    if (forms.length) return forms;
  }
  return [];
}

/** The forms that a lemma which the dictionary lacks may have, itself first. */
export function possibleForms(lexicon: Lexicon, lemma: string): string[] {
  if (lemma.length > MAX_TEXT_UNITS) return [lemma];
  const paradigms = likelyParadigms(lexicon, lemma, { asLemma: true, limit: MAX_PARADIGMS }).filter(
    ({ score }, rank) => !rank || score >= MIN_SCORE,
  );
  const guessed = paradigms.flatMap((paradigm) => formsOf(lexicon, paradigm)).map(({ form }) => form);
  // A name takes no prefix that would leave its capital inside the form.
  const fitting = guessed.filter((form) => isLower(lemma[0]) || !isLower(form[0]));
  return [...new Set([lemma, ...fitting, ...formsByHead(lexicon, lemma)])];
}
