// npm run check -- export [LANG... | FILE.lex...]
// Exports built lexicons, French and Czech by default, and reads the files with Morfologik's and Lucene's own code.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';
import { openFile } from '@lemmata/runtime/node';
import { run } from '../../support/run.js';
import { announce, LEMMATA, ROOT, runScript } from '../../support/script.js';

const JAR_FOLDER = '/usr/share/java';
const JARS = [
  /^morfologik-fsa\.jar$/,
  /^morfologik-stemming\.jar$/,
  /^morfologik-polish\.jar$/,
  /^lucene-core-8/,
  /^lucene-analyzers-common-8/,
  /^lucene-analyzers-morfologik-8/,
];
/** Lucene's filters get the forms of one lemma in this many. */
const SAMPLE_SHARE = 100;
/** The marks that other dictionaries separate with, and cuts too long for one byte. */
const ODD_ROWS = ['a+b\ta;b\tX+Y', '😀😁\t😀😂\t😁', `${'x'.repeat(200)}\ty\tX`, `a${'é'.repeat(200)}\ta\tX`];

function compileReader(folder: string): string[] {
  const installed = existsSync(JAR_FOLDER) ? readdirSync(JAR_FOLDER) : [];
  const jars = JARS.map((name) => installed.find((file) => name.test(file)));
  assert(
    jars.every(Boolean),
    'Run: apt-get install libmorfologik-stemming2-java liblucene8-java default-jdk-headless',
  );
  const classPath = [folder, ...jars.map((jar) => path.join(JAR_FOLDER, jar!))].join(path.delimiter);
  run(['javac', '-cp', classPath, '-d', folder, path.join(ROOT, 'tools/checks/export/ReadExport.java')]);
  return ['java', '-cp', classPath, 'ReadExport'];
}

/** Morfologik must find every row of the dump, and list no more. */
function checkEntries(reader: string[], file: string, dict: string, entries: number): void {
  const pipeline = 'set -o pipefail; "$1" "$2" dump "$3" --no-elements | "${@:4}"';
  const counts = run(['bash', '-c', pipeline, 'bash', ...LEMMATA, file, ...reader, 'entries', dict]);
  assert.equal(
    counts.trim(),
    `${entries} ${entries} ${entries}`,
    `Rows, rows found and entries listed: ${counts}`,
  );
}

function checkFilters(reader: string[], lexicon: Lexicon, dict: string, rules: string): number {
  const sample = new Set<string>();
  let index = 0;
  for (const [, rows] of lemmasOf(lexicon))
    if (index++ % SAMPLE_SHARE === 0)
      for (const { form } of rows) if (/^\p{Ll}{1,100}$/u.test(form)) sample.add(form);
  const words = `${rules}.words`;
  writeFileSync(words, [...sample].map((form) => `${form}\n`).join(''));
  const [lemmas, stems] = [
    ['morfologik-filter', dict],
    ['stemmer-override', rules],
  ].map((command) => run([...reader, ...command], { from: words }).split('\n'));
  [...sample].forEach((form, at) => {
    const readings = lexicon.lookup(form).map(({ lemma }) => lemma);
    assert.deepEqual(
      new Set(lemmas[at].split('\t')),
      new Set(readings),
      `Lucene has other lemmas for ${form}: ${lemmas[at]}`,
    );
    assert.equal(stems[at], readings[0].toLowerCase(), `Lucene has another stem for ${form}: ${stems[at]}`);
  });
  return sample.size;
}

async function check(reader: string[], file: string, folder: string): Promise<void> {
  const name = path.basename(file, '.lex');
  announce(`Exporting and reading ${name}`);
  const [dict, rules] = ['dict', 'txt'].map((ending) => path.join(folder, `${name}.${ending}`));
  run([...LEMMATA, 'export', file, '--format', 'morfologik', '--out', dict]);
  run([...LEMMATA, 'export', file, '--format', 'stemmer_override', '--out', rules]);
  const lexicon = await openFile(file);
  const { entries } = lexicon.info.counts;
  checkEntries(reader, file, dict, entries);
  const forms = checkFilters(reader, lexicon, dict, rules);
  const sizes = `${statSync(dict).size} bytes of dictionary, ${statSync(rules).size} of rules`;
  console.log(
    `${name}: Morfologik gives all ${entries} entries and no other, and Lucene agrees on ${forms} forms. ${sizes}.`,
  );
}

await runScript(async (folder) => {
  const reader = compileReader(folder);
  const [table, odd] = ['odd.tsv', 'odd.lex'].map((name) => path.join(folder, name));
  writeFileSync(table, `${ODD_ROWS.join('\n')}\n`);
  run([...LEMMATA, 'build', table, '--out', odd]);
  const named = process.argv.length > 2 ? process.argv.slice(2) : ['fr', 'cs'];
  const files = named.map((name) =>
    name.endsWith('.lex') ? name : path.join(ROOT, 'dist/lexicons', name, `${name}.lex`),
  );
  for (const file of [odd, ...files]) await check(reader, file, folder);
});
