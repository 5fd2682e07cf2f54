// npm run benchmark -- guesser [--runs 3] [--share 1] [--rows FILE]
// Measures the guesser's accuracy, size and speed on Polish. docs/performance.md gives the method.
import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { GuesserEvaluation } from '@lemmata/compiler';
import { isHeldOut } from '@lemmata/evaluate';
import { openFile } from '@lemmata/runtime/node';
import { linesOf } from '../../support/rows.js';
import { run } from '../../support/run.js';
import { announce, LEMMATA, runScript, wholeNumber } from '../../support/script.js';
import { type Contestant, measure, type Measured, probeOf, usageOf } from '../measure.js';
import { compileBaseline, exportPolish } from '../morfologik.js';
import { bytes, count, machine, type Row, seconds, table, times } from '../table.js';
import { medianUsage } from '../usage.js';
import { randomForms } from '../words.js';

const LEAST_PERCENT = { 'first-lemma': 93, 'first-reading': 75, 'reading-among-five': 94 } as const;

function contestant(
  folder: string,
  name: string,
  rows: string,
  ...options: string[]
): Contestant & { build: string[] } {
  const file = path.join(folder, `${name}.lex`);
  return { file, probe: probeOf(), build: [...LEMMATA, 'build', rows, '--out', file, ...options] };
}

function accuracyRows(rows: string): Row[] {
  announce('Guessing the held-out forms');
  const evaluation = run([...LEMMATA, 'eval', '--held-out', rows, '--format', 'json']);
  const { measures } = JSON.parse(evaluation) as GuesserEvaluation;
  return Object.entries(LEAST_PERCENT).map(([measure, least]) => {
    const { percent } = measures[measure as keyof typeof measures];
    return { measure, values: [`${percent.toFixed(2)}%`], target: [`${least}%`, percent >= least] };
  });
}

function buildRows(folder: string, rows: string, runs: number): Row[] {
  announce('Building with the guesser and without');
  const both = [
    contestant(folder, 'with', rows),
    contestant(folder, 'without', rows, '--without', 'guesser'),
  ];
  const rounds = Array.from({ length: runs }, () => both.map(({ build }) => usageOf(build, folder)));
  const [longer, shorter] = both.map((_, i) => medianUsage(rounds.map((round) => round[i])).seconds);
  const added = statSync(`${both[0].file}.zst`).size - statSync(`${both[1].file}.zst`).size;
  return [
    { measure: 'Added to the .lex.zst', values: [bytes(added)], target: ['600 kB', added <= 600_000] },
    { measure: 'Build without the guesser', values: [seconds(shorter)] },
    {
      measure: 'Build with it',
      values: [`${seconds(longer)}, ${times(longer / shorter)}`],
      target: ['2×', longer <= 2 * shorter],
    },
  ];
}

/** Times `guess` on words that the lexicon lacks, in random order, beside `lookup` of the same words in the whole one. */
async function speedRows(folder: string, rows: string, runs: number): Promise<Row[]> {
  announce('Timing guesses');
  const [rest, words] = ['rest.tsv', 'words.txt'].map((name) => path.join(folder, name));
  const heldOut = new Set<string>();
  let batch: string[] = [];
  const flush = (): void => {
    writeFileSync(rest, batch.join(''), { flag: 'a' });
    batch = [];
  };
  for await (const line of linesOf(rows)) {
    const [form, lemma] = line.split('\t');
    if (isHeldOut(lemma)) heldOut.add(form);
    else if (batch.push(`${line}\n`) === 100_000) flush();
  }
  flush();
  const ours = contestant(folder, 'rest', rest);
  run(ours.build);
  const lexicon = await openFile(ours.file);
  const unknown = [...heldOut].filter((form) => lexicon.lookup(form).length === 0);
  writeFileSync(words, randomForms(unknown.length, unknown).join('\n'));
  const time = (of: Contestant, task: string): Measured => measure([of], task, words, runs, 3)[0];
  const guesses = time(ours, 'guess');
  const lookups = time(contestant(folder, 'without', rows), 'lookup');
  const [warm, cold] = [guesses.again, guesses.first].map((taken) => unknown.length / taken);
  return [
    { measure: 'Words guessed a second', values: [count(warm)], target: ['300,000', warm >= 300_000] },
    { measure: 'The same in the first pass', values: [count(cold)] },
    { measure: 'A guess beside a lookup, in that pass', values: [times(guesses.first / lookups.first)] },
  ];
}

async function standAloneRows(folder: string, rows: string): Promise<Row[]> {
  announce('Building --guesser-only, and checking every form');
  const { file, build } = contestant(folder, 'only', rows, '--guesser-only');
  const usage = usageOf(build, folder);
  run([...LEMMATA, 'verify', file, rows]);
  const { trieNodes, prunedTrieNodes, states } = (await openFile(file)).info.counts;
  const gone = (left: number): string => `${(100 - (100 * left) / trieNodes).toFixed(1)}%`;
  return [
    { measure: 'Guesser-only: build', values: [seconds(usage.seconds)] },
    { measure: 'Guesser-only: .lex.zst', values: [bytes(statSync(`${file}.zst`).size)] },
    { measure: 'Guesser-only: nodes gone by pruning', values: [gone(prunedTrieNodes)] },
    {
      measure: 'Guesser-only: and by minimising',
      values: [gone(states)],
      target: ['95%', states <= 0.05 * trieNodes],
    },
  ];
}

await runScript(async (folder) => {
  const { values } = parseArgs({
    options: {
      runs: { type: 'string', default: '3' },
      share: { type: 'string', default: '1' },
      rows: { type: 'string' },
    },
  });
  const [runs, share] = [wholeNumber('runs', values.runs), wholeNumber('share', values.share)];
  const rows = values.rows ?? exportPolish(compileBaseline(folder), folder, share);
  const results = [
    ...accuracyRows(rows),
    ...buildRows(folder, rows, runs),
    ...(await speedRows(folder, rows, runs)),
    ...(await standAloneRows(folder, rows)),
  ];
  console.log(`${machine()}\n\n${table(['Lemmata'], results, share === 1)}`);
});
