// npm run benchmark -- [--text FILE] [--runs 3] [--share 1]
// Measures Lemmata beside Morfologik on the Polish dictionary. docs/performance.md gives the method.
import { copyFileSync, statSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from '../support/bundle.js';
import { dumpEquals, sortLines } from '../support/rows.js';
import { run } from '../support/run.js';
import { announce, LEMMATA, ROOT, runScript, wholeNumber } from '../support/script.js';
import { generatesExactly, measure, passesOf, speedOf, usageOf } from './measure.js';
import type { Contestant, Measures, Queries } from './measure.js';
import { compileBaseline, exportPolish } from './morfologik.js';
import { analysisRows, answersAgree, COLUMNS, everythingRows, type Results, type Variant } from './report.js';
import { count, machine, table } from './table.js';
import { median } from './usage.js';
import { formsOf, randomForms, repeatTo, wordsOfText, zipfText } from './words.js';

const WORDS = 1_000_000;

/** The files that the measurements read. */
interface Workload {
  folder: string;
  rowsByLemma: string;
  sortedRows: string;
  rowCount: number;
  queries: Queries;
  textWordCount: number;
}

async function prepare(
  folder: string,
  rowsByLemma: string,
  wordCount: number,
  text?: string[],
): Promise<Workload> {
  announce('Choosing the words');
  const sortedRows = path.join(folder, 'sorted.tsv');
  copyFileSync(rowsByLemma, sortedRows);
  sortLines(sortedRows);
  const { forms, rows } = await formsOf(sortedRows);
  const save = (name: string, words: string[]): string => {
    writeFileSync(path.join(folder, name), words.join('\n'));
    return path.join(folder, name);
  };
  const textWords = text ? repeatTo(wordCount, text) : zipfText(wordCount, forms);
  const queries = {
    firstWord: save('first.txt', randomForms(1, forms)),
    text: save('text.txt', textWords),
    random: save('random.txt', randomForms(wordCount, forms)),
  };
  return { folder, rowsByLemma, sortedRows, rowCount: rows, queries, textWordCount: textWords.length };
}

async function compare(workload: Workload, baseline: string[], runs: number): Promise<Results> {
  const { folder, rowsByLemma, sortedRows, queries } = workload;
  const ours = (name: string, ...options: string[]): Contestant => {
    const file = path.join(folder, `${name}.lex`);
    const probe = [process.execPath, path.join(import.meta.dirname, 'probe.js')];
    return { file, probe, build: [...LEMMATA, 'build', rowsByLemma, '--out', file, ...options] };
  };
  const analysis = ours('analysis', '--without', 'guesser,generation');
  const generation = ours('generation', '--without', 'guesser');
  const everything = ours('everything');
  const file = path.join(folder, 'polish.dict');
  const morfologik = { file, probe: baseline, build: [...baseline, 'compile', rowsByLemma, file] };

  announce('Timing builds, opening and lookups');
  const measures = measure([analysis, everything, morfologik], queries, runs);
  const analyzeCalls = Array.from({ length: runs }, () => passesOf(everything, 'analyze', queries.text));
  const analyzeCommands = Array.from({ length: runs }, () =>
    usageOf([...LEMMATA, 'analyze', everything.file], folder, { from: queries.text, to: devNull }),
  );

  announce('Checking the dumps and generation');
  run(generation.build);
  const variant = async ({ file }: Contestant, measured: Measures): Promise<Variant> => ({
    ...measured,
    compressedBytes: statSync(`${file}.zst`).size,
    dumpEqual: await dumpEquals(file, sortedRows),
  });
  return {
    analysis: await variant(analysis, measures[0]),
    everything: await variant(everything, measures[1]),
    morfologik: measures[2],
    generation: {
      fileBytes: statSync(generation.file).size,
      compressedBytes: statSync(`${generation.file}.zst`).size,
      exact: await generatesExactly(generation.file, rowsByLemma),
    },
    analyzeCall: speedOf(analyzeCalls),
    analyzeCommand: workload.textWordCount / median(analyzeCommands.map(({ seconds }) => seconds)),
    mainEntryBytes: bundle("export * from '@lemmata/runtime';", ROOT).gzippedBytes,
  };
}

await runScript(async (folder) => {
  const { values } = parseArgs({
    options: {
      text: { type: 'string' },
      runs: { type: 'string', default: '3' },
      share: { type: 'string', default: '1' },
    },
  });
  const runs = wholeNumber('runs', values.runs);
  const share = wholeNumber('share', values.share);
  const text = values.text ? wordsOfText(path.resolve(process.env.INIT_CWD ?? '.', values.text)) : undefined;
  const baseline = compileBaseline(folder);
  const workload = await prepare(
    folder,
    exportPolish(baseline, folder, share),
    Math.ceil(WORDS / share),
    text,
  );
  const results = await compare(workload, baseline, runs);

  const source = text
    ? `the ${count(text.length)} words of ${path.basename(values.text!)}, repeated`
    : "SYNTHETIC, random forms drawn by Zipf's law (name real text with --text FILE)";
  const paragraphs = [
    `${machine()}, ${run(['java', '--version']).split('\n')[0]}.`,
    `${count(workload.rowCount)} rows; median of ${runs}. Running text: ${source}. A ratio above 1 favours Lemmata.`,
    'Built `--without guesser,generation`:',
    table(COLUMNS, analysisRows(results), share === 1),
    'With every section:',
    table(COLUMNS, everythingRows(results), share === 1),
  ];
  console.log(paragraphs.join('\n\n'));

  const right = (variant: Variant): boolean => variant.dumpEqual && answersAgree(variant, results.morfologik);
  if (!(right(results.analysis) && right(results.everything) && results.generation.exact))
    throw new Error('Some answers were wrong: see the table.');
});
