import type { Lexicon } from '@lemmata/runtime';
import { type Segment, segmenterFor, segmentsOf } from './segments.js';

export interface Token extends Segment {
  spaceAfter: boolean;
}

/** Letters of scripts that put spaces between words. Such a run needs no segmenter, and most of a text is one. */
const PLAIN_WORD = /^[A-Za-zÀ-ÖØ-öø-ɏΑ-ΡΣ-ώЀ-ҁ]+$/;
const HYPHEN = /^[-‐‑]$/;
const TRAILING_MARK = /^[.'’]$/;

/** Cuts running text into words and marks, by Unicode's rules and then as the lexicon spells its words. */
export class Tokenizer {
  private readonly segmenter: Intl.Segmenter;

  constructor(private readonly lexicon: Lexicon) {
    this.segmenter = segmenterFor(lexicon.info.language, 'word');
  }

  tokens(text: string): Token[] {
    const tokens: Token[] = [];
    for (const [run] of text.matchAll(/[^\s\p{Cc}]+/gu)) {
      const segments = PLAIN_WORD.test(run)
        ? [{ text: run, isWordLike: true }]
        : this.rejoin([...segmentsOf(this.segmenter, run)]);
      for (const [index, { text, isWordLike }] of segments.entries())
        tokens.push({ text, isWordLike, spaceAfter: index === segments.length - 1 });
    }
    return tokens;
  }

  /** The segmenter cuts at every hyphen, which `analyze` reads itself, and before the period of an abbreviation. */
  private rejoin(segments: Segment[]): Segment[] {
    const joined: Segment[] = [];
    for (let index = 0; index < segments.length; index++) {
      const [last, { text }, next] = [joined.at(-1), segments[index], segments[index + 1]];
      if (last?.isWordLike && HYPHEN.test(text) && next?.isWordLike)
        last.text += text + segments[++index].text;
      else if (last?.isWordLike && TRAILING_MARK.test(text) && this.needs(last.text, text)) last.text += text;
      else joined.push(segments[index]);
    }
    return joined;
  }

  /** Whether the dictionary has a word only with this mark after it. */
  private needs(word: string, mark: string): boolean {
    const isKnown = (text: string): boolean =>
      this.lexicon.lookup(text).length > 0 || this.lexicon.lookup(text.toLowerCase()).length > 0;
    return isKnown(word + mark) && !isKnown(word);
  }
}
