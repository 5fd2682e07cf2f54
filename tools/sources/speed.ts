// npm run benchmark:sources -- [FILE.tsv]
// Reads a table into a sink that only counts, beside csv-parse. The default table is the Polish rows.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { readEntries } from '@lemmata/ingest';
import { parse } from 'csv-parse';
import { compileBaseline, exportPolish } from '../benchmark/morfologik.js';
import { runScript } from '../support/script.js';

const RUNS = 3;
const ignore = (): void => undefined;

async function readWithLemmata(file: string, chunkBytes: number): Promise<number> {
  let rows = 0;
  const count = (): void => void rows++;
  const sink = { add: count, addRow: count, addDerivation: ignore, addEndstring: ignore };
  await readEntries(createReadStream(file, { highWaterMark: chunkBytes }), sink, { file, report: ignore });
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
  await measure('Lemmata, in chunks of 1 MiB, as from a file', RUNS, () => readWithLemmata(file, 1 << 20));
  await measure('Lemmata, in chunks of 64 KiB, as from a pipe', RUNS, () => readWithLemmata(file, 1 << 16));
  await measure('csv-parse', 1, () => readWithCsvParse(file));
});
