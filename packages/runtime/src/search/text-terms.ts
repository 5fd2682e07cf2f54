import type { Lexicon } from '../core/lexicon.js';
import { choose } from '../text/choose.js';
import type { Choice } from '../text/choices.js';
import { endOf, type Placed, type Sentence } from '../text/sentence-builder.js';
import { isLetters } from '../text/shapes.js';
import { Tokenizer } from '../text/tokenizer.js';
import { isListed, type Piece, type Vocabulary } from '../text/vocabulary.js';
import { type SearchTermOptions, WordTerms } from './word-terms.js';

/** A stretch of a text, in UTF-16 offsets. */
export interface Span {
  start: number;
  end: number;
}

/** A word of a text with its terms, the best first. */
export interface Filed extends Span {
  terms: string[];
  /** Set where it stands for the words between some hyphens, which are also there one by one. */
  isChain?: boolean;
}

const isSearchable = ({ form, shape }: Piece): boolean =>
  !shape || (shape !== 'PUNCT' && /[\p{L}\p{N}\p{So}]/u.test(form));

/** The neighbours on each side that help to choose a word's lemma. */
const CONTEXT_RADIUS = 2;

/** Only lemmas matter to a search, so a token keeps its first choice alone unless it is near one with several lemmas. */
function choicesThatMatter(tokens: Placed[]): Choice[][] {
  const isOpen = tokens.map(({ piece: { choices } }) => {
    const [{ lemma: first }] = choices[0].read;
    return choices.some(
      ({ read: [{ lemma }] }) => lemma !== first && lemma.toLowerCase() !== first.toLowerCase(),
    );
  });
  return tokens.map(({ piece: { choices } }, at) =>
    isOpen.slice(Math.max(0, at - CONTEXT_RADIUS), at + CONTEXT_RADIUS + 1).includes(true)
      ? choices
      : choices.slice(0, 1),
  );
}

/** The last token of the words that hyphens join to the one at `first`. */
function chainEnd(tokens: Placed[], first: number): number {
  const joins = (hyphen: Placed, next?: Placed): boolean =>
    next?.gap === '' && hyphen.gap === '' && /^[-‐‑]$/.test(hyphen.piece.form) && isSearchable(next.piece);
  let last = first;
  while (last + 2 < tokens.length && joins(tokens[last + 1], tokens[last + 2])) last += 2;
  return last;
}

/** The terms of the words of documents and queries, as the tokeniser of running text cuts them. */
export class TextTerms {
  readonly words: WordTerms;
  readonly #lexicon: Lexicon;

  constructor(lexicon: Lexicon, options: SearchTermOptions) {
    this.words = new WordTerms(lexicon, options);
    this.#lexicon = lexicon;
  }

  /** A document's words, under the lemmas that their context makes likely and under their parts. */
  ofDocument(text: string): Filed[] {
    return this.#read(text, true);
  }

  /** A query's words, each taken alone. Any of a word's terms is a match. */
  ofQuery(text: string): Filed[] {
    return this.#read(text, false);
  }

  #read(text: string, isDocument: boolean): Filed[] {
    const tokenizer = new Tokenizer(this.#lexicon, { context: isDocument });
    const filed: Filed[] = [];
    for (const sentence of [...tokenizer.push(text), ...tokenizer.end()])
      this.#readSentence(text, sentence, tokenizer.vocabulary, isDocument, filed);
    for (const word of filed) word.terms = this.words.finished(word.terms);
    return filed;
  }

  #readSentence(
    text: string,
    sentence: Sentence,
    vocabulary: Vocabulary,
    isDocument: boolean,
    filed: Filed[],
  ): void {
    const { tokens } = sentence;
    const { chosen, joinedLemmas } = choose(sentence, vocabulary, choicesThatMatter(tokens));
    let chained = -1;
    tokens.forEach((token, at) => {
      if (!isSearchable(token.piece)) return;
      const { piece, start } = token;
      let terms = this.#lemmas(piece, vocabulary.context && chosen[at], isDocument);
      if (joinedLemmas?.has(at)) terms = [...terms, this.words.term(joinedLemmas.get(at)!)];
      terms = isDocument ? this.#withParts(piece, terms) : [...terms, this.words.term(piece.form)];
      filed.push({ start, end: endOf(token), terms });
      if (at <= chained || (chained = chainEnd(tokens, at)) === at) return;
      const end = endOf(tokens[chained]);
      filed.push({ start, end, terms: withJoined(this.words.lemmas(text.slice(start, end))), isChain: true });
    });
  }

  #lemmas(piece: Piece, chosen: Choice | undefined, isDocument: boolean): string[] {
    const { words } = this;
    const { form, choices, shape, cliticPlace } = piece;
    const termsOf = ({ read }: Choice): string[] => read.map(({ lemma }) => words.term(lemma));
    const alone = (): string[] => (isDocument ? words.lemmas(form) : words.typedLemmas(form));
    const best = chosen ?? choices[0];
    // Nobody who types a contraction looks for each of its words.
    if (best.read.length > 1) return [words.term(form), ...(isDocument ? termsOf(best) : [])];
    if (shape || cliticPlace || !isLetters(form)) {
      const likely = choices.filter(({ weight }) => words.options.allReadings || weight === 0);
      const guessed = shape || cliticPlace || isListed(choices[0]) ? [] : alone();
      return withJoined([...[best, ...likely].flatMap(termsOf), ...guessed]);
    }
    if (!chosen) return alone();
    const { allReadings, ignoreDiacritics } = words.options;
    const isSettled = isListed(choices[0]) && !allReadings && !ignoreDiacritics;
    return isSettled ? termsOf(chosen) : [...termsOf(chosen), ...alone()];
  }

  #withParts({ form, shape, cliticPlace }: Piece, terms: string[]): string[] {
    const { words } = this;
    if (shape || words.options.compoundParts === false) return terms;
    if (cliticPlace || isLetters(form)) return words.withParts(terms);
    const pieces = form.split(/[-‐‑\s]/).filter(Boolean);
    if (pieces.length < 2) return words.withParts(terms);
    return [...terms, ...pieces.flatMap((piece) => words.withParts(words.lemmas(piece)))];
  }
}

/** Each term with hyphens is followed by itself without them, so that `anti-virus` and `antivirus` find each other. */
function withJoined(terms: string[]): string[] {
  return terms.flatMap((term) => [term, term.replaceAll('-', '')]);
}
