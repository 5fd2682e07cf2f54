import type { EntrySink } from '@lemmata/model';
import { entryFault, formatCount } from '../limits.js';
import type { ReadOptions } from '../table/options.js';
import type { Chunks } from '../text/gzip.js';
import { readConllu, type ConlluToken } from './conllu.js';

const UNSPECIFIED = '_';

const OMISSIONS = {
  unlemmatized: { severity: 'warning', what: 'words with no lemma' },
  piece: { severity: 'note', what: 'pieces of words that are written apart (goeswith)' },
  unfinished: { severity: 'warning', what: 'multiword tokens with a word that is missing or left out' },
} as const;

type Omission = keyof typeof OMISSIONS;

function wordClassOf({ upos, xpos }: ConlluToken): string {
  return upos === UNSPECIFIED ? xpos : upos;
}

/** A word of a contraction, as the feature `Words` writes it. */
function writtenWord({ form, upos }: ConlluToken): string {
  const text = form.replace(/[_/|%:;+,.= ]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return upos === UNSPECIFIED ? text : `${text}/${upos}`;
}

/** Counts the readings of a treebank, a sentence at a time. */
class ReadingCounter {
  private readonly counts = new Map<string, number>();
  private readonly omitted = new Map<Omission, { count: number; line: number }>();

  constructor(private readonly options: ReadOptions) {}

  addSentence(tokens: readonly ConlluToken[]): void {
    // The first piece has the lemma and the features of the whole word.
    const pieces = new Set(
      tokens.flatMap(({ id, head, deprel }) => (/^goeswith\b/.test(deprel) ? [id, head] : [])),
    );
    const words = new Map<number, ConlluToken>();
    for (const token of tokens) {
      if (!/^\d+$/.test(token.id)) continue;
      if (pieces.has(token.id)) this.omit('piece', token);
      else if (token.lemma === UNSPECIFIED && token.form !== UNSPECIFIED) this.omit('unlemmatized', token);
      else {
        words.set(Number(token.id), token);
        this.count(token, token.lemma, [wordClassOf(token), token.feats]);
      }
    }
    for (const token of tokens) if (token.id.includes('-')) this.addContraction(token, words);
  }

  pour(sink: EntrySink): void {
    const { file, report } = this.options;
    for (const [omission, { count, line }] of this.omitted) {
      const { severity, what } = OMISSIONS[omission];
      const message = `${what} are left out: ${formatCount(count)}, of which this is the first`;
      report({ severity, message, position: { file, line } });
    }
    for (const [key, weight] of this.counts) {
      const [form, lemma, tag] = key.split('\t');
      sink.add({ form, lemma, tag, weight });
    }
  }

  private addContraction(token: ConlluToken, words: ReadonlyMap<number, ConlluToken>): void {
    const [first, last] = token.id.split('-').map(Number);
    const parts: ConlluToken[] = [];
    for (let id = first; id <= last && words.has(id); id++) parts.push(words.get(id)!);
    if (parts.length === 0 || parts.length <= last - first) return this.omit('unfinished', token);
    this.count(token, parts[0].lemma, [wordClassOf(parts[0]), `Words=${parts.map(writtenWord).join('_')}`]);
  }

  private count({ form, line }: ConlluToken, lemma: string, tagParts: string[]): void {
    const { file, report } = this.options;
    const tag = tagParts.filter((part) => part !== UNSPECIFIED).join('|');
    const message = entryFault({ form, lemma, tag });
    const key = [form, lemma, tag].join('\t');
    if (message) report({ severity: 'error', message, position: { file, line } });
    else this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  private omit(omission: Omission, { line }: ConlluToken): void {
    if (!this.omitted.has(omission)) this.omitted.set(omission, { count: 0, line });
    this.omitted.get(omission)!.count++;
  }
}

/** Adds each distinct reading of a treebank's words and multiword tokens, with its count as the weight. */
export async function readTreebank(chunks: Chunks, sink: EntrySink, options: ReadOptions): Promise<void> {
  const counter = new ReadingCounter(options);
  let sentence: ConlluToken[] = [];
  let lastWord = 0;
  for await (const tokens of readConllu(chunks, options))
    for (const token of tokens) {
      if (token.id.includes('.')) continue;
      const number = parseInt(token.id);
      if (number <= lastWord) {
        counter.addSentence(sentence);
        sentence = [];
      }
      lastWord = token.id.includes('-') ? number - 1 : number;
      sentence.push(token);
    }
  counter.addSentence(sentence);
  counter.pour(sink);
}
