import { readLines } from '@lemmata/ingest';
import { compareText } from '@lemmata/model';
import { fileChunks } from '@lemmata/project';
import type { Lexicon } from '@lemmata/runtime';
import { analyzeText } from '@lemmata/runtime/text';
import { LIST_HEAD_LINES, type ListReader, listReader } from './word-list.js';

export type Context = [before: string, word: string, after: string];

export interface UnknownWord {
  word: string;
  count: number;
  /** Other ways to write it: `Blogs` at the start of a sentence may be `blogs`. */
  variants: string[];
  /** Whether it looks like a name or an abbreviation. */
  isName: boolean;
  /** Where a running text first has it. */
  context?: Context;
}

export interface Corpus {
  /** The commonest first. */
  unknown: UnknownWord[];
  /** How often the text has a form, known or not. */
  countOf(form: string): number;
}

export interface CorpusOptions {
  encoding?: string;
  /** Whether the files are word lists. The default follows from their first lines. */
  words?: boolean;
  /** Take a word that the lexicon reads only as a compound for unknown. */
  compounds?: boolean;
  stdin?: AsyncIterable<Uint8Array>;
}

interface Tally {
  count: number;
  isUnknown: boolean;
  /** Whether it was met where a capital is the word's own. */
  isInside: boolean;
  /** How often a full stop follows it, and whether it was met after a determiner or an adjective. */
  stops: number;
  isModified: boolean;
  context?: Context;
}

const CONTEXT_LENGTH = 70;
const LONGEST_ABBREVIATION = 4;
/** Numbers, codes and initials are no words to add. */
const NO_WORD = /[\p{N}_.]/u;

/** A slice would keep its whole block of input alive. */
const flatCopy = (text: string): string => Buffer.from(text).toString();
const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

function contextAt(line: string, start: number, word: string): Context {
  const end = start + word.length;
  const before = line.slice(Math.max(0, start - CONTEXT_LENGTH), start);
  const after = line.slice(end, end + CONTEXT_LENGTH);
  return [
    flatCopy(start > CONTEXT_LENGTH ? before.replace(/^\S*/, '…') : before),
    word,
    flatCopy(end + CONTEXT_LENGTH < line.length ? after.replace(/\S*$/, '…') : after),
  ];
}

function variantsOf(word: string, { isInside }: Tally): string[] {
  const lower = word.toLowerCase();
  if (word === lower) return [];
  if (word === capitalised(lower)) return isInside ? [] : [lower];
  return word === word.toUpperCase() ? [capitalised(lower), lower] : [];
}

/** In a language whose nouns all have capitals, a capital marks a name only if the word is not used as nouns are. */
function looksLikeName(word: string, tally: Tally, nounsHaveCapitals: boolean): boolean {
  if (word.length <= LONGEST_ABBREVIATION && tally.stops === tally.count) return true;
  if (/\p{Lu}/u.test(word.slice(1).replace(/-./gu, ''))) return true;
  return tally.isInside && word !== word.toLowerCase() && !(nounsHaveCapitals && tally.isModified);
}

class WordCounter {
  private readonly tallies = new Map<string, Tally>();
  /** The nouns of the text whose lemmas have a capital, less those whose lemmas have none. */
  private capitalNouns = 0;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly options: CorpusOptions,
  ) {}

  async read(file: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
    let readListed: ListReader | undefined;
    let waiting: string[] = [];
    let lineCount = 0;
    const flush = (): void => {
      if (lineCount === 0)
        readListed = listReader(waiting.slice(0, LIST_HEAD_LINES), file, this.options.words);
      for (const line of waiting) {
        lineCount++;
        const listed = readListed?.(line, lineCount);
        if (listed) this.count(listed.word, listed.count).isInside = true;
        else if (!readListed) this.readText(line);
      }
      waiting = [];
    };
    const composes = this.lexicon.info.normalization !== 'none';
    for await (const lines of readLines(chunks, { file, encoding: this.options.encoding })) {
      for (const line of lines) waiting.push(composes ? line.normalize() : line);
      if (waiting.length >= LIST_HEAD_LINES) flush();
    }
    flush();
  }

  finish(): Corpus {
    const { tallies } = this;
    const unknown = new Map<string, UnknownWord>();
    for (const [written, tally] of tallies) {
      if (!tally.isUnknown) continue;
      const variants = variantsOf(written, tally);
      const word = variants.findLast((variant) => tallies.get(variant)?.isUnknown) ?? written;
      const own = tallies.get(word)!;
      const count = (unknown.get(word)?.count ?? 0) + tally.count;
      const isName = looksLikeName(word, own, this.capitalNouns > 0);
      unknown.set(word, { word, count, variants: variantsOf(word, own), isName, context: own.context });
    }
    const countOf = (form: string): number =>
      [...new Set([form, capitalised(form), form.toUpperCase()])].reduce(
        (sum, written) => sum + (tallies.get(written)?.count ?? 0),
        0,
      );
    return {
      unknown: [...unknown.values()].sort(
        (a, b) =>
          b.count - a.count ||
          compareText(a.word.toLowerCase(), b.word.toLowerCase()) ||
          compareText(a.word, b.word),
      ),
      countOf,
    };
  }

  private readText(line: string): void {
    let [isInside, lastSentence, lastUpos] = [false, 0, ''];
    const tokens = analyzeText(this.lexicon, line, { guess: false, context: false });
    for (const { form, lemma, start, end, sentence, upos, source } of tokens) {
      if (sentence !== lastSentence || form === ':') isInside = false;
      const isModified = lastUpos === 'DET' || lastUpos === 'ADJ';
      [lastSentence, lastUpos] = [sentence, upos];
      if (upos === 'NOUN') this.capitalNouns += lemma === lemma.toLowerCase() ? -1 : 1;
      if (upos === 'PUNCT' || upos === 'SYM') continue;
      if (!NO_WORD.test(form)) {
        const tally = this.count(form, 1);
        // A clitic is known in a text, though it is no word on its own.
        if (source === 'dictionary' || source === 'user') tally.isUnknown = false;
        tally.isInside ||= isInside;
        tally.isModified ||= isModified;
        if (line[end] === '.') tally.stops++;
        if (tally.isUnknown) tally.context ??= contextAt(line, start, flatCopy(form));
      }
      isInside = true;
    }
  }

  private count(word: string, times: number): Tally {
    let tally = this.tallies.get(word);
    if (!tally) {
      const [reading] = this.lexicon.analyze(word, { guess: false });
      const isKnown = reading && !(this.options.compounds && reading.source === 'compound');
      tally = {
        count: 0,
        isUnknown: !isKnown && /\p{L}/u.test(word),
        isInside: false,
        stops: 0,
        isModified: false,
      };
      this.tallies.set(flatCopy(word), tally);
    }
    tally.count += times;
    return tally;
  }
}

/** Finds the words of texts or word lists that a lexicon lacks. `-` is standard input. */
export async function readCorpus(
  files: readonly string[],
  lexicon: Lexicon,
  options: CorpusOptions = {},
): Promise<Corpus> {
  const counter = new WordCounter(lexicon, options);
  for (const file of files)
    await (file === '-'
      ? counter.read('<stdin>', options.stdin ?? process.stdin)
      : counter.read(file, fileChunks(file)));
  return counter.finish();
}
