import type { Io } from './command.js';
import { langOption, encodingOption } from './options.js';
import { formatOption, printEach } from './output.js';

/** What every command takes that answers for words. */
export const queryOptions = { ...langOption, ...formatOption, ...encodingOption } as const;

/** The operands or, if there are none, the lines of standard input, in batches as they arrive. */
export async function* readWords(
  operands: string[],
  { encoding }: { encoding?: string },
  io: Io,
): AsyncIterable<string[]> {
  if (operands.length > 0) return yield operands;
  if (io.stdin.isTTY) io.stderr.write('Type one word a line, and Ctrl-D to end.\n');
  const { readLines } = await import('@lemmata/ingest');
  for await (const lines of readLines(io.stdin, { file: '<stdin>', encoding }))
    yield lines.map((line) => line.trim()).filter((word) => word !== '');
}

/** Prints what `render` makes of each word. A batch is answered before the next is awaited. */
export async function printForWords(
  operands: string[],
  args: { encoding?: string },
  io: Io,
  render: (word: string) => string,
): Promise<void> {
  for await (const words of readWords(operands, args, io)) await printEach(io, words, render);
}
