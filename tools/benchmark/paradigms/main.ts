// npm run benchmark -- paradigms [--lemmas 50000]
// Builds an agglutinative grammar with 5,000 forms a lemma, with every section and the default settings.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { BuildReport } from '@lemmata/compiler';
import { run } from '../../support/run.js';
import { LEMMATA, runScript, wholeNumber } from '../../support/script.js';
import { bytes, count, machine, megabytes, type Row, seconds, table } from '../table.js';
import { metered } from '../usage.js';
import { agglutinativeGrammar, FORMS_A_LEMMA } from './grammar.js';

const FULL_SIZE = 50_000;

await runScript((folder) => {
  const { values } = parseArgs({ options: { lemmas: { type: 'string', default: String(FULL_SIZE) } } });
  const lemmas = wholeNumber('lemmas', values.lemmas);
  writeFileSync(path.join(folder, 'nouns.mm'), agglutinativeGrammar(lemmas));
  writeFileSync(path.join(folder, 'lexicon.json'), JSON.stringify({ sources: [{ path: 'nouns.mm' }] }));
  const meter = metered([...LEMMATA, 'build', '.', '--out', 'nouns.lex'], folder);
  run(meter.command, { cwd: folder });
  const usage = meter.read();
  const { counts, files } = JSON.parse(
    readFileSync(path.join(folder, 'nouns.report.json'), 'utf8'),
  ) as BuildReport;
  assert.equal(counts.entries, lemmas * FORMS_A_LEMMA, 'Some cell has no form, or more than one.');
  const rows: Row[] = [
    { measure: 'Entries', values: [count(counts.entries)] },
    { measure: 'Paradigms', values: [count(counts.paradigms)] },
    { measure: 'Time', values: [seconds(usage.seconds)], target: ['at most 60 s', usage.seconds <= 60] },
    {
      measure: 'Peak memory',
      values: [megabytes(usage.bytes)],
      target: ['at most 1,000 MB', usage.bytes <= 1e9],
    },
    { measure: '`.lex`', values: [bytes(files.lex.bytes)] },
  ];
  console.log(`${machine()}\n\n${table(['Result'], rows, lemmas === FULL_SIZE)}`);
});
