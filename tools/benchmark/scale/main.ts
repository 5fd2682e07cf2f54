// npm run benchmark -- scale [--rows 127000000] [--share 1]
// Streams as many rows as MorfFlex CZ has into one build. docs/performance.md gives the method.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Lexicon } from '@lemmata/runtime';
import { announce, LEMMATA, runScript, wholeNumber } from '../../support/script.js';
import { compileBaseline, exportPolish } from '../morfologik.js';
import { SyntheticRows } from './synthetic-rows.js';
import { bytes, count, machine, megabytes, seconds, table, times, type Row } from '../table.js';
import { metered, type Usage } from '../usage.js';

const SAMPLE_ROWS = 100_000;

interface Build extends Usage {
  rows: number;
  file: string;
}

/** Builds from standard input. Each chunk is written out in full before the next is asked for. */
async function buildFrom(chunks: Iterable<Buffer>, rows: number, file: string): Promise<Build> {
  announce(`Building from ${count(rows)} rows`);
  const meter = metered([...LEMMATA, 'build', '-', '--out', file], path.dirname(file));
  const child = spawn(meter.command[0], meter.command.slice(1), { stdio: ['pipe', 'ignore', 'inherit'] });
  const closed = once(child, 'close');
  // A build that fails closes the pipe, and its exit status tells of that.
  child.stdin.on('error', () => {});
  for (const chunk of chunks) {
    if (await new Promise((resolve) => child.stdin.write(chunk, resolve))) break;
  }
  child.stdin.end();
  const [status] = await closed;
  if (status !== 0) throw new Error('The build failed.');
  return { ...meter.read(), rows, file };
}

/** Yields `total` rows, and adds evenly spaced ones to `sample`. */
function* copiesOf(rows: SyntheticRows, total: number, sample: string[][]): Generator<Buffer> {
  const size = Math.min(SAMPLE_ROWS, total);
  const nextSampled = (): number => Math.floor((sample.length * total) / size);
  for (let copy = 0, first = 0; first < total; copy++, first += rows.count) {
    const end = Math.min(first + rows.count, total);
    const text = rows.copy(copy, end - first);
    while (nextSampled() < end) sample.push(rows.fieldsOf(nextSampled() - first));
    yield text;
  }
}

function reportRows(small: Build, large: Build, found: number, sampled: number): Row[] {
  const both = (show: (build: Build) => string): string[] => [show(small), show(large)];
  const slowdown = large.seconds / large.rows / (small.seconds / small.rows);
  return [
    { measure: 'Rows', values: both(({ rows }) => count(rows)) },
    { measure: 'Build, time', values: both((build) => seconds(build.seconds)) },
    { measure: 'Time a row', values: both((build) => `${count((build.seconds / build.rows) * 1e9)} ns`) },
    {
      measure: 'Time a row, ratio',
      values: ['', times(slowdown)],
      target: ['at most 1.5×', slowdown <= 1.5],
    },
    {
      measure: 'Build, peak memory',
      values: both((build) => megabytes(build.bytes)),
      target: ['under 1,500 MB', large.bytes < 1.5e9],
    },
    { measure: 'File', values: both(({ file }) => bytes(statSync(file).size)) },
    {
      measure: 'Sampled rows that `lookup` finds',
      values: ['', `${count(found)} of ${count(sampled)}`],
      target: ['all', found === sampled],
    },
  ];
}

await runScript(async (folder) => {
  const { values } = parseArgs({
    options: { rows: { type: 'string', default: '127000000' }, share: { type: 'string', default: '1' } },
  });
  const share = wholeNumber('share', values.share);
  const total = Math.ceil(wholeNumber('rows', values.rows) / share);
  const polish = exportPolish(compileBaseline(folder), folder, share);
  const rows = await SyntheticRows.read(polish, statSync(polish).size);
  if (total > rows.count * SyntheticRows.MAX_COPIES)
    throw new Error(`--rows can be at most ${SyntheticRows.MAX_COPIES} times the Polish rows.`);

  const sample: string[][] = [];
  const small = await buildFrom([readFileSync(polish)], rows.count, path.join(folder, 'small.lex'));
  const large = await buildFrom(copiesOf(rows, total, sample), total, path.join(folder, 'large.lex'));
  const lexicon = Lexicon.open(readFileSync(large.file));
  const found = sample.filter(([form, lemma, tag]) =>
    lexicon.lookup(form).some((reading) => reading.lemma === lemma && reading.tag === tag),
  ).length;

  console.log(`${machine()}. Every section is built.\n`);
  console.log(table(['Polish', 'Synthetic'], reportRows(small, large, found, sample.length), share === 1));
  if (found < sample.length) throw new Error('Some sampled rows are missing.');
  if (lexicon.info.counts.entries !== total)
    throw new Error(`The file holds ${count(lexicon.info.counts.entries)} entries, not ${count(total)}.`);
});
