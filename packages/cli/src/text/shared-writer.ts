import type { Lexicon } from '@lemmata/runtime';
import { Tokenizer } from '@lemmata/runtime/text/internal';
import type { Helper } from './helper.js';
import { type TextOutput, TextWriter } from './text-writer.js';

export interface Sizes {
  /** A second thread reads each word anew, which doubles the memory and pays only past this length. */
  alone: number;
  /** What the two threads share out at a time. */
  round: number;
}

const SIZES: Sizes = { alone: 1 << 21, round: 1 << 18 };
/** Where a sentence may start whatever came before: after a blank line, or at a capital after a plain word and a stop. */
const LIKELY_START = /(?<=(\n\r?\n))\S|(?<=\s\p{L}{2,64}[.!?](?: |\r?\n))\p{Lu}\p{L}{0,64}\s/gu;
/** The text before a stop that is read again, for the entries with spaces that may end in it. */
const LOOK_BACK = 256;
const MAX_TRIES = 20;

const SENTENCE_NUMBER = { conllu: /^(# sent_id = )(\d+)$/gm, jsonl: /("sentence":)(\d+)(?=\}\n)/g };

/** A `TextWriter` that gives half of a long text to a helper, and writes the same as one alone. */
export class SharedWriter {
  readonly #own: TextWriter;
  #pending = '';
  /** Where the pending text starts. */
  #offset = 0;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly output: TextOutput,
    private readonly helper: Pick<Helper, 'write'> | undefined,
    private readonly sizes = SIZES,
  ) {
    this.#own = new TextWriter(lexicon, output);
  }

  async push(chunk: string): Promise<string> {
    this.#pending += chunk;
    if (!this.helper || this.#offset < this.sizes.alone) return this.#writeOwn();
    const { length } = this.#pending;
    if (length < this.sizes.round) return '';
    const first = this.#cutAfter(length * 0.47);
    const next = first && this.#cutAfter(Math.max(first.at + 1, length * 0.95));
    if (!first || !next) return this.#writeOwn();

    const offset = this.#offset;
    const block = {
      text: this.#pending.slice(first.at, next.at),
      offset: offset + first.at,
      startsParagraph: first.startsParagraph,
    };
    const helping = this.helper.write(block);
    const own = this.#own.push(this.#pending.slice(0, first.at)) + this.#own.end();
    const before = this.#own.sentences;
    const { text, sentences } = (await helping) ?? this.#own.writeBlock(block);
    this.#pending = this.#pending.slice(next.at);
    this.#offset += next.at;
    this.#own.restart({ offset: this.#offset, startsParagraph: next.startsParagraph }, before + sentences);
    return own + this.#renumbered(text, before);
  }

  answerEarly(): string {
    return this.#writeOwn() + this.#own.answerEarly();
  }

  end(): string {
    return this.#writeOwn() + this.#own.end();
  }

  #writeOwn(): string {
    const text = this.#pending;
    this.#pending = '';
    this.#offset += text.length;
    return this.#own.push(text);
  }

  /** The next place in the pending text where a sentence is sure to start. */
  #cutAfter(from: number): { at: number; startsParagraph: boolean } | undefined {
    const text = this.#pending;
    LIKELY_START.lastIndex = Math.max(from, LOOK_BACK);
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const match = LIKELY_START.exec(text);
      if (!match) break;
      const { index: at, 0: word, 1: blankLine } = match;
      const tokenizer = new Tokenizer(this.lexicon, this.output);
      tokenizer.push(text.slice(at - LOOK_BACK, at + word.length));
      if (blankLine || tokenizer.unfinished.tokens[0]?.start === LOOK_BACK)
        return { at, startsParagraph: !!blankLine };
    }
    return undefined;
  }

  /** A helper counts its sentences from the start of its block. */
  #renumbered(text: string, before: number): string {
    const { format } = this.output;
    if (format === 'tsv') return text;
    return text.replace(
      SENTENCE_NUMBER[format],
      (_, label: string, number: string) => label + (before + Number(number)),
    );
  }
}
