// npm run benchmark -- generation [--lemmas 100000] [--runs 3]
// Times grammars from source text to triples. docs/performance.md gives the method.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { Grammar } from '@lemmata/generator';
import { parseGrammar } from '@lemmata/ingest';
import { announce, runScript, wholeNumber } from '../../support/script.js';
import { GRAMMARS, sourceOf } from './grammars.js';
import { count, machine, seconds, table, times } from '../table.js';

interface Run {
  triples: number;
  checksum: number;
  seconds: number;
  /** User time of all threads, which other work on the machine disturbs less. */
  processorSeconds: number;
}

const { values } = parseArgs({
  options: {
    lemmas: { type: 'string', default: '100000' },
    runs: { type: 'string', default: '3' },
    // These two make one run, in a process of its own so that each starts cold.
    grammar: { type: 'string' },
    plain: { type: 'boolean', default: false },
  },
});

function generate(name: string, lemmas: number, plainSpelling: boolean): Run {
  const text = sourceOf(name, lemmas);
  const start = performance.now();
  const usage = process.cpuUsage();
  let checksum = 0;
  const parsed = parseGrammar([{ file: name, text }]);
  const triples = new Grammar(parsed, { plainSpelling }).generate(
    parsed.tree.words,
    {
      // Reading a letter makes the engine build the whole string.
      add: ({ form }) =>
        void (checksum = (Math.imul(checksum, 31) + form.length + form.charCodeAt(form.length - 2)) | 0),
      addRow() {},
      addDerivation() {},
      addEndstring() {},
    },
    () => {},
  );
  return {
    triples,
    checksum,
    processorSeconds: process.cpuUsage(usage).user / 1e6,
    seconds: (performance.now() - start) / 1000,
  };
}

function medianRun(name: string, lemmas: number, ...flags: string[]): Run {
  announce(`${name}, ${count(lemmas)} lemmas ${flags.join(' ')}`);
  const command = [import.meta.filename, '--grammar', name, '--lemmas', String(lemmas), ...flags];
  const runs = Array.from(
    { length: wholeNumber('runs', values.runs) },
    () => JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as Run,
  );
  return runs.sort((one, other) => one.seconds - other.seconds)[runs.length >> 1];
}

await runScript(() => {
  const lemmas = wholeNumber('lemmas', values.lemmas);
  if (values.grammar) return console.log(JSON.stringify(generate(values.grammar, lemmas, values.plain)));
  const names = [...GRAMMARS.keys()];
  const results = names.map((name) => {
    const [run, plain, tenfold] = [
      medianRun(name, lemmas),
      medianRun(name, lemmas, '--plain'),
      medianRun(name, lemmas * 10),
    ];
    if (run.checksum !== plain.checksum) throw new Error(`The two methods disagree on ${name}.`);
    return {
      ...run,
      rate: run.triples / run.seconds,
      gain: plain.seconds / run.seconds,
      growth: tenfold.seconds / run.seconds,
      processorGrowth: tenfold.processorSeconds / run.processorSeconds,
    };
  });
  console.log(`${machine()}. ${count(lemmas)} lemmas.\n`);
  const rows: Parameters<typeof table>[1] = [
    { measure: 'Triples', values: results.map(({ triples }) => count(triples)) },
    { measure: 'Time', values: results.map((result) => seconds(result.seconds)) },
    {
      measure: 'Triples a second',
      values: results.map(({ rate }) => count(rate)),
      target: ['1,000,000', results.every(({ rate }) => rate >= 1e6)],
    },
    {
      measure: 'Triples a processor second',
      values: results.map((run) => count(run.triples / run.processorSeconds)),
    },
    { measure: 'Speed against the plain method', values: results.map(({ gain }) => times(gain)) },
    {
      measure: 'Time for ten times the lemmas',
      values: results.map(({ growth }) => times(growth)),
      target: ['at most 12×', results.every(({ growth }) => growth <= 12)],
    },
    {
      measure: 'The same in processor time',
      values: results.map(({ processorGrowth }) => times(processorGrowth)),
    },
  ];
  console.log(table(names, rows, lemmas === 100_000));
});
