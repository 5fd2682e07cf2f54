import type { Lexicon } from '../core/lexicon.js';
import { type Cutter, cutterOf } from './cutter.js';
import { type Sentence, SentenceBuilder } from './sentence-builder.js';
import { isSpace } from './shapes.js';
import type { TextOptions, Vocabulary } from './vocabulary.js';

/** A longer stretch without spaces is read in windows of this size. */
const MAX_RUN_UNITS = 2048;
const MAX_GAP_UNITS = 64;
const BLANK_LINE = /\n[^\n]*\n|\r[^\r]*\r|\u2029/;

/** Cuts a text into sentences of tokens, each with its choices. How the text is divided into chunks changes nothing. */
export class Tokenizer {
  readonly vocabulary: Vocabulary;
  readonly #cutter: Cutter;
  readonly #builder: SentenceBuilder;
  /** A run that the next chunk may continue. */
  #rest = '';
  /** Where that run starts in the text. */
  #offset = 0;
  /** The white space before it. */
  #gap = '';

  constructor(lexicon: Lexicon, options: TextOptions = {}) {
    this.#cutter = cutterOf(lexicon, options);
    this.vocabulary = this.#cutter.vocabulary;
    this.#builder = new SentenceBuilder(this.vocabulary);
  }

  /** The sentences that one more chunk completes. */
  push(chunk: string): Sentence[] {
    if (typeof chunk !== 'string') throw new TypeError('Not a string. Decode bytes first.');
    const text = this.#rest + chunk;
    let start = 0;
    for (let end = this.#rest.length; ; end = start) {
      if (end === start) end = start = this.#skipGap(text, start);
      const limit = Math.min(text.length, start + MAX_RUN_UNITS);
      while (end < limit && !isSpace(text.charCodeAt(end))) end++;
      if (end === text.length) break;
      start += this.#addRun(text.slice(start, end), start, !isSpace(text.charCodeAt(end)));
    }
    this.#rest = text.slice(start);
    this.#offset += start;
    return this.#builder.takeFinished();
  }

  /** The last sentences. */
  end(): Sentence[] {
    return this.push('\n\n');
  }

  /** The sentence that has not ended yet, as far as the last white space. */
  get unfinished(): Sentence {
    return this.#builder.unfinished;
  }

  #skipGap(text: string, start: number): number {
    let end = start;
    while (end < text.length && isSpace(text.charCodeAt(end))) end++;
    let gap = this.#gap + text.slice(start, end);
    const endsParagraph = gap !== ' ' && BLANK_LINE.test(gap);
    if (endsParagraph) this.#builder.endParagraph();
    if (gap.length > MAX_GAP_UNITS) gap = endsParagraph ? '\n\n' : `${gap.replace(/[^\n\r]/g, '')} `;
    this.#gap = gap;
    return end;
  }

  /** Gives the units that it took. The last token of a window is left for the next, which may complete it. */
  #addRun(text: string, start: number, isWindow: boolean): number {
    if (isWindow) text = text.replace(/[\ud800-\udbff]$/, '');
    let run = this.#cutter.run(text);
    let { length } = text;
    if (isWindow && run.pieces.length > 1) {
      length -= run.pieces.at(-1)!.form.length;
      run = { pieces: run.pieces.slice(0, -1), phraseStart: -1 };
    }
    this.#builder.add(run, this.#offset + start, this.#gap);
    this.#gap = '';
    return length;
  }
}
