import { AS_ENCLITIC, isCapitalized } from '../format/format.js';
import type { Run } from './cutter.js';
import { withSingleSpaces } from './shapes.js';
import { bareWord, endsSentence, isAbbreviation, isCloser, isStop } from './stops.js';
import { isUsers, narrowed, type Piece, type Vocabulary } from './vocabulary.js';

/** A token in its place. */
export interface Placed {
  piece: Piece;
  start: number;
  /** The white space before it. One that is long may be shortened. */
  gap: string;
}

export interface Sentence {
  /** From 0. */
  index: number;
  startsParagraph: boolean;
  tokens: Placed[];
}

/** A longer sentence is cut, so that a stream needs bounded memory. */
const MAX_TOKENS = 1000;
const MAX_NUMBER_UNITS = 32;

export const endOf = ({ start, piece }: Placed): number => start + piece.form.length;

/** Gathers runs into sentences, and joins the tokens that are one across a space or only inside a sentence. */
export class SentenceBuilder {
  readonly #vocabulary: Vocabulary;
  #finished: Sentence[] = [];
  #tokens: Placed[] = [];
  #index = 0;
  #startsParagraph = true;
  /** The token that may have ended the sentence, or -1. The next word decides. */
  #stop = -1;
  /** The tokens from which an entry with spaces may go on. */
  #phraseStarts: number[] = [];
  #isQuoteOpen = false;

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
  }

  add({ pieces, phraseStart }: Run, start: number, gap: string): void {
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      if (this.#stop >= 0 && !isCloser(piece, !gap, index + 1 < pieces.length))
        this.#decide(pieces.slice(index, index + 8), gap !== '');
      if (this.#tokens.length === MAX_TOKENS) this.#endSentence();
      this.#push({ piece, start, gap });
      if (index === phraseStart && this.#tokens.at(-1)!.start === start)
        this.#phraseStarts.push(this.#tokens.length - 1);
      start += piece.form.length;
      gap = '';
    }
  }

  endParagraph(): void {
    this.#endSentence();
    this.#startsParagraph = true;
  }

  /** The sentences that have ended since the last call. */
  takeFinished(): Sentence[] {
    return this.#finished.splice(0);
  }

  /** The sentence as far as it has come. */
  get unfinished(): Sentence {
    return { index: this.#index, startsParagraph: this.#startsParagraph, tokens: this.#tokens };
  }

  #push(token: Placed): void {
    const tokens = this.#tokens;
    const { shape } = token.piece;
    if (shape === 'PUNCT') this.#readApostrophe(token);
    tokens.push(token);
    if (shape === 'NUM' && this.#vocabulary.settings.spacedNumbers) this.#joinDigits();
    if (this.#phraseStarts.length) this.#joinPhrase();
    if (isStop(tokens.at(-1)!.piece)) this.#stop = tokens.length - 1;
  }

  /** An apostrophe after a word closes a quotation if one is open, and is otherwise a clitic if the lexicon has it. */
  #readApostrophe(token: Placed): void {
    const { form } = token.piece;
    if (!/^['‘’]$/.test(form)) return;
    const last = token.gap ? undefined : this.#tokens.at(-1)?.piece;
    const followsWord = last !== undefined && !last.shape;
    if (followsWord && !this.#isQuoteOpen)
      token.piece = this.#vocabulary.clitic(form, AS_ENCLITIC) ?? token.piece;
    this.#isQuoteOpen = !followsWord && !this.#isQuoteOpen;
  }

  /** The text from a token to the last, unless white space in it was shortened. */
  #textFrom(first: number): string {
    const tokens = this.#tokens.slice(first);
    const text = tokens.map(({ gap, piece }, index) => (index ? gap : '') + piece.form).join('');
    return text.length === endOf(tokens.at(-1)!) - tokens[0].start ? text : '';
  }

  #join(first: number, count: number, form: string): void {
    this.#tokens[first].piece = this.#vocabulary.piece(form);
    this.#tokens.splice(first + 1, count - 1);
    this.#phraseStarts = this.#phraseStarts.filter((start) => start <= first);
    if (this.#stop >= first) this.#stop = -1;
  }

  #joinDigits(): void {
    const first = this.#tokens.length - 2;
    const text = first < 0 ? '' : this.#textFrom(first);
    if (text.length <= MAX_NUMBER_UNITS && /^[-+−]?\d{1,3}(?:\p{Zs}\d{3})+(?:[.,]\d+)?$/u.test(text))
      this.#join(first, 2, text);
  }

  #joinPhrase(): void {
    const { entries, settings } = this.#vocabulary;
    this.#phraseStarts = this.#phraseStarts.filter((first) => {
      const text = this.#textFrom(first);
      return text && entries.startsWith(withSingleSpaces(text));
    });
    for (const first of this.#phraseStarts) {
      const text = this.#textFrom(first);
      const phrase = withSingleSpaces(text);
      if (phrase.includes(' ') && entries.listed(phrase).some((entry) => settings.phrases || isUsers(entry)))
        return this.#join(first, this.#tokens.length - first, text);
    }
  }

  /** Ends the sentence at its stop, or goes on with it, now that the `next` pieces are known. */
  #decide(next: Piece[], isSpaced: boolean): void {
    const [tokens, at] = [this.#tokens, this.#stop];
    const stop = tokens[at].piece;
    const before = stop.form === '.' && !tokens[at].gap ? tokens[at - 1]?.piece : undefined;
    const word = /^[,;:]/.test(next[0].form) ? 0 : next.findIndex(({ shape }) => shape !== 'PUNCT');
    const after = next.slice(Math.max(0, word));
    const around = { first: tokens[0].piece, before, isLabel: at === 1, stop, after, isSpaced };
    if (endsSentence(around, this.#vocabulary)) return this.#endSentence();
    this.#stop = -1;
    if (before) this.#takeStop(at - 1);
  }

  /** A token whose stop has not ended the sentence is an ordinal, an initial or an abbreviation, if it can be. */
  #takeStop(at: number): void {
    const { hasOrdinals, settings } = this.#vocabulary;
    const { piece } = this.#tokens[at];
    const { form } = piece;
    const isOrdinal = hasOrdinals && /^\d+$/.test(form);
    if (isOrdinal || (settings.initials && form.length === 1 && isCapitalized(form)))
      this.#join(at, 2, `${form}.`);
    else this.#tokens[at].piece = narrowed(piece, isAbbreviation);
  }

  #endSentence(): void {
    const tokens = this.#tokens;
    if (!tokens.length) return;
    const last = tokens[this.#stop];
    const bare = last && !last.piece.shape && bareWord(last.piece, this.#vocabulary);
    if (bare) {
      const stop = { piece: this.#vocabulary.piece('.'), start: endOf(last) - 1, gap: '' };
      last.piece = bare;
      tokens.splice(this.#stop + 1, 0, stop);
    }
    this.#finished.push(this.unfinished);
    this.#tokens = [];
    this.#index++;
    this.#startsParagraph = this.#isQuoteOpen = false;
    this.#stop = -1;
    this.#phraseStarts = [];
  }
}
