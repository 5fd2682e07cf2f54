import type { Lexicon } from '../core/lexicon.js';
import { choose } from './choose.js';
import { endOf, type Sentence } from './sentence-builder.js';
import { Tokenizer } from './tokenizer.js';
import type { TextOptions, Vocabulary } from './vocabulary.js';

/** A word, number or mark of a text, with its likeliest reading. */
export interface Token {
  form: string;
  /** UTF-16 offsets into the text as given. The words of a contraction such as `im` share its span. */
  start: number;
  end: number;
  /** From 0. */
  sentence: number;
  lemma: string;
  /** As the source gave it. It is empty where there is no reading. */
  tag: string;
  /** The class in Universal Dependencies. It is `PUNCT`, `NUM`, `SYM` or `X` where there is no reading. */
  upos: string;
  features: Record<string, string>;
  source: 'dictionary' | 'user' | 'compound' | 'guess' | 'unknown';
  /** For a verb whose particle stands apart, the lemma of both: `anfangen` for the `fängt` of `er fängt heute an`. */
  joinedLemma?: string;
}

/** `analyzeText` reads this much at a time, so that it holds little but its result. */
const CHUNK_UNITS = 1 << 14;

function appendTokens(sentence: Sentence, vocabulary: Vocabulary, tokens: Token[]): Token[] {
  const { chosen, joinedLemmas } = choose(sentence, vocabulary);
  sentence.tokens.forEach((placed, at) => {
    const [start, end] = [placed.start, endOf(placed)];
    for (const { form, lemma, tag, upos, features, source } of chosen[at].read)
      tokens.push({
        form,
        start,
        end,
        sentence: sentence.index,
        lemma,
        tag,
        upos,
        features: { ...features },
        source,
      });
    if (joinedLemmas?.has(at)) tokens.at(-1)!.joinedLemma = joinedLemmas.get(at);
  });
  return tokens;
}

/** The tokens of a text, in time and memory linear in its length. They are fresh values. */
export function analyzeText(lexicon: Lexicon, text: string, options?: TextOptions): Token[] {
  const tokenizer = new Tokenizer(lexicon, options);
  const tokens: Token[] = [];
  for (let start = 0; start < text.length; start += CHUNK_UNITS) {
    for (const sentence of tokenizer.push(text.slice(start, start + CHUNK_UNITS)))
      appendTokens(sentence, tokenizer.vocabulary, tokens);
  }
  for (const sentence of tokenizer.end()) appendTokens(sentence, tokenizer.vocabulary, tokens);
  return tokens;
}

/**
 * `analyzeText` for a text of any size, in chunks that may be cut anywhere. It yields the tokens of one sentence at a
 * time, as soon as the next has begun, and holds no more than the chunk and that sentence.
 */
export async function* analyzeTextStream(
  lexicon: Lexicon,
  chunks: AsyncIterable<string> | Iterable<string>,
  options?: TextOptions,
): AsyncGenerator<Token[]> {
  const tokenizer = new Tokenizer(lexicon, options);
  const tokensOf = (sentence: Sentence): Token[] => appendTokens(sentence, tokenizer.vocabulary, []);
  for await (const chunk of chunks) for (const sentence of tokenizer.push(chunk)) yield tokensOf(sentence);
  yield* tokenizer.end().map(tokensOf);
}
