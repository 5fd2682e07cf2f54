// One measurement in a fresh process: `probe.js CHECKOUT TASK LEXICON INPUT PASSES`. Baseline.java mirrors it.
import { readFileSync } from 'node:fs';
import { TASKS } from './tasks.js';

export interface Timing {
  /** Seconds from before the file is read until it is open. */
  open: number;
  /** Seconds for each pass over the input. */
  passes: number[];
  /** What opening and the first pass add to the resident set. */
  bytes: number;
  /** Of all the answers of each pass, so that equal work gives an equal sum. */
  checksums: number[];
}

const [checkout, task, file, inputFile, passCount] = process.argv.slice(2);
const open = await TASKS[task](checkout);
const input = readFileSync(inputFile, 'utf8').split('\n');

const resident = process.memoryUsage.rss();
const opening = performance.now();
const answer = await open(file);
const timing: Timing = { open: (performance.now() - opening) / 1000, passes: [], bytes: 0, checksums: [] };
for (let pass = 0; pass < Number(passCount); pass++) {
  const start = performance.now();
  timing.checksums.push(input.reduce((sum, item) => sum + answer(item), 0));
  timing.passes.push((performance.now() - start) / 1000);
  if (pass === 0) timing.bytes = process.memoryUsage.rss() - resident;
}
console.log(JSON.stringify(timing));
