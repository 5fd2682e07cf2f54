import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { cached } from '../core/maps.js';
import { WordCache } from '../core/word-cache.js';
import { AS_ENCLITIC, AS_PROCLITIC } from '../format/format.js';
import { atomAt, isLetters, mayEndAt, NUMBER } from './shapes.js';
import { isUsers, type Piece, type TextOptions, Vocabulary } from './vocabulary.js';

/** A stretch of text between spaces, cut into tokens. */
export interface Run {
  pieces: Piece[];
  /** The piece from which an entry may go on past the next space, or -1. */
  phraseStart: number;
}

/** A longer word is not searched for clitics and hyphens. */
const MAX_WORD_UNITS = 256;
const MAX_CLITIC_UNITS = 16;
const SPACE = 0x20;
const MARK = /[-‐‑'’‘´`ʼ]/;
const HYPHENS = /[-‐‑]/g;
/** Two or more letters, each with a stop. */
const INITIALS = /(?:\p{L}\.){2,}/uy;

/** Cuts runs into tokens, by their characters and then as the lexicon spells its words. Text repeats, so it keeps them. */
export class Cutter {
  readonly vocabulary: Vocabulary;
  /** The lexicon's, when this was made. */
  readonly revision: number;
  readonly #runs = new WordCache((text) => this.#cut(text));
  readonly #findsPhrases: boolean;
  readonly #longestEnclitic: number;

  constructor(lexicon: Lexicon, options: TextOptions) {
    const { compoundSettings, forms, revision } = contentsOf(lexicon);
    this.revision = revision;
    this.vocabulary = new Vocabulary(lexicon, options);
    this.#findsPhrases =
      this.vocabulary.settings.phrases || forms.added.some(({ alphabet }) => alphabet.includes(SPACE));
    this.#longestEnclitic = compoundSettings?.longestEnclitic ?? 0;
  }

  run(text: string): Run {
    return this.#runs.get(text, this.vocabulary.generation);
  }

  #cut(text: string): Run {
    const pieces = isLetters(text) ? this.#cutLetters(text) : this.#cutRun(text);
    return { pieces, phraseStart: this.#findsPhrases ? this.#phraseStart(text, pieces) : -1 };
  }

  #phraseStart(run: string, pieces: Piece[]): number {
    return pieces.findIndex(({ form, shape }) => {
      const rest = run;
      run = run.slice(form.length);
      return (
        shape !== 'PUNCT' && rest.length < MAX_WORD_UNITS && this.vocabulary.entries.startsWith(`${rest} `)
      );
    });
  }

  #cutRun(run: string): Piece[] {
    const { vocabulary } = this;
    const pieces: Piece[] = [];
    for (let start = 0; start < run.length;) {
      const { text, isWord } = atomAt(run, start);
      const end = this.#longerEnd(run, start, start + text.length);
      // The word after a proclitic may go on past the atom: `l'U.R.S.S.`.
      const proclitic = !end && isWord && MARK.test(text) && this.#proclitic(text);
      let found: Piece[];
      if (end) found = [vocabulary.piece(run.slice(start, end))];
      else if (proclitic && !this.#isWhole(text)) found = [proclitic];
      else found = isWord ? this.#cutWord(text) : [vocabulary.piece(text)];
      const before = pieces.at(-1);
      if (before?.cliticPlace === AS_PROCLITIC && isWord) found[0] = vocabulary.host(found[0], before);
      for (const piece of found) start += piece.form.length;
      pieces.push(...found);
    }
    return [...pieces];
  }

  /** The end of the longest token that the lexicon makes of an atom and what follows, as `C++` or `Mr.`, or else 0. */
  #longerEnd(run: string, start: number, atomEnd: number): number {
    const { entries, settings } = this.vocabulary;
    INITIALS.lastIndex = start;
    let longest =
      settings.initials && INITIALS.test(run) && INITIALS.lastIndex > atomEnd ? INITIALS.lastIndex : 0;
    for (const [ending] of settings.doubleForms) {
      const end = atomEnd + ending.length;
      if (run.startsWith(ending, atomEnd) && mayEndAt(run, end) && isLetters(run[atomEnd - 1]))
        longest = Math.max(longest, end);
    }
    for (let end = atomEnd + 1; end <= run.length && entries.startsWith(run.slice(start, end)); end++) {
      if (end <= longest || !mayEndAt(run, end)) continue;
      const form = run.slice(start, end);
      if (entries.listed(form).length || entries.at(form, AS_PROCLITIC | AS_ENCLITIC).length) longest = end;
    }
    return longest;
  }

  /** Whether a word with marks stays one token. */
  #isWhole(word: string): boolean {
    const { entries, settings } = this.vocabulary;
    if (word.length > MAX_WORD_UNITS) return true;
    if (NUMBER.exec(word)?.[0] !== word && this.vocabulary.numberReadings(word).length) return true;
    const listed = entries.listed(word);
    if (!listed.length) return entries.at(word, AS_PROCLITIC | AS_ENCLITIC).length > 0;
    return settings.hyphens !== 'cut' || word.search(HYPHENS) < 0 || listed.some(isUsers);
  }

  #proclitic(word: string): Piece | undefined {
    for (let end = Math.min(word.length - 1, MAX_CLITIC_UNITS); end > 0; end--) {
      const clitic = MARK.test(word[end - 1]) && this.vocabulary.clitic(word.slice(0, end), AS_PROCLITIC);
      if (clitic) return clitic;
    }
    return undefined;
  }

  /** A word as its host and enclitics, and then as the parts between its hyphens. */
  #cutWord(word: string): Piece[] {
    const { vocabulary } = this;
    if (!MARK.test(word)) return this.#cutUnit(word) ?? this.#cutLetters(word);
    if (this.#isWhole(word)) return [vocabulary.piece(word)];
    for (let start = Math.max(1, word.length - this.#longestEnclitic); start < word.length; start++) {
      const clitic = MARK.test(word.slice(start)) && vocabulary.clitic(word.slice(start), AS_ENCLITIC);
      // Where every hyphen is a token, that of a clitic is one too.
      if (!clitic || (vocabulary.settings.hyphens === 'cut' && word[start].search(HYPHENS) === 0)) continue;
      const pieces = this.#cutWord(word.slice(0, start));
      return [...pieces.slice(0, -1), vocabulary.host(pieces.at(-1)!, clitic), clitic];
    }
    const at = this.#hyphenToCut(word);
    if (at < 0) return [vocabulary.piece(word)];
    return [
      ...this.#cutWord(word.slice(0, at)),
      vocabulary.piece(word[at]),
      ...this.#cutWord(word.slice(at + 1)),
    ];
  }

  #hyphenToCut(word: string): number {
    const { hyphens, prefixes } = this.vocabulary.settings;
    // Of numbers, only a range is cut. A date or a telephone number is not.
    const isCode = NUMBER.exec(word)?.[0] === word && /-.*-|^\d{3}-\d{4}$/.test(word);
    if (hyphens === 'keep' || isCode) return -1;
    let start = 0;
    for (const { index } of word.matchAll(HYPHENS)) {
      if (index > 0 && index < word.length - 1 && !prefixes.includes(word.slice(start, index).toLowerCase()))
        return index;
      start = index + 1;
    }
    return -1;
  }

  /** `10km` as a number and its unit, and `5h30` as three tokens. */
  #cutUnit(word: string): Piece[] | undefined {
    const parts = /^(\d[\d.,]*)(\p{L}+)(\d*)$/u.exec(word)?.slice(1);
    if (!parts || !this.vocabulary.settings.units.includes(parts[1])) return undefined;
    return parts.filter(Boolean).map((part) => this.vocabulary.piece(part));
  }

  /** A word without marks, cut if its best reading has a clitic of letters alone. */
  #cutLetters(word: string): Piece[] {
    const { vocabulary } = this;
    const whole = vocabulary.piece(word);
    const parts = whole.choices[0].analysis?.parts;
    if (parts?.length !== 2 || parts.join('') !== word) return [whole];
    const { lemma } = whole.choices[0].read[0];
    // A compound's lemma is longer than that of its head.
    const isHost = (part: string): boolean =>
      vocabulary.entries.listed(part).some((one) => one.lemma === lemma);
    const host = parts.findIndex(isHost);
    const clitic = host >= 0 && vocabulary.clitic(parts[1 - host], host ? AS_PROCLITIC : AS_ENCLITIC);
    return clitic ? parts.map((part, at) => (at === host ? vocabulary.piece(part) : clitic)) : [whole];
  }
}

const cutters = new WeakMap<Lexicon, Cutter[]>();

/** The cutter of a lexicon, with what it has kept since the lexicon last changed. */
export function cutterOf(lexicon: Lexicon, options: TextOptions): Cutter {
  const byOptions = cached(cutters, lexicon, () => []);
  const key =
    (options.context === false ? 1 : 0) +
    (options.guess === false ? 2 : 0) +
    (options.ignoreDiacritics ? 4 : 0);
  if (byOptions[key]?.revision !== contentsOf(lexicon).revision)
    byOptions[key] = new Cutter(lexicon, { ...options });
  return byOptions[key];
}
