import type { Lexicon } from '@lemmata/runtime';
import { choose, endOf, type ReadOptions, type Sentence, Tokenizer } from '@lemmata/runtime/text/internal';
import type { Format } from '../output.js';
import { ConlluWriter } from './conllu.js';
import { RowWriter } from './rows.js';

export interface TextOutput extends ReadOptions {
  format: Format | 'conllu';
  first?: boolean;
}

/** Turns the chunks of a text into the command's output. */
export class TextWriter {
  readonly #tokenizer: Tokenizer;
  readonly #writer: ConlluWriter | RowWriter;
  /** The words before this offset have been answered. */
  #answered = 0;

  constructor(lexicon: Lexicon, output: TextOutput) {
    this.#tokenizer = new Tokenizer(lexicon, output);
    this.#writer =
      output.format === 'conllu' ? new ConlluWriter() : new RowWriter(output.format, !!output.first);
  }

  push(chunk: string): string {
    return this.#write(this.#tokenizer.push(chunk));
  }

  end(): string {
    return this.#write(this.#tokenizer.end());
  }

  /** The rows of a sentence that has not ended, for a reader that waits for them. CoNLL-U has only whole sentences. */
  answerEarly(): string {
    const sentence = this.#tokenizer.unfinished;
    if (this.#writer instanceof ConlluWriter || sentence.tokens.length === 0) return '';
    const rows = this.#write([sentence]);
    this.#answered = endOf(sentence.tokens.at(-1)!);
    return rows;
  }

  #write(sentences: Sentence[]): string {
    let text = '';
    for (const sentence of sentences)
      text += this.#writer.write(sentence, choose(sentence, this.#tokenizer.vocabulary), this.#answered);
    return text;
  }
}
