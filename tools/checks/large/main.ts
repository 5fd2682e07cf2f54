// npm run check -- large
// Round trips through the command line that take too long for `npm test`.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Lexicon } from '@lemmata/runtime';
import { openFile } from '@lemmata/runtime/node';
import { seededRandom } from '../../support/random.js';
import { dumpEquals, sortLines } from '../../support/rows.js';
import { run } from '../../support/run.js';
import { announce, LEMMATA, runScript } from '../../support/script.js';

type Triple = [form: string, lemma: string, tag: string];

interface Case {
  name: string;
  rowCount: number;
  rowOf(index: number): Triple;
  /** The counts that the file must exceed for the case to prove anything. */
  past: Record<string, number>;
}

const random = seededRandom(1);
const randomWord = (length: number, firstLetter: number, letters: number): string =>
  String.fromCodePoint(...Array.from({ length }, () => firstLetter + Math.floor(random() * letters)));
const latinWord = (length: number): string => randomWord(length, 0x61, 26);

const CASES: Case[] = [
  {
    name: 'More than 2^24 arcs',
    rowCount: 330_000,
    rowOf(index) {
      const lemma = latinWord(60);
      return [lemma + latinWord(index % 2), lemma, `T${index % 7}`];
    },
    past: { arcs: 2 ** 24 },
  },
  {
    name: 'A tag for each row, and forms unlike their lemmas',
    rowCount: 300_000,
    rowOf: (index) => [latinWord(1 + (index % 20)), latinWord(12), `T${index}`],
    past: { tags: 2 ** 18, paradigms: 2 ** 18 },
  },
  {
    name: '40,000 letters from outside the Basic Multilingual Plane',
    rowCount: 200_000,
    rowOf(index) {
      const lemma = randomWord(4, 0x20000, 40_000);
      return [lemma + randomWord(index % 2, 0x20000, 50), lemma, 'T'];
    },
    past: { arcs: 2 ** 19 },
  },
];

async function roundTrip({ name, rowCount, rowOf, past }: Case, folder: string): Promise<void> {
  announce(name);
  const source = path.join(folder, 'rows.tsv');
  const file = path.join(folder, 'rows.lex');
  const rows = Array.from({ length: rowCount }, (_, index) => rowOf(index));
  writeFileSync(source, rows.map((row) => `${row.join('\t')}\n`).join(''));
  run([...LEMMATA, 'build', source, '--out', file]);
  sortLines(source, '--unique');
  assert(await dumpEquals(file, source), 'The dump differs from the input.');

  const { info } = Lexicon.open(readFileSync(file));
  for (const [count, least] of Object.entries(past))
    assert(info.counts[count] > least, `The file has only ${info.counts[count]} ${count}.`);
  const lexicon = await openFile(`${file}.zst`);
  for (const [form, lemma, tag] of rows) {
    const found = lexicon.lookup(form).some((reading) => reading.lemma === lemma && reading.tag === tag);
    const generated = lexicon.generate(lemma).some((cell) => cell.form === form && cell.tag === tag);
    assert(found && generated, `The row ${form}, ${lemma}, ${tag} is lost.`);
  }
}

await runScript(async (folder) => {
  for (const testCase of CASES) await roundTrip(testCase, folder);
});
