import { readLines } from '@lemmata/ingest';
import type { Analysis, Lexicon } from '@lemmata/runtime';
import { formatSentence, type Sentence, SentenceSplitter, Tokenizer, wordColumns } from '@lemmata/suggest';
import type { Io } from './command.js';
import { printEach } from './output.js';
import { remembering } from './words.js';

/** Running text: the operands or, if there are none, standard input. */
export interface TextInput {
  lexicon: Lexicon;
  operands: string[];
  encoding?: string;
}

async function* linesOf({ operands, encoding }: TextInput, io: Io): AsyncIterable<string[]> {
  if (operands.length > 0) return yield operands.join(' ').split('\n');
  if (io.stdin.isTTY) io.stderr.write('Type some text, and Ctrl-D to end.\n');
  yield* readLines(io.stdin, { file: '<stdin>', encoding });
}

/** Prints what `render` makes of each word of a text. A line is answered as it arrives. */
export async function printWordsOfText(
  input: TextInput,
  io: Io,
  render: (word: string) => string,
): Promise<void> {
  const tokenizer = new Tokenizer(input.lexicon);
  function* wordsOf(lines: string[]): Generator<string> {
    for (const line of lines)
      for (const { text, isWordLike } of tokenizer.tokens(line)) if (isWordLike) yield text;
  }
  for await (const lines of linesOf(input, io)) await printEach(io, wordsOf(lines), render);
}

/** Prints a text as CoNLL-U. A sentence is printed once the next one starts. */
export async function printConllu(
  input: TextInput,
  io: Io,
  readings: (word: string) => Analysis[],
): Promise<void> {
  const tokenizer = new Tokenizer(input.lexicon);
  const splitter = new SentenceSplitter(input.lexicon.info.language);
  const columnsOf = remembering((word) => wordColumns(word, readings(word)[0]));
  let count = 0;
  const render = (sentence: Sentence): string =>
    formatSentence(sentence, ++count, tokenizer.tokens(sentence.text), columnsOf);
  for await (const lines of linesOf(input, io))
    await printEach(io, lines, (line) => splitter.push(line).map(render).join(''));
  await printEach(io, splitter.endParagraph(), render);
}
