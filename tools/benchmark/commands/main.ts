// npm run benchmark -- commands [--share 1]
// Times whole runs of the query and checking commands. docs/performance.md gives the method.
import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { sortLines } from '../../support/rows.js';
import { run } from '../../support/run.js';
import { announce, LEMMATA, runScript, wholeNumber } from '../../support/script.js';
import { compileBaseline, exportPolish } from '../morfologik.js';
import { count, machine, megabytes, seconds, table, type Row } from '../table.js';
import { formsOf, randomForms, zipfText } from '../words.js';

const WORDS = 1_000_000;

await runScript(async (folder) => {
  const { values } = parseArgs({ options: { share: { type: 'string', default: '1' } } });
  const polish = exportPolish(compileBaseline(folder), folder, wholeNumber('share', values.share));
  const lexicon = path.join(folder, 'polish.lex');
  run([...LEMMATA, 'build', polish, '--out', lexicon]);
  const sorted = path.join(folder, 'sorted.tsv');
  writeFileSync(sorted, readFileSync(polish));
  sortLines(sorted);
  const { forms, rows } = await formsOf(sorted);

  const [from, usage] = ['words.txt', 'usage.txt'].map((name) => path.join(folder, name));
  const timed = (measure: string, args: string[], words: string[] = []): Row => {
    announce(measure);
    writeFileSync(from, words.join('\n'));
    run(['/usr/bin/time', '--format', '%U %S %M', '--output', usage, ...LEMMATA, ...args], {
      from,
      to: devNull,
    });
    const [user, system, kibibytes] = readFileSync(usage, 'utf8').split(' ').map(Number);
    return { measure, values: [seconds(user + system), megabytes(kibibytes * 1024)] };
  };
  const results = [
    timed('`analyze`, one word', ['analyze', lexicon, forms[0]]),
    timed("`analyze`, a million words drawn by Zipf's law", ['analyze', lexicon], zipfText(WORDS, forms)),
    timed('`analyze`, a million random forms', ['analyze', lexicon], randomForms(WORDS, forms)),
    timed('`dump`', ['dump', lexicon]),
    timed('`diff` of two equal files', ['diff', lexicon, lexicon]),
    timed('`verify`', ['verify', lexicon, polish]),
  ];
  console.log(`${machine()}. ${count(rows)} entries.\n`);
  console.log(table(['CPU time', 'Peak memory'], results, false));
});
