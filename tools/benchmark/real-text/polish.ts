import { copyFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { sortLines } from '../../support/rows.js';
import { run } from '../../support/run.js';
import { announce, LEMMATA } from '../../support/script.js';
import { type Contestant, measure, type Measured, probeOf } from '../measure.js';
import { compileBaseline, exportPolish } from '../morfologik.js';
import { bytes, megabytes, milliseconds, rate } from '../table.js';
import { formsOf, randomForms, repeatTo } from '../words.js';
import { fortunesOf, wordsOf } from './fortunes.js';
import { kept, releaseCommand } from './kept.js';
import {
  type Comparison,
  comparisonTable,
  describeWords,
  runsForOpening,
  saveLines,
  type Setting,
} from './section.js';

const MILLION = 1_000_000;
const SAMPLE_WORDS = 15_730;
/** A quick run keeps one lemma in this many. */
const QUICK_SHARE = 50;

/** The rows, the files that Morfologik and the release make of them, and random forms. */
function prepare({ release, isQuick }: Setting, baseline: string[]): Promise<string> {
  const share = isQuick ? QUICK_SHARE : 1;
  return kept(`polish-${share}`, async (folder) => {
    const rows = exportPolish(baseline, folder, share);
    run([...baseline, 'compile', rows, path.join(folder, 'polish.dict')]);
    run([...releaseCommand(release), 'build', rows, '--out', path.join(folder, 'polish.lex')]);
    const sorted = path.join(folder, 'sorted.tsv');
    copyFileSync(rows, sorted);
    sortLines(sorted);
    const { forms } = await formsOf(sorted);
    writeFileSync(path.join(folder, 'random.txt'), randomForms(MILLION / share, forms).join('\n'));
    rmSync(sorted);
  });
}

function agreeing(results: Measured[], what: string): Measured[] {
  if (results.some(({ checksum }) => checksum !== results[0].checksum))
    throw new Error(`The answers of ${what} differ: ${results.map(({ checksum }) => checksum).join(', ')}.`);
  return results;
}

/** The calls on single words, beside the release and Morfologik. Each builds its own file from the same rows. */
export async function polish(setting: Setting): Promise<string> {
  const { folder, runs } = setting;
  const baseline = compileBaseline(folder);
  const data = await prepare(setting, baseline);
  const ours: Contestant = { probe: probeOf(), file: path.join(folder, 'polish.lex') };
  const release: Contestant = { probe: probeOf(setting.release), file: path.join(data, 'polish.lex') };
  const all = [ours, release, { probe: baseline, file: path.join(data, 'polish.dict') }];
  announce('Building Polish');
  run([...LEMMATA, 'build', path.join(data, 'polish.tsv'), '--out', ours.file]);

  announce('Timing Polish');
  const words = wordsOf(fortunesOf('fortunes-pl'));
  const text = saveLines(setting, 'polish.txt', words);
  const repeated = repeatTo(MILLION, words.slice(0, SAMPLE_WORDS)).slice(0, MILLION);
  const lookups = (input: string): Measured[] => agreeing(measure(all, 'lookup', input, runs), 'lookup');
  const lemmatize = measure([ours, release], 'lemmatize', text, runs);
  const analyze = measure([ours, release], 'analyze', text, runs);
  const lookup = lookups(text);
  const sample = lookups(saveLines(setting, 'sample.txt', repeated));
  const random = lookups(path.join(data, 'random.txt'));
  const opening = measure(
    all,
    'lookup',
    saveLines(setting, 'word.txt', ['kotami']),
    runsForOpening(setting),
    1,
  );
  agreeing(measure([ours, { ...release, file: ours.file }], 'known', text, 1, 1), 'analyze');

  const row = (
    measure: string,
    results: Measured[],
    figure: keyof Measured,
    show = milliseconds,
  ): Comparison => ({
    measure,
    show,
    costs: results.map((result) => result[figure]),
  });
  const table = comparisonTable(
    ['First release', 'Morfologik'],
    [
      row('Open, and `lemmatize` every word', lemmatize, 'cold'),
      row('The same words again', lemmatize, 'again'),
      row('Memory added by opening and one pass', lemmatize, 'bytes', megabytes),
      row('Open, and `analyze` every word', analyze, 'cold'),
      row('The same words again', analyze, 'again'),
      row('Memory added by opening and one pass', analyze, 'bytes', megabytes),
      row('Open, and `lookup` every word', lookup, 'cold'),
      row('The same words again', lookup, 'again'),
      row('`lookup`, a million words of a repeated sample', sample, 'first'),
      row('The same words again', sample, 'again'),
      row('`lookup`, a million random forms', random, 'first'),
      row('The same words again', random, 'again'),
      row('Open, and `lookup` one word', opening, 'cold'),
      { measure: 'File', show: bytes, costs: all.map(({ file }) => statSync(file).size) },
      {
        measure: 'File, `.lex.zst`',
        show: bytes,
        costs: [ours, release].map(({ file }) => statSync(`${file}.zst`).size),
      },
    ],
  );
  const speed = rate(words.length / lemmatize[0].cold);
  return `**Polish**, on ${describeWords(words, 'fortunes-pl')}. The first row is ${speed}.\n\n${table}`;
}
