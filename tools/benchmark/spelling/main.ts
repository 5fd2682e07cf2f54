// npm run benchmark -- spelling [--share 10] [--half 1] [--list FILE] [--lexicon FILE]
// First corrections and speed beside nspell, on the misspellings that Debian's codespell lists.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { openFile } from '@lemmata/runtime/node';
import { corrections } from '@lemmata/runtime/spelling';
import dictionary from 'dictionary-en';
import nspell from 'nspell';
import { ROOT, runScript, wholeNumber } from '../../support/script.js';
import { count, machine, times } from '../table.js';

type Case = [misspelt: string, meant: string];

const { values } = parseArgs({
  options: {
    share: { type: 'string', default: '10' },
    half: { type: 'string', default: '1' },
    list: { type: 'string', default: '/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt' },
    lexicon: { type: 'string', default: path.join(ROOT, 'dist/lexicons/en/en.lex') },
  },
});

/** The rows with one correction and only small letters. Half 0 is for trying changes on, and shares no meant word with half 1. */
function readCases(): Case[] {
  const rows = [...readFileSync(values.list, 'utf8').matchAll(/^([a-z]+)->([a-z]+)$/gm)];
  const meant = new Map(
    [...new Set(rows.map((row) => row[2]))].sort().map((word, index) => [word, index % 2]),
  );
  const share = wholeNumber('share', values.share);
  return rows
    .map(([, misspelt, word]): Case => [misspelt, word])
    .filter(([, word]) => meant.get(word) === Number(values.half))
    .filter((_, index) => index % share === 0);
}

function measure(
  name: string,
  cases: Case[],
  suggest: (word: string) => string[],
): { first: number; seconds: number } {
  const start = performance.now();
  const ranks = cases.map(([misspelt, meant]) => suggest(misspelt).slice(0, 5).indexOf(meant));
  const seconds = (performance.now() - start) / 1000;
  const share = (test: (rank: number) => boolean): number => (100 * ranks.filter(test).length) / cases.length;
  const [first, amongFive] = [share((rank) => rank === 0), share((rank) => rank >= 0)];
  console.log(
    `| ${name} | ${first.toFixed(1)}% | ${amongFive.toFixed(1)}% | ${count(cases.length / seconds)} |`,
  );
  return { first, seconds };
}

await runScript(async () => {
  const cases = readCases();
  const lexicon = await openFile(values.lexicon);
  const speller = nspell(Buffer.from(dictionary.aff), Buffer.from(dictionary.dic));
  console.log(
    `${count(cases.length)} misspellings. ${machine()}\n\n| | First | Among five | Words a second |\n|---|---|---|---|`,
  );
  const ours = measure('Lemmata', cases, (word) => corrections(lexicon, word, { limit: 5 }));
  const theirs = measure('nspell', cases, (word) => speller.suggest(word));
  console.log(`\nSpeed: ${times(theirs.seconds / ours.seconds)} nspell's.`);
  if (ours.first < theirs.first) throw new Error("The first correction is right less often than nspell's.");
});
