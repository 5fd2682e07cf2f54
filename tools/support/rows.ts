import { createHash } from 'node:crypto';
import { createReadStream, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { run } from './run.js';
import { LEMMATA } from './script.js';

export function linesOf(file: string): AsyncIterable<string> {
  return createInterface({ input: createReadStream(file, { highWaterMark: 1 << 20 }) });
}

/** Sorts a file's lines in place, by bytes. */
export function sortLines(file: string, ...options: string[]): void {
  run(['sort', '-S', '1G', ...options, '-o', file, file], { env: { LC_ALL: 'C' } });
}

async function hashOf(file: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(file), hash);
  return hash.digest('hex');
}

/** Whether a lexicon's dump, once sorted, is the file `sortedRows` byte for byte. */
export async function dumpEquals(lexicon: string, sortedRows: string): Promise<boolean> {
  const dump = `${lexicon}.dump`;
  run([...LEMMATA, 'dump', lexicon], { to: dump });
  sortLines(dump);
  const equal = (await hashOf(dump)) === (await hashOf(sortedRows));
  rmSync(dump);
  return equal;
}
