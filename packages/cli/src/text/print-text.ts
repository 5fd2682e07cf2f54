import { availableParallelism } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { readText } from '@lemmata/ingest';
import type { Lexicon } from '@lemmata/runtime';
import type { Io } from '../command.js';
import { print } from '../output.js';
import { Helper, type LexiconFiles, stampOf } from './helper.js';
import { SharedWriter } from './shared-writer.js';
import { type TextOutput, TextWriter } from './text-writer.js';

/** Running text: the operands or, if there are none, standard input. */
export interface TextInput extends LexiconFiles {
  lexicon: Lexicon;
  operands: string[];
}

/** Input that stops for this long at the end of a line comes from someone who waits for the answer. */
const PAUSE_MS = 100;
const PAUSE = Symbol('pause');
/** The output may be forty times as long as the text, so that of a whole chunk would take much memory. */
const STEP = 1024;

/** The chunks of a text, with a `PAUSE` where it stops at the end of a line. */
async function* withPauses(chunks: AsyncIterator<string>): AsyncGenerator<string | typeof PAUSE> {
  let patience = PAUSE_MS;
  for (let next = await chunks.next(); !next.done;) {
    yield next.value;
    const coming = chunks.next();
    if (/[\n\r]$/.test(next.value.slice(-1))) {
      const timer = new AbortController();
      const first = await Promise.race([coming, setTimeout(patience, PAUSE, timer)]).finally(() =>
        timer.abort(),
      );
      if (first === PAUSE) {
        patience = 0;
        // The reader may leave while the answer is printed, and then nobody awaits the next chunk.
        coming.catch(() => undefined);
        yield PAUSE;
      }
    }
    next = await coming;
  }
}

/** Prints the analysis of a text. A sentence is printed once the next one starts, and its rows also at a pause. */
export async function printText(
  { lexicon, operands, ...files }: TextInput,
  output: TextOutput,
  io: Io,
): Promise<void> {
  if (operands.length > 0) {
    const block = { text: operands.join(' '), offset: 0, startsParagraph: true };
    return print(io, new TextWriter(lexicon, output).writeBlock(block).text);
  }
  if (io.stdin.isTTY) io.stderr.write('Type some text, and Ctrl-D to end.\n');
  const stamp = availableParallelism() > 1 && stampOf(files);
  const helper = stamp ? new Helper({ files, stamp, output }) : undefined;
  const writer = new SharedWriter(lexicon, output, helper);
  try {
    for await (const chunk of withPauses(readText(io.stdin, { file: '<stdin>', encoding: files.encoding })))
      if (chunk === PAUSE) await print(io, writer.answerEarly());
      else
        for (let at = 0; at < chunk.length; at += STEP) {
          const text = await writer.push(chunk.slice(at, at + STEP));
          if (text) await print(io, text);
        }
    await print(io, writer.end());
  } finally {
    await helper?.stop();
  }
}
