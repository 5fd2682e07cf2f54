import type { Io } from './command.js';
import { langOption, encodingOption } from './options.js';
import { formatOption, printEach } from './output.js';

/** Characters of output that are kept for words that come again. */
const REMEMBERED_LENGTH = 1 << 22;

/** What every command takes that answers for words. */
export const queryOptions = {
  ...langOption,
  ...formatOption,
  ...encodingOption,
  quotes: { type: 'boolean', describe: '--no-quotes: quotes around a word of standard input are part of it' },
} as const;

interface InputOptions {
  encoding?: string;
  quotes?: boolean;
}

/** A line's first cell, so that a frequency list or a column saved by a spreadsheet serves as it is. */
function firstCell(line: string): string {
  const cells = line.trim();
  const tab = cells.indexOf('\t');
  return tab < 0 ? cells : cells.slice(0, tab).trimEnd();
}

/** The operands or, if there are none, the lines of standard input, in batches as they arrive. */
async function* readWords(
  operands: string[],
  { encoding, quotes = true }: InputOptions,
  io: Io,
): AsyncIterable<string[]> {
  if (operands.length > 0) return yield operands;
  if (io.stdin.isTTY) io.stderr.write('Type one word a line, and Ctrl-D to end.\n');
  const { readLines, unquoted } = await import('@lemmata/ingest');
  const wordOf = (cell: string): string => (quotes && unquoted(cell)) || cell;
  for await (const lines of readLines(io.stdin, { file: '<stdin>', encoding }))
    yield lines.map((line) => wordOf(firstCell(line))).filter((word) => word !== '');
}

/** Prints what `render` makes of each word. A batch is answered before the next is awaited. */
export async function printForWords(
  operands: string[],
  args: InputOptions,
  io: Io,
  render: (word: string) => string,
): Promise<void> {
  for await (const words of readWords(operands, args, io)) await printEach(io, words, render);
}

/**
 * Renders each word once. Running text is mostly repetition, and its common words come early, so the first
 * answers are kept until the room is full and none is ever replaced.
 */
export function remembering(render: (word: string) => string): (word: string) => string {
  const answers = new Map<string, string>();
  let room = REMEMBERED_LENGTH;
  // A word is a slice that holds its whole block of input alive, and an answer is a tree of pieces.
  const flatCopy = (text: string): string => Buffer.from(text).toString();
  return (word) => {
    const known = answers.get(word);
    if (known !== undefined) return known;
    const answer = render(word);
    if ((room -= answer.length) > 0) answers.set(flatCopy(word), flatCopy(answer));
    return answer;
  };
}
