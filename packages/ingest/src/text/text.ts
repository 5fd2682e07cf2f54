import { unpack, unpackStream, type Chunks } from './gzip.js';
import { Transcoder, type TextOptions } from './transcoder.js';

/** A file's content, with the name that diagnostics give it. */
export interface NamedBytes {
  file: string;
  bytes: Uint8Array;
}

/** The lines of a block from a `Transcoder`. */
export function linesOf(block: Buffer): string[] {
  const text = block.toString('utf8', 0, block.length - 1);
  // Files that were joined keep their byte-order marks.
  return (text.includes('\ufeff') ? text.replace(/^\ufeff+/gm, '') : text).split('\n');
}

/** Streams a text file as blocks of whole lines in UTF-8. See `Transcoder` for `linesRead`. */
export async function* readBlocks(
  chunks: Chunks,
  options: TextOptions,
  linesRead: () => number,
): AsyncGenerator<Buffer> {
  const transcoder = new Transcoder(options, linesRead);
  for await (const chunk of unpackStream(chunks, options.file)) yield* transcoder.write(chunk);
  yield* transcoder.end();
}

/** `readBlocks` for a whole file. */
export function* decodeBlocks(
  bytes: Uint8Array,
  options: TextOptions,
  linesRead: () => number,
): Generator<Buffer> {
  const transcoder = new Transcoder(options, linesRead);
  yield* transcoder.write(unpack(bytes, options.file));
  yield* transcoder.end();
}

/**
 * The text of a file as people save it: in gzip or not, in UTF-8, UTF-16 or a declared code page.
 * Every line of the result, the last included, ends in `\n`. Accents stay composed or decomposed as they were.
 * @throws InputError that names the line, if the bytes are not such text.
 */
export function decodeText(bytes: Uint8Array, options: TextOptions): string {
  let text = '';
  let count = 0;
  for (const block of decodeBlocks(bytes, options, () => count)) {
    const lines = linesOf(block);
    count += lines.length;
    text += `${lines.join('\n')}\n`;
  }
  return text;
}

/** `decodeText` for the settings files of other tools, whose `#` comments are often in some other encoding. */
export function decodeWithoutComments(packed: Uint8Array, options: TextOptions): string {
  const bytes = Buffer.from(unpack(packed, options.file));
  if (bytes.includes(0)) return decodeText(bytes, options);
  return decodeText(Buffer.from(bytes.toString('latin1').replace(/^#.*/gm, '#'), 'latin1'), options);
}

/** `decodeText` for a stream of any size: batches of lines, blank ones included, as soon as they arrive. */
export async function* readLines(chunks: Chunks, options: TextOptions): AsyncGenerator<string[]> {
  let count = 0;
  for await (const block of readBlocks(chunks, options, () => count)) {
    const lines = linesOf(block);
    count += lines.length;
    yield lines;
  }
}

/** Streams running text as it arrives, with its line ends as they are and no limit on a line. A byte-order mark is dropped. */
export async function* readText(chunks: Chunks, options: TextOptions): AsyncGenerator<string> {
  let count = 0;
  for await (const block of readBlocks(chunks, { ...options, isRunningText: true }, () => count)) {
    for (let at = block.indexOf('\n'); at >= 0; at = block.indexOf('\n', at + 1)) count++;
    yield block.toString();
  }
}
