// npm run benchmark -- polish [--runs 3] [--share 1]
// Builds the Polish dictionary beside Morfologik, and checks that the file holds exactly its rows.
import { copyFileSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Lexicon } from '@lemmata/runtime';
import { dumpEquals, linesOf, sortLines } from '../../support/rows.js';
import { announce, LEMMATA, runScript, wholeNumber } from '../../support/script.js';
import { inTurns, usageOf } from '../measure.js';
import { compileBaseline, exportPolish } from '../morfologik.js';
import { bytes, machine, megabytes, seconds, table } from '../table.js';
import { medianUsage } from '../usage.js';

const BUILDS = {
  'Default build': [],
  'Without the guesser': ['--without', 'guesser'],
  'Analysis alone': ['--without', 'guesser,generation'],
};

/** Whether `generate` gives each lemma of `rowsByLemma` its rows and no others. */
async function generatesExactly(file: string, rowsByLemma: string): Promise<boolean> {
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

await runScript(async (folder) => {
  const { values } = parseArgs({
    options: { runs: { type: 'string', default: '3' }, share: { type: 'string', default: '1' } },
  });
  const runs = wholeNumber('runs', values.runs);
  const baseline = compileBaseline(folder);
  const rows = exportPolish(baseline, folder, wholeNumber('share', values.share));
  const ours = Object.values(BUILDS).map((options, i) => {
    const file = path.join(folder, `${i}.lex`);
    return { file, command: [...LEMMATA, 'build', rows, '--out', file, ...options] };
  });
  const dictionary = path.join(folder, 'polish.dict');
  const all = [...ours, { file: dictionary, command: [...baseline, 'compile', rows, dictionary] }];

  announce('Timing the builds');
  const usages = inTurns(all, runs, ({ command }) => usageOf(command, folder)).map(medianUsage);
  const figures = [
    { measure: 'Time', values: usages.map((usage) => seconds(usage.seconds)) },
    { measure: 'Peak memory', values: usages.map((usage) => megabytes(usage.bytes)) },
    { measure: 'File', values: all.map(({ file }) => bytes(statSync(file).size)) },
    { measure: 'File, `.lex.zst`', values: ours.map(({ file }) => bytes(statSync(`${file}.zst`).size)) },
  ];
  console.log(
    `${machine()}; the median of ${runs}.\n\n${table([...Object.keys(BUILDS), 'Morfologik'], figures, false)}`,
  );

  announce('Checking the dumps and generation');
  const sorted = path.join(folder, 'sorted.tsv');
  copyFileSync(rows, sorted);
  sortLines(sorted);
  for (const { file, command } of ours)
    if (!(await dumpEquals(file, sorted)))
      throw new Error(`The dump differs from the rows: ${command.join(' ')}`);
  if (!(await generatesExactly(ours[0].file, rows)))
    throw new Error("generate does not give each lemma's rows.");
});
