import { AS_WORD, GUESSER_SECTION } from '../format/format.js';
import { analysesOf, type Analysis, byWeight, distinct, type Hit } from './analysis.js';
import { compoundsOf } from './compounds.js';
import type { Contents } from './contents.js';
import { foldDiacritics } from './folds.js';
import { GuessTable } from './guess-table.js';
import { guessesOf, type GuessOptions } from './guesser.js';
import { findAnyCase } from './variants.js';

// The answers of a lexicon, worked out from its contents each time.

export interface AnalyzeOptions {
  /** Also find the forms that differ from the word in diacritics: `prilis` finds `příliš`. */
  ignoreDiacritics?: boolean;
  /** Whether a word that is not found otherwise is guessed. The default is true. */
  guess?: boolean;
}

export function lookup(contents: Contents, form: string): Analysis[] {
  const hits = contents.forms.find(form, AS_WORD);
  if (hits.length) return analysesOf(byWeight(hits));
  // Stored forms are normalised, so only a miss can be due to the query's encoding.
  const normal = contents.normalize(form);
  return normal === form ? [] : lookup(contents, normal);
}

/** A caller that has the word's hits in the dictionary may give them. */
export function analyze(
  contents: Contents,
  word: string,
  options?: AnalyzeOptions,
  hits?: Hit[],
): Analysis[] {
  word = contents.normalize(word);
  hits ??= findAnyCase(contents, word);
  if (options?.ignoreDiacritics) {
    const others = byWeight(contents.search(foldDiacritics).hits(word, AS_WORD));
    if (hits.length || others.length) return distinct(analysesOf([...hits, ...others]));
  }
  // An abbreviation may be listed without its stop.
  if (!hits.length && word.endsWith('.'))
    hits = findAnyCase(contents, word.slice(0, -1)).filter(({ tag }) => tag.includes('Abbr=Yes'));
  if (hits.length) return analysesOf(hits);
  // A guesser-only file has no parts to find, and must answer for its hyphenated forms whole.
  const cuts = contents.dictionary.paradigms.count ? distinct(compounds(contents, word, options)) : [];
  return cuts.length || options?.guess === false ? cuts : guess(contents, word);
}

/** The lemma of the first reading that `analyze` gives, or the word itself. */
export function bestLemma(contents: Contents, word: string): string {
  const hits = findAnyCase(contents, contents.normalize(word));
  return (hits[0] ?? analyze(contents, word, undefined, hits)[0])?.lemma ?? word;
}

export function guess(contents: Contents, word: string, options?: GuessOptions): Analysis[] {
  const table = contents.section(
    GUESSER_SECTION,
    (reader) => new GuessTable(reader, contents.dictionary.paradigms),
  );
  word = contents.normalize(word);
  return table ? contents.withoutRemoved(word, guessesOf(table, contents, word, options)) : [];
}

/** The readings of a normalised word as several parts, which are as the word has them. */
export function compounds(
  contents: Contents,
  word: string,
  options?: AnalyzeOptions,
  isKnown?: boolean,
): Analysis[] {
  const { spelling } = contents;
  const plain = spelling.plain(word);
  const cuts = compoundsOf(contents, plain, (part) => analyze(contents, part, options), isKnown);
  if (plain !== word) for (const cut of cuts) cut.parts = spelling.asWritten(cut.parts, word);
  return contents.withoutRemoved(word, cuts);
}
