import type { Analysis } from '@lemmata/runtime';
import {
  type Choice,
  endOf,
  type Piece,
  type Reading,
  type Sentence,
  type Word,
} from '@lemmata/runtime/text/internal';
import type { Format } from '../output.js';
import { formatAnalyses } from '../readings.js';

/** Punctuation and signs get no row. */
const hasRow = ({ form, shape }: Piece): boolean => shape !== 'PUNCT' && /[\p{L}\p{N}]/u.test(form);

/** A number or an address with no reading has its class for a tag. */
const analysisOf = ({ lemma, tag, upos, source }: Word): Analysis =>
  ({ lemma, tag: tag || upos, source }) as Analysis;

const withoutWeight = ({ lemma, tag, source, score, parts }: Analysis): Analysis => ({
  lemma,
  tag,
  source,
  score,
  parts,
});

/** The readings of one word of a token, the chosen one first. */
function analysesOf({ choices }: Piece, chosen: Choice, index: number): Analysis[] {
  if (!chosen.analysis && chosen.read[0].upos === 'X') return [];
  const all = [chosen, ...choices];
  const analyses =
    chosen.read.length > 1
      ? all.filter(({ analysis }) => analysis === chosen.analysis).map(({ read }) => analysisOf(read[index]))
      : all.map(({ analysis, read }) => (analysis ? withoutWeight(analysis) : analysisOf(read[0])));
  return [...new Map(analyses.map((one) => [`${one.lemma}\t${one.tag}`, one])).values()];
}

/** A text in one piece. The engine would keep one made with `+` as a tree, and walk that each time it is printed. */
const flat = (text: string): string => [text[0], text.slice(1)].join('');

/** Writes each word of a sentence with its readings, as tab-separated rows or as a line of JSON. */
export class RowWriter {
  readonly #format: Format;
  readonly #onlyFirst: boolean;
  /** For each word of a choice: its rows, or its JSON less the end, which has its place. */
  readonly #written = new WeakMap<Choice, { piece: Piece; texts: string[] }>();

  constructor(format: Format, onlyFirst: boolean) {
    this.#format = format;
    this.#onlyFirst = onlyFirst;
  }

  /** Leaves out the tokens that start before `from`, and adds `offset` to the places of the rest. */
  write(
    { index, tokens }: Sentence,
    { chosen, joinedLemmas }: Reading,
    { from, offset }: { from: number; offset: number },
  ): string {
    let rows = '';
    tokens.forEach((token, at) => {
      if (token.start < from) return;
      const joinedLemma = joinedLemmas?.get(at);
      const texts = joinedLemma
        ? this.#texts(token.piece, chosen[at], joinedLemma)
        : this.#kept(token.piece, chosen[at]);
      for (const text of texts) {
        rows += text;
        if (this.#format === 'jsonl')
          rows += `,"start":${offset + token.start},"end":${offset + endOf(token)},"sentence":${index}}\n`;
      }
    });
    return rows;
  }

  #kept(piece: Piece, chosen: Choice): string[] {
    const kept = this.#written.get(chosen);
    if (kept?.piece === piece) return kept.texts;
    const texts = this.#texts(piece, chosen);
    this.#written.set(chosen, { piece, texts });
    return texts;
  }

  #texts(piece: Piece, chosen: Choice, joinedLemma?: string): string[] {
    if (!hasRow(piece)) return [];
    return chosen.read.map(({ form, lemma, upos, features }, index) => {
      let analyses = analysesOf(piece, chosen, index);
      if (joinedLemma) analyses.splice(1, 0, { ...analyses[0], lemma: joinedLemma });
      if (this.#onlyFirst) analyses = analyses.slice(0, 1);
      if (this.#format === 'tsv') return flat(formatAnalyses(form, analyses, 'tsv'));
      return JSON.stringify({ word: form, analyses, lemma, upos, features, joinedLemma }).slice(0, -1);
    });
  }
}
