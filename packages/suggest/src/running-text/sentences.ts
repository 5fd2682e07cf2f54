import { segmenterFor, segmentsOf } from './segments.js';

export interface Sentence {
  /** With one space for each run of white space. */
  text: string;
  startsParagraph: boolean;
}

/** Gathers lines into sentences. A line break is a space, and a blank line ends a paragraph. It holds one sentence at most. */
export class SentenceSplitter {
  private readonly segmenter: Intl.Segmenter;
  private pending = '';
  private startsParagraph = true;

  constructor(language: string | undefined) {
    this.segmenter = segmenterFor(language, 'sentence');
  }

  /** The sentences that one more line completes. */
  push(line: string): Sentence[] {
    const words = line.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    if (words === '') return this.endParagraph();
    const texts = Array.from(segmentsOf(this.segmenter, `${this.pending}${words} `), ({ text }) => text);
    this.pending = texts.pop()!;
    return texts.flatMap((text) => this.sentence(text));
  }

  endParagraph(): Sentence[] {
    const rest = this.sentence(this.pending);
    this.pending = '';
    this.startsParagraph = true;
    return rest;
  }

  private sentence(text: string): Sentence[] {
    if (text.trim() === '') return [];
    const { startsParagraph } = this;
    this.startsParagraph = false;
    return [{ text: text.trim(), startsParagraph }];
  }
}
