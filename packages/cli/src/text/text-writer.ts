import type { Lexicon } from '@lemmata/runtime';
import { choose, endOf, type TextOptions, type Sentence, Tokenizer } from '@lemmata/runtime/text/internal';
import type { Format } from '../output.js';
import { ConlluWriter } from './conllu.js';
import { exactReadings } from './exact.js';
import { RowWriter } from './rows.js';

export interface TextOutput extends TextOptions {
  format: Format | 'conllu';
  first?: boolean;
  exact?: boolean;
}

/** Where a part of a text starts. A sentence starts there too. */
interface Start {
  offset: number;
  startsParagraph: boolean;
}

/** Whole sentences of a longer text. */
export interface Block extends Start {
  text: string;
}

export interface WrittenBlock {
  /** With its sentences counted from the block's start. */
  text: string;
  sentences: number;
}

/** Turns the chunks of a text into the command's output. */
export class TextWriter {
  /** The sentences that have ended so far. */
  sentences = 0;
  readonly #newTokenizer: () => Tokenizer;
  #tokenizer: Tokenizer;
  #start: Start = { offset: 0, startsParagraph: true };
  readonly #writer: ConlluWriter | RowWriter;
  readonly #narrowed: (sentence: Sentence) => Sentence;
  /** The words before this offset have been answered. */
  #answered = 0;

  constructor(lexicon: Lexicon, output: TextOutput) {
    this.#newTokenizer = () => new Tokenizer(lexicon, output);
    this.#tokenizer = this.#newTokenizer();
    const { maker } = this.#tokenizer.vocabulary;
    this.#narrowed = output.exact
      ? exactReadings(lexicon, (form) => maker.unread(form, 'X'))
      : (same) => same;
    this.#writer =
      output.format === 'conllu' ? new ConlluWriter() : new RowWriter(output.format, !!output.first);
  }

  push(chunk: string): string {
    return this.#write(this.#tokenizer.push(chunk));
  }

  end(): string {
    return this.#write(this.#tokenizer.end());
  }

  /** Goes on from another place in the text. */
  restart(start: Start, sentences: number): void {
    this.#tokenizer = this.#newTokenizer();
    this.#start = start;
    this.#answered = 0;
    this.sentences = sentences;
  }

  writeBlock({ text, ...start }: Block): WrittenBlock {
    this.restart(start, 0);
    return { text: this.push(text) + this.end(), sentences: this.sentences };
  }

  /** The rows of a sentence that has not ended, for a reader that waits for them. CoNLL-U has only whole sentences. */
  answerEarly(): string {
    const sentence = this.#tokenizer.unfinished;
    if (this.#writer instanceof ConlluWriter || sentence.tokens.length === 0) return '';
    const rows = this.#textOf(sentence, this.sentences);
    this.#answered = endOf(sentence.tokens.at(-1)!);
    return rows;
  }

  #write(sentences: Sentence[]): string {
    let text = '';
    for (const sentence of sentences) text += this.#textOf(sentence, this.sentences++);
    return text;
  }

  #textOf(read: Sentence, index: number): string {
    const startsParagraph = read.index === 0 ? this.#start.startsParagraph : read.startsParagraph;
    const sentence = this.#narrowed({ ...read, index, startsParagraph });
    const reading = choose(sentence, this.#tokenizer.vocabulary);
    return this.#writer.write(sentence, reading, { from: this.#answered, offset: this.#start.offset });
  }
}
