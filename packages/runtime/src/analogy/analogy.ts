import type { Dictionary } from '../core/dictionary.js';
import { check } from '../format/error.js';
import { AS_WORD, checksum, isCapitalized, MAX_RESULTS } from '../format/format.js';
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

/** Finds the lexemes that have words which end as a given one does. Its indexes grow with use. */
export class Analogies {
  readonly #dictionary: Dictionary;
  readonly #stemEnds: StemEnds;
  readonly #endingNumbers: Map<string, number>;
  readonly #cells = new Map<number, Map<number, number[]>>();
  readonly #inflections = new Map<number, number>();

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
    this.#stemEnds = new StemEnds(dictionary);
    this.#endingNumbers = new Map(dictionary.paradigms.endings.map((ending, number) => [ending, number]));
  }

  /** Every lexeme and cell that could spell the word, the likeliest first. */
  find(word: string, asLemma = false): LikelyParadigm[] {
    const dictionary = this.#dictionary;
    const { lexemeParadigm, lexemeCut, lexemeAppend, paradigms } = dictionary;
    const { prefixes, slotPrefix, cellSlot } = paradigms;
    const ownCase = Number(isCapitalized(word));
    const found: { paradigm: LikelyParadigm; endingLength: number; counts: number[] }[] = [];
    /** By the number of last units that they share with the word, the forms that could be its model. */
    const totals = new Array<number>(MAX_ENDING_UNITS + MAX_STEM_UNITS + 1).fill(0);

    for (let length = 0; length < word.length && length <= MAX_ENDING_UNITS; length++) {
      const ending = this.#endingNumbers.get(word.slice(word.length - length));
      if (ending === undefined) continue;
      const start = word.slice(0, word.length - length);
      const cells = this.#cellsWith(ending);
      const ends = this.#stemEnds.along(start, MAX_STEM_UNITS);
      const collect = ({ lexemes }: StemEnd): boolean => {
        const before = found.length;
        for (const lexeme of lexemes.keys()) {
          if (lexemeCut[lexeme] || (asLemma && lexemeAppend[lexeme] !== ending)) continue;
          for (const cell of cells.get(lexemeParadigm[lexeme]) ?? []) {
            const prefix = prefixes[slotPrefix[cellSlot[cell]]];
            if (prefix && (asLemma || start === prefix || !start.startsWith(prefix))) continue;
            const counts: number[] = [];
            for (let both; (both = ends[counts.length]?.lexemes.get(lexeme));)
              counts.push(both[ownCase] + OTHER_CASE_WEIGHT * both[1 - ownCase]);
            counts.forEach((count, depth) => (totals[length + depth] += count));
            const stem = start.slice(prefix.length);
            const [small, capital] = ends[0].lexemes.get(lexeme)!;
            const paradigm = {
              lemma: dictionary.lemma(lexeme, stem),
              stem,
              lexeme,
              cell,
              score: 0,
              lemmas: small + capital,
            };
            check(found.push({ paradigm, endingLength: length, counts }) <= MAX_RESULTS, 'paradigms');
          }
        }
        return found.length > before;
      };
      // Lexemes that never have the stem's last letter are tried only if no other will do.
      if (!ends[1] || !collect(ends[1])) collect(ends[0]);
    }

    const weights = new Array<number>(totals.length);
    for (let shared = totals.length - 1, rest = 1; shared >= 0; shared--) {
      weights[shared] = rest / (totals[shared] + SMOOTHING);
      rest = SMOOTHING * weights[shared];
    }
    for (const { paradigm, endingLength, counts } of found)
      paradigm.score = counts.reduce((sum, count, depth) => sum + count * weights[endingLength + depth], 0);
    return found.map(({ paradigm }) => paradigm).sort((a, b) => b.score - a.score);
  }

  /** A number that is the same for lexemes that differ only in weights or morphemes. */
  inflectionOf(lexeme: number): number {
    const dictionary = this.#dictionary;
    const paradigm = dictionary.lexemeParadigm[lexeme];
    if (!this.#inflections.has(paradigm)) {
      const rows: string[] = [];
      eachForm(dictionary, lexeme, '-', (form, reading) => {
        check(rows.push(`${dictionary.paradigms.readingTag[reading]} ${form}`) <= MAX_RESULTS, 'readings');
      });
      const key = checksum(new TextEncoder().encode(rows.sort().join())) + 2 ** 32 * rows.length;
      this.#inflections.set(paradigm, key);
    }
    return this.#inflections.get(paradigm)!;
  }

  /** By paradigm, its cells that have an ending and are words. */
  #cellsWith(ending: number): Map<number, number[]> {
    let cells = this.#cells.get(ending);
    if (cells) return cells;
    this.#cells.set(ending, (cells = new Map<number, number[]>()));
    const { cellEnding, cellSlot, slotPlaces, firstCell } = this.#dictionary.paradigms;
    for (let cell = -1, paradigm = 0; (cell = cellEnding.indexOf(ending, cell + 1)) >= 0;) {
      while (firstCell[paradigm + 1] <= cell) paradigm++;
      if (slotPlaces[cellSlot[cell]] & AS_WORD && !cells.get(paradigm)?.push(cell))
        cells.set(paradigm, [cell]);
    }
    return cells;
  }
}

const analogies = new WeakMap<Dictionary, Analogies>();

export function analogiesOf(dictionary: Dictionary): Analogies {
  if (!analogies.has(dictionary)) analogies.set(dictionary, new Analogies(dictionary));
  return analogies.get(dictionary)!;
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
    total += paradigm.score *= guess ? 1 : UNGUESSED_WEIGHT;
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
    check(forms.push({ form, tag: tags[readingTag[reading]] }) <= MAX_RESULTS, 'readings');
  });
  return forms;
}
