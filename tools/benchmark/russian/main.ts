// npm run benchmark -- russian TEXT... [--runs 5] [--lexicon dist/lexicons/ru/ru.lex.zst]
// Times Russian lookups beside the package az, which has the same dictionary. docs/performance.md gives the method.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { run } from '../../support/run.js';
import { ROOT, runScript, wholeNumber } from '../../support/script.js';
import { count, machine, megabytes, milliseconds, type Row, table, times } from '../table.js';
import type { Timing } from './probe.js';

const JOBS = { readings: 'Dictionary readings', lemma: 'One lemma, guesses included' };

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

await runScript((folder) => {
  const { values, positionals: texts } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '5' },
      lexicon: { type: 'string', default: path.join(ROOT, 'dist/lexicons/ru/ru.lex.zst') },
    },
  });
  if (!existsSync(values.lexicon))
    throw new Error('Build Russian first: npx nx run compiler:build --lang=ru');
  const words = texts.flatMap((file) => readFileSync(file, 'utf8').match(/\p{Script=Cyrillic}+/gu) ?? []);
  if (words.length === 0) throw new Error('Name one or more files of Russian text in UTF-8.');
  const wordFile = path.join(folder, 'words.txt');
  writeFileSync(wordFile, words.join('\n'));

  const probe = [process.execPath, path.join(import.meta.dirname, 'probe.js')];
  const rows = Object.entries(JOBS).flatMap(([job, title]): Row[] => {
    const rounds = Array.from({ length: wholeNumber('runs', values.runs) }, () =>
      [values.lexicon, 'az'].map((library) => JSON.parse(run([...probe, library, job, wordFile])) as Timing),
    );
    const row = (measure: string, key: keyof Timing, print: (value: number) => string): Row => {
      const [ours, theirs] = [0, 1].map((library) => median(rounds.map((round) => round[library][key])));
      return { measure, values: [print(ours), print(theirs), times(ours / theirs)] };
    };
    const passes = [
      row(`${title}: first pass, words/s`, 'first', count),
      row(`${title}: again, words/s`, 'again', count),
    ];
    if (job === 'lemma') return passes;
    return [
      row('Opening', 'opening', milliseconds),
      row('Peak memory', 'memory', megabytes),
      row('Words with a dictionary reading', 'answered', count),
      ...passes,
    ];
  });
  const text = `${count(words.length)} words, ${count(new Set(words).size)} distinct`;
  console.log(`${machine()}\n${text}\n\n${table(['Lemmata', 'az', 'Ratio'], rows, false)}`);
});
