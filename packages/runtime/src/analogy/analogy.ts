import type { Dictionary } from '../core/dictionary.js';
import { checksum } from '../format/checksum.js';
import { append, cached } from '../core/maps.js';
import { check } from '../format/error.js';
import { AS_WORD, isCapitalized, MAX_RESULTS } from '../format/format.js';
import { eachForm, type Inflection } from '../core/generation.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { type StemEnd, StemEnds } from './stem-ends.js';

/** A way in which an unknown word may inflect: as the lexeme does, on this stem. The word is its form in `cell`. */
export interface LikelyParadigm {
  lemma: string;
  stem: string;
  lexeme: number;
  cell: number;
  /** From 0 to 1. The scores of a word's paradigms add up to at most 1. */
  score: number;
  /** How many lemmas of the dictionary inflect so. */
  lemmas: number;
}

export interface ParadigmOptions {
  /** The word is a lemma, not just any form. */
  asLemma?: boolean;
  /** The default is 10. */
  limit?: number;
}

const MAX_STEM_UNITS = 8;
const MAX_ENDING_UNITS = 32;
/** A shorter likeness counts as this many lemmas. */
const SMOOTHING = 3;
/** What a name says of a common word, or a common word of a name. */
const OTHER_CASE_WEIGHT = 0.03;
/** What is left to a paradigm that the guesser does not think of. */
const UNGUESSED_WEIGHT = 0.05;

/** A lexeme and cell that could spell a word. */
interface Candidate {
  paradigm: LikelyParadigm;
  endingLength: number;
  /** How many of the lexeme's stems share none of their last units with the word's stem, at least one, and so on. */
  counts: number[];
}

function countStems(ends: StemEnd[], lexeme: number, isCapital: boolean): number[] {
  const counts: number[] = [];
  for (const end of ends) {
    const stems = end.lexemes.get(lexeme);
    if (!stems) break;
    const [small, capital] = stems;
    counts.push(isCapital ? capital + OTHER_CASE_WEIGHT * small : small + OTHER_CASE_WEIGHT * capital);
  }
  return counts;
}

/** Scores each candidate by its share of the forms that end like the word. A longer likeness counts first. */
function score(candidates: Candidate[]): void {
  /** By the number of last units that they share with the word, the forms that could be its model. */
  const totals = new Array<number>(MAX_ENDING_UNITS + MAX_STEM_UNITS + 1).fill(0);
  for (const { endingLength, counts } of candidates)
    for (let depth = 0; depth < counts.length; depth++) totals[endingLength + depth] += counts[depth];
  const weights = new Array<number>(totals.length);
  for (let shared = totals.length - 1, rest = 1; shared >= 0; shared--) {
    weights[shared] = rest / (totals[shared] + SMOOTHING);
    rest = SMOOTHING * weights[shared];
  }
  for (const { paradigm, endingLength, counts } of candidates)
    paradigm.score = counts.reduce((sum, count, depth) => sum + count * weights[endingLength + depth], 0);
}

/** Finds the lexemes that have words which end as a given one does. Its indexes grow with use. */
export class Analogies {
  readonly #dictionary: Dictionary;
  readonly #stemEnds: StemEnds;
  readonly #cells = new Map<number, Map<number, number[]>>();
  readonly #inflections = new Map<number, number>();

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
    this.#stemEnds = new StemEnds(dictionary);
  }

  /** Every lexeme and cell that could spell the word, the likeliest first. */
  find(word: string, asLemma = false): LikelyParadigm[] {
    const found: Candidate[] = [];
    const { backwardEndings } = this.#dictionary.paradigms;
    for (let length = 0, state = 0; length < word.length && length <= MAX_ENDING_UNITS; length++) {
      if (length > 0) state = backwardEndings.step(state, word.charCodeAt(word.length - length));
      if (length > 0 && state === 0) break;
      const ending = backwardEndings.values[state];
      if (ending < 0) continue;
      const start = word.slice(0, word.length - length);
      const ends = this.#stemEnds.along(start, MAX_STEM_UNITS);
      // Lexemes that never have the stem's last letter are tried only if no other will do.
      let candidates = ends.length > 1 ? this.#candidates(start, ending, ends, 1, asLemma) : [];
      if (!candidates.length) candidates = this.#candidates(start, ending, ends, 0, asLemma);
      for (const candidate of candidates) found.push(candidate);
      check(found.length <= MAX_RESULTS, 'paradigms');
    }
    score(found);
    return found.map(({ paradigm }) => paradigm).sort((a, b) => b.score - a.score);
  }

  /** The ways to spell `start` and an ending, among the lexemes with a stem that has the last `shared` units of `start`. */
  #candidates(start: string, ending: number, ends: StemEnd[], shared: number, asLemma: boolean): Candidate[] {
    const dictionary = this.#dictionary;
    const { lexemeParadigm, lexemeCut, lexemeAppend, paradigms } = dictionary;
    const cells = this.#cellsWith(ending);
    const isCapital = isCapitalized(start + paradigms.endings[ending]);
    const candidates: Candidate[] = [];
    for (const lexeme of ends[shared].lexemes.keys()) {
      if (lexemeCut[lexeme] || (asLemma && lexemeAppend[lexeme] !== ending)) continue;
      for (const cell of cells.get(lexemeParadigm[lexeme]) ?? []) {
        const prefix = paradigms.prefixes[paradigms.slotPrefix[paradigms.cellSlot[cell]]];
        if (prefix && (asLemma || start === prefix || !start.startsWith(prefix))) continue;
        const stem = start.slice(prefix.length);
        const [small, capital] = ends[0].lexemes.get(lexeme)!;
        const lemma = dictionary.lemma(lexeme, stem);
        candidates.push({
          paradigm: { lemma, stem, lexeme, cell, score: 0, lemmas: small + capital },
          endingLength: paradigms.endings[ending].length,
          counts: countStems(ends, lexeme, isCapital),
        });
        check(candidates.length <= MAX_RESULTS, 'paradigms');
      }
    }
    return candidates;
  }

  /** A number that is the same for lexemes that differ only in weights or morphemes. */
  inflectionOf(lexeme: number): number {
    const dictionary = this.#dictionary;
    const paradigm = dictionary.lexemeParadigm[lexeme];
    if (!this.#inflections.has(paradigm)) {
      const rows: string[] = [];
      eachForm(dictionary, lexeme, '-', (form, reading) => {
        rows.push(`${dictionary.paradigms.readingTag[reading]} ${form}`);
        check(rows.length <= MAX_RESULTS, 'readings');
      });
      const units = Uint16Array.from(rows.sort().join().split(''), (unit) => unit.charCodeAt(0));
      const key = checksum(new Uint8Array(units.buffer)) + 2 ** 32 * rows.length;
      this.#inflections.set(paradigm, key);
    }
    return this.#inflections.get(paradigm)!;
  }

  /** By paradigm, its cells that have an ending and are words. */
  #cellsWith(ending: number): Map<number, number[]> {
    return cached(this.#cells, ending, () => {
      const { cellEnding, cellSlot, slotPlaces, firstCell } = this.#dictionary.paradigms;
      const cells = new Map<number, number[]>();
      let paradigm = 0;
      for (let cell = cellEnding.indexOf(ending); cell >= 0; cell = cellEnding.indexOf(ending, cell + 1)) {
        while (firstCell[paradigm + 1] <= cell) paradigm++;
        if (slotPlaces[cellSlot[cell]] & AS_WORD) append(cells, paradigm, cell);
      }
      return cells;
    });
  }
}

const analogies = new WeakMap<Dictionary, Analogies>();

export function analogiesOf(dictionary: Dictionary): Analogies {
  return cached(analogies, dictionary, () => new Analogies(dictionary));
}

/** The tags of a cell. */
export function tagsOfCell({ paradigms }: Dictionary, cell: number): string[] {
  const { firstReading, cellSlot, readingTag, tags } = paradigms;
  const slot = cellSlot[cell];
  return Array.from(readingTag.subarray(firstReading[slot], firstReading[slot + 1]), (tag) => tags[tag]);
}

/**
 * How a word may inflect, the likeliest way first, whether the dictionary has it or not. The paradigms are those of
 * the lemmas that end most like it, weighed by the guesser if the file has one.
 */
export function likelyParadigms(
  lexicon: Lexicon,
  word: string,
  { asLemma, limit = 10 }: ParadigmOptions = {},
): LikelyParadigm[] {
  const contents = contentsOf(lexicon);
  const { dictionary } = contents;
  if (!/\p{L}/u.test(word)) return [];
  word = contents.normalize(word);
  const guesses = lexicon.guess(word, { limit: Infinity });
  const merged = new Map<string, LikelyParadigm>();
  let total = 0;
  for (const paradigm of analogiesOf(dictionary)
    .find(word, asLemma)
    .slice(0, 100 + 10 * limit)) {
    const { lemma, stem, lexeme, cell } = paradigm;
    const tags = tagsOfCell(dictionary, cell);
    const guess = guesses.find(
      (one) => tags.includes(one.tag) && one.lemma.toLowerCase() === lemma.toLowerCase(),
    );
    if (!guess) paradigm.score *= UNGUESSED_WEIGHT;
    total += paradigm.score;
    const key = `${analogiesOf(dictionary).inflectionOf(lexeme)} ${stem.length} ${lemma}`;
    const same = merged.get(key);
    if (!same) merged.set(key, paradigm);
    else {
      same.score += paradigm.score;
      if (same.lexeme !== lexeme) same.lemmas += paradigm.lemmas;
    }
  }
  return [...merged.values()]
    .filter(({ lemmas }) => lemmas > 1)
    .map((paradigm) => ({ ...paradigm, score: paradigm.score / total }))
    .sort((a, b) => b.score - a.score)
    .slice(0, limit);
}

/** All the forms that a likely paradigm gives its stem. */
export function formsOf(
  lexicon: Lexicon,
  { lexeme, stem }: Pick<LikelyParadigm, 'lexeme' | 'stem'>,
): Inflection[] {
  const { dictionary } = contentsOf(lexicon);
  const { tags, readingTag } = dictionary.paradigms;
  const forms: Inflection[] = [];
  eachForm(dictionary, lexeme, stem, (form, reading) => {
    forms.push({ form, tag: tags[readingTag[reading]] });
    check(forms.length <= MAX_RESULTS, 'readings');
  });
  return forms;
}
