import { type Analysis, heaviestFirst, type Hit } from '../core/analysis.js';
import { check } from '../format/error.js';
import { foldLetters } from '../core/folds.js';
import {
  ANYWHERE,
  DERIVATION_SECTION,
  MAX_RESULTS,
  MORPH_SECTION,
  MORPHEME_SECTION,
} from '../format/format.js';
import { morphemeGuesser } from './guessed-morphemes.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { Links } from '../core/links.js';
import { findAnyCase } from '../core/variants.js';
import { MorphList } from './morph-list.js';
import { type Morpheme, MorphemeTable } from './morpheme-table.js';

/** One reading of a word, with its morphemes. */
export interface Segmentation extends Analysis {
  morphemes: Morpheme[];
}

export interface DerivationOptions {
  /** Follow the links to their end, the nearest words first. */
  recursive?: boolean;
}

/** Gives the morphemes the word's own letters, where it differs from the stored form in case alone. */
function asWritten(morphemes: Morpheme[], word: string): Morpheme[] {
  let at = 0;
  const written = morphemes.map((morpheme) => {
    const start = at;
    at += morpheme.surface.length;
    return { ...morpheme, surface: word.slice(start, at) };
  });
  return at === word.length ? written : morphemes;
}

/**
 * The morphemes of each reading of a word, best first. A guess is cut like the known words that it resembles.
 * A compound is cut part by part, and a reading that no grammar made is one root.
 * If the lexicon lists morphs, each root is then cut into those.
 */
export function segment(lexicon: Lexicon, word: string): Segmentation[] {
  const contents = contentsOf(lexicon);
  const { cellSlot } = contents.dictionary.paradigms;
  const table = contents.section(MORPHEME_SECTION, (reader) => new MorphemeTable(reader, cellSlot.length));
  const morphs = contents.section(MORPH_SECTION, (reader) => new MorphList(reader));
  word = contents.normalize(word);
  const analyses = lexicon.analyze(word);
  const hitOfReading = new Map<string, Hit>();
  for (const hit of findAnyCase(contents, word).reverse())
    hitOfReading.set(JSON.stringify([hit.lemma, hit.tag]), hit);
  const guessed = table && morphemeGuesser(contents, table, word, morphs);
  const cut = (text: string, hit?: Hit, stored = hit && table?.morphemes(hit.cell, hit.form)): Morpheme[] =>
    stored?.length ? asWritten(stored, text) : [{ deep: hit?.form ?? text, surface: text, role: 'root' }];
  const cutPart = (part: string, tag: string): Morpheme[] => {
    const hits = contents.search(foldLetters).hits(part, ANYWHERE).sort(heaviestFirst);
    return cut(part, hits.find((hit) => hit.tag === tag) ?? hits[0]);
  };
  return analyses.map((analysis) => {
    const { lemma, tag, source, parts } = analysis;
    const morphemes =
      source === 'guess'
        ? cut(word, undefined, guessed?.(analysis))
        : (parts?.flatMap((part) => cutPart(part, tag)) ??
          cut(word, hitOfReading.get(JSON.stringify([lemma, tag]))));
    const refine = (morpheme: Morpheme): Morpheme[] =>
      morphs && morpheme.role === 'root' ? morphs.cut(morpheme, tag) : [morpheme];
    return { ...analysis, morphemes: morphemes.flatMap(refine) };
  });
}

function follow(
  lexicon: Lexicon,
  lemma: string,
  direction: 'bases' | 'derived',
  { recursive }: DerivationOptions,
): string[] {
  const contents = contentsOf(lexicon);
  const links = contents.section(DERIVATION_SECTION, (reader) => ({
    derived: new Links(reader),
    bases: new Links(reader),
  }));
  const reached = new Set([contents.normalize(lemma)]);
  let steps = 0;
  for (const word of reached) {
    for (const related of links?.[direction].get(word) ?? []) {
      reached.add(related);
      steps++;
      check(reached.size <= MAX_RESULTS && steps < 16 * MAX_RESULTS, 'derivations');
    }
    if (!recursive) break;
  }
  return [...reached].slice(1);
}

/** The lemmas that a lemma is derived from. */
export function derivedFrom(lexicon: Lexicon, lemma: string, options: DerivationOptions = {}): string[] {
  return follow(lexicon, lemma, 'bases', options);
}

/** The lemmas that are derived from a lemma. */
export function derivatives(lexicon: Lexicon, lemma: string, options: DerivationOptions = {}): string[] {
  return follow(lexicon, lemma, 'derived', options);
}
