import { statSync } from 'node:fs';
import { readLines, startsDump } from '@lemmata/ingest';
import { InputError } from '@lemmata/model';
import { fileChunks } from './files.js';
import type { Source } from './project.js';

/** How much of a table is searched for its header. */
const HEAD_BYTES = 16_384;
/** Enough for the longest first row of a dump. */
const FIRST_LINE_BYTES = 1 << 17;

/** The lines at the start of a file, the last perhaps cut short. */
async function linesIn(head: Uint8Array, { path, options }: Source): Promise<string[]> {
  let found: string[] = [];
  try {
    for await (const lines of readLines([head], { file: path, encoding: options.encoding }))
      found = found.concat(lines);
  } catch (error) {
    // The head may end anywhere. A true fault is met again, and reported, when the source is read.
    if (!(error instanceof InputError)) throw error;
  }
  return found;
}

function namesAction(line: string): boolean {
  const names = line
    .toLowerCase()
    .split(/[\t,;]/)
    .map((name) => name.replace(/[ "#]/g, ''));
  return ['action', 'form', 'lemma'].every((name) => names.includes(name));
}

async function formatOf(head: Uint8Array, source: Source): Promise<Source['format']> {
  const firstLines = await linesIn(head.subarray(0, FIRST_LINE_BYTES), source);
  if (startsDump(firstLines.find((line) => line.trim()) ?? '')) return 'dump';
  const mayHaveHeader = !source.options.columns && source.options.header !== false;
  return mayHaveHeader && (await linesIn(head.subarray(0, HEAD_BYTES), source)).some(namesAction)
    ? 'overlay'
    : 'triples';
}

/**
 * A table of triples with the format that its first lines show: `dump` for an exact dump, and `overlay` if the header
 * has an `action` column, since read as triples its removals would be added. What is read of a pipe to find this out
 * is handed on with the rest.
 */
export async function recognizeTable(source: Source): Promise<Source> {
  const { format, path, stream } = source;
  if (format !== 'triples') return source;
  const chunks = (stream ?? fileChunks(path))[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  for (let next; head.length < FIRST_LINE_BYTES && !(next = await chunks.next()).done;)
    head = Buffer.concat([head, next.value]);
  async function* again(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  const recognized = { ...source, format: await formatOf(head, source) };
  if (stream || !statSync(path).isFile()) return { ...recognized, stream: again() };
  await chunks.return?.();
  return recognized;
}
