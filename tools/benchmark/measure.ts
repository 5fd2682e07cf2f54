import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { Lexicon } from '@lemmata/runtime';
import { linesOf } from '../support/rows.js';
import { run, type RunOptions } from '../support/run.js';
import type { Opening, Passes } from './probe.js';
import { median, medianUsage, metered, type Usage } from './usage.js';

const OPENINGS = 7;

/** A compiled file, and the commands that build it and time queries on it. */
export interface Contestant {
  file: string;
  build: string[];
  probe: string[];
}

/** Files of words, one a line. */
export interface Queries {
  firstWord: string;
  text: string;
  random: string;
}

/** Words a second. The checksum covers every lemma and tag, so equal work gives an equal sum. */
export interface Speed {
  best: number;
  cold: number;
  checksum: number;
}

export interface Measures {
  build: Usage;
  fileBytes: number;
  opening: Usage;
  text: Speed;
  random: Speed;
}

export function usageOf(command: string[], folder: string, options?: RunOptions): Usage {
  const meter = metered(command, folder);
  run(meter.command, options);
  return meter.read();
}

export function passesOf({ probe, file }: Contestant, method: string, words: string): Passes {
  return JSON.parse(run([...probe, method, file, words])) as Passes;
}

export function speedOf(runs: Passes[]): Speed {
  return {
    best: median(runs.map(({ rates }) => Math.max(...rates))),
    cold: median(runs.map(({ rates }) => rates[0])),
    checksum: runs[0].checksum,
  };
}

/** Medians over `runs` rounds. The contestants take turns, so a slow spell of the machine falls on all alike. */
export function measure(contestants: Contestant[], queries: Queries, runs: number): Measures[] {
  const inTurns = <Result>(rounds: number, task: (contestant: Contestant) => Result): Result[][] => {
    const results = Array.from({ length: rounds }, () => contestants.map(task));
    return contestants.map((_, index) => results.map((round) => round[index]));
  };
  const builds = inTurns(runs, ({ build, file }) => usageOf(build, path.dirname(file)));
  const openings = inTurns(
    OPENINGS,
    ({ probe, file }) => JSON.parse(run([...probe, 'open', file, queries.firstWord])) as Opening,
  );
  const text = inTurns(runs, (contestant) => passesOf(contestant, 'lookup', queries.text));
  const random = inTurns(runs, (contestant) => passesOf(contestant, 'lookup', queries.random));
  return contestants.map(({ file }, index) => ({
    build: medianUsage(builds[index]),
    fileBytes: statSync(file).size,
    opening: medianUsage(openings[index]),
    text: speedOf(text[index]),
    random: speedOf(random[index]),
  }));
}

/** Whether `generate` gives each lemma of `rowsByLemma` its rows and no others. */
export async function generatesExactly(file: string, rowsByLemma: string): Promise<boolean> {
  const lexicon = Lexicon.open(readFileSync(file));
  const matches = (lemma: string, rows: string[]): boolean => {
    const generated = lexicon.generate(lemma).map(({ form, tag }) => `${form}\t${lemma}\t${tag}`);
    return generated.sort().join('\n') === rows.sort().join('\n');
  };
  let group = { lemma: '', rows: [] as string[] };
  for await (const row of linesOf(rowsByLemma)) {
    const lemma = row.split('\t')[1];
    if (lemma !== group.lemma) {
      if (!matches(group.lemma, group.rows)) return false;
      group = { lemma, rows: [] };
    }
    group.rows.push(row);
  }
  return matches(group.lemma, group.rows);
}
