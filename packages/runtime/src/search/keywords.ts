import { contentsOf, type Lexicon } from '../lexicon.js';
import { cover, shortest } from './cover.js';

/** The forms that a lemma which the dictionary lacks may have, itself first. */
export function possibleForms(_lexicon: Lexicon, lemma: string): string[] {
  return [lemma];
}

/** The lemmas that an index has a form under: all that the dictionary gives, or else the best, or else the form. */
export function filedUnder(lexicon: Lexicon, form: string): string[] {
  const analyses = lexicon.analyze(form);
  if (!analyses.length) return [form];
  return analyses[0].score === undefined
    ? [...new Set(analyses.map(({ lemma }) => lemma))]
    : [analyses[0].lemma];
}

export function searchStems(lexicon: Lexicon, keyword: string): string[] {
  const contents = contentsOf(lexicon);
  return shortest(
    cover(
      contents.dictionary,
      keyword,
      lexicon.generate(keyword).map(({ form }) => form),
    ),
  );
}

export function expandQuery(lexicon: Lexicon, keyword: string): string[] {
  return filedUnder(lexicon, keyword);
}
