import type { Syntax } from '@lemmata/ingest';
import type { Warn } from '../faults.js';
import { states } from '../features.js';
import type { Paradigm } from '../paradigms.js';
import type { WordClass } from '../word-classes.js';

/** An ending of this many symbols that no paradigm has, and none of the word's own reaches, is likelier a whole form. */
const LONG_ENDING = 4;

/** Archiphonemes do not count, since many only mark a change in the stem. */
const lengthOf = (text: string): number => [...text.replace(/&[^&;]+;/g, '')].length;

function cellsOf({
  rows,
}: Paradigm): { features: ReadonlyMap<string, unknown>; after: readonly { text: string }[] }[] {
  return rows.flatMap((row) => ('cells' in row ? row.cells : []));
}

/** Warns of a whole form in a word's own rows, where a plain string is an ending. `endings` are those of all paradigms. */
export function lintOwnRows(
  word: Syntax.WordNode,
  { paradigm, own }: WordClass,
  endings: ReadonlySet<string>,
  warn: Warn,
): void {
  const inherited = paradigm.lineage.filter((table) => table !== own);
  if (inherited.length === 0) return;
  const stem = word.stem ?? paradigm.stems.get('')?.apply(word.lemma) ?? word.lemma;
  for (const form of word.description.rows!.flatMap((row) => ('forms' in row ? row.forms : []))) {
    const text = form.after[0]?.text;
    if (form.stem || text === undefined || endings.has(text)) continue;
    const repeatsStem = stem.length > 1 && text.length > 2 && text.startsWith(stem.slice(0, 2));
    const usual = cellsOf({ ...paradigm, rows: inherited.flatMap(({ rows }) => rows) });
    const isLong =
      lengthOf(text) >= LONG_ENDING &&
      usual.every(({ after }) => lengthOf(after.map((affix) => affix.text).join('')) < lengthOf(text));
    if (!repeatsStem && !isLong) continue;
    const isWritten = form.at.line.file === word.at.line.file && form.at.line.number! >= word.at.line.number!;
    warn(
      isWritten ? form.at : word.at,
      `"${text}" is an ending here, which gives "${stem}${text}"`,
      `For a whole form, write ="${text}". If it is an ending, write _+"${text}".`,
    );
  }
}

/** The words of one class. */
export interface Listing {
  wordClass: WordClass;
  first: Syntax.WordNode;
  count: number;
}

/** Whether the words are their own only forms, with none of the features that inflection would give them. */
function isBare({ wordClass, first }: Listing, paradigms: readonly Paradigm[]): boolean {
  const { isTable, groups, structure } = wordClass;
  if (
    isTable ||
    first.places ||
    groups.length === 0 ||
    groups.flatMap(({ readings }) => readings.flat()).some(({ steps }) => steps.length > 0)
  )
    return false;
  const attributes = [...structure.features.keys()];
  return paradigms.every((paradigm) =>
    cellsOf(paradigm).every(({ features }) => !attributes.some((name) => features.has(name))),
  );
}

/** Warns of words that are listed under a type, where one of its paradigms was likely meant. */
export function lintBareWords(listings: readonly Listing[], all: readonly Paradigm[], warn: Warn): void {
  const total = (some: readonly Listing[]): number => some.reduce((sum, { count }) => sum + count, 0);
  for (const type of new Set(listings.map(({ wordClass }) => wordClass.structure.type))) {
    const paradigms = all.filter((paradigm) => paradigm.type === type && paradigm.cellCount > 1);
    if (paradigms.length === 0) continue;
    const ofType = listings.filter(({ wordClass }) => wordClass.structure.type === type);
    const namesake = paradigms.find(({ name }) => name.toLowerCase() === type.name.toLowerCase());
    // A feature that no paradigm has, such as that of an abbreviation, sets a word apart on purpose.
    const isOrdinary = ({ wordClass }: Listing): boolean =>
      paradigms.some(({ features }) => states(features, wordClass.structure.features));
    const bare = ofType.filter((listing) => (namesake || isOrdinary(listing)) && isBare(listing, paradigms));
    if (bare.length === 0) continue;
    const inflected = total(ofType.filter(({ wordClass }) => wordClass.isTable));
    // Where most words of a type have no paradigm, as with adverbs or pronouns, a bare one is no surprise.
    if (inflected > 0 && total(ofType) > 2 * inflected && !namesake) continue;
    const { at, lemma } = bare[0].first;
    const others = total(bare) > 1 ? `, like ${total(bare) - 1} more` : '';
    warn(
      at,
      `"${lemma}" is listed under the type ${type.name}, and so has just one form${others}`,
      `Name a paradigm, such as ${(namesake ?? paradigms[0]).name}. If it does not inflect, state its features or give it the row { _ }.`,
    );
  }
}
