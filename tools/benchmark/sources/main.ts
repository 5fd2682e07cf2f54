// npm run benchmark -- sources [FILE.tsv]
// Reads a table into a sink that only counts, beside csv-parse. The default table is the Polish rows.
import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { readEntries } from '@lemmata/ingest';
import { parse } from 'csv-parse';
import { compileBaseline, exportPolish } from '../morfologik.js';
import { runScript } from '../../support/script.js';

const RUNS = 3;
const ignore = (): void => undefined;

/** The compiler reads a file into buffers that it reuses, and so does this. */
function* chunksOf(file: string): Generator<Uint8Array> {
  const descriptor = openSync(file, 'r');
  const buffer = Buffer.alloc(1 << 20);
  for (let size; (size = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, size);
  closeSync(descriptor);
}

async function readWithLemmata(
  file: string,
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<number> {
  let rows = 0;
  const count = (): void => void rows++;
  const sink = { add: count, addRow: count, addDerivation: ignore, addEndstring: ignore };
  await readEntries(chunks, sink, { file, report: ignore });
  return rows;
}

async function readWithCsvParse(file: string): Promise<number> {
  const parser = parse({ delimiter: '\t', quote: false }).resume();
  await pipeline(createReadStream(file), parser);
  return parser.info.records;
}

/** Prints the best of some runs, in millions of rows a second. */
async function measure(name: string, runs: number, read: () => Promise<number>): Promise<void> {
  const best = { wall: 0, cpu: 0 };
  for (let count = 0; count < runs; count++) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    const rows = await read();
    const { user, system } = process.cpuUsage(usage);
    best.wall = Math.max(best.wall, rows / (performance.now() - start) / 1000);
    best.cpu = Math.max(best.cpu, rows / (user + system));
  }
  console.log(`| ${name} | ${best.wall.toFixed(1)} | ${best.cpu.toFixed(1)} |`);
}

await runScript(async (folder) => {
  const file = process.argv[2] ?? exportPolish(compileBaseline(folder), folder, 1);
  console.log('| Reader | Million rows a second | Million rows a CPU second |\n| --- | --: | --: |');
  await measure('Lemmata, from a file', RUNS, () => readWithLemmata(file, chunksOf(file)));
  await measure('Lemmata, from a stream of 64 KiB chunks', RUNS, () =>
    readWithLemmata(file, createReadStream(file)),
  );
  await measure('csv-parse', 1, () => readWithCsvParse(file));
});
