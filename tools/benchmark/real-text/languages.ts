import { existsSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { run } from '../../support/run.js';
import { announce, LEMMATA, ROOT } from '../../support/script.js';
import { type Contestant, inTurns, measure, probeOf, usageOf } from '../measure.js';
import { count, milliseconds } from '../table.js';
import { medianUsage } from '../usage.js';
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

/** A known form, and a word that no dictionary has, which costs a query the most. */
const FIRST_QUERIES = { 'a known word': 'školami', 'an unknown word': 'grumblovačkami' };
const LATER_QUERIES = 200;

const row = (measure: string, costs: Comparison['costs']): Comparison => ({
  measure,
  show: milliseconds,
  costs,
});

/** The default build of a bundled language. A quick run takes the one that is there. */
function bundled(language: string, { isQuick }: Setting): Contestant {
  const file = path.join(ROOT, 'dist/lexicons', language, `${language}.lex.zst`);
  if (!isQuick || !existsSync(file)) {
    announce(`Building lexicons/${language}`);
    run([...LEMMATA, 'build', '--lang', language], { cwd: ROOT });
  }
  return { probe: probeOf(), file };
}

/** The release with its own Czech file. In a quick run it opens today's. */
async function releasedCzech({ release, isQuick }: Setting, ours: Contestant): Promise<Contestant> {
  if (isQuick) return { ...ours, probe: probeOf(release) };
  const folder = await kept('czech', (made) => {
    run([...releaseCommand(release), 'build', 'lexicons/cs', '--out', path.join(made, 'cs.lex')], {
      cwd: release,
    });
  });
  return { probe: probeOf(release), file: path.join(folder, 'cs.lex.zst') };
}

function queryRows(setting: Setting, both: Contestant[], words: string[]): Comparison[] {
  const firsts = Object.entries(FIRST_QUERIES).map(([kind, word]) => {
    const results = measure(both, 'query', saveLines(setting, 'query.txt', [word]), setting.runs, 1);
    return row(
      `The first query after opening, ${kind}`,
      results.map(({ first }) => first),
    );
  });
  const distinct = [...new Set(words)];
  const queries = Array.from(
    { length: LATER_QUERIES },
    (_, i) => distinct[Math.floor((i * distinct.length) / LATER_QUERIES)],
  );
  const results = measure(both, 'query', saveLines(setting, 'queries.txt', queries), setting.runs, 1);
  return [
    ...firsts,
    row(
      `The first ${LATER_QUERIES} queries, all different`,
      results.map(({ first }) => first),
    ),
  ];
}

/** Opening, search and the command, beside the release and the Snowball stemmer. */
export async function czech(setting: Setting): Promise<string> {
  const ours = bundled('cs', setting);
  const both = [ours, await releasedCzech(setting, ours)];
  announce('Timing Czech');
  const sayings = fortunesOf('fortunes-cs');
  const words = wordsOf(sayings);
  const opening = measure(
    both,
    'lemmatize',
    saveLines(setting, 'word.txt', ['ženou']),
    runsForOpening(setting),
    1,
  );
  const index = measure(
    [...both, { ...ours, task: 'snowball' }],
    'index',
    saveLines(setting, 'czech.txt', words),
    setting.runs,
    1,
  );
  const from = saveLines(setting, 'sayings.txt', sayings);
  const commands = [LEMMATA, releaseCommand(setting.release)].map((command, i) => [
    ...command,
    'analyze',
    both[i].file,
    '--text',
  ]);
  const wholeRuns = inTurns(commands, setting.runs, (command) =>
    usageOf(command, setting.folder, { from, to: devNull }),
  );
  const table = comparisonTable(
    ['First release', 'Snowball'],
    [
      row(
        'Open `.lex.zst`, and `lemmatize` one word',
        opening.map(({ cold }) => cold),
      ),
      row(
        'Open, and make the search terms of every word',
        index.map(({ cold }) => cold),
      ),
      row(
        'The same, less the opening',
        index.map(({ first }) => first),
      ),
      ...queryRows(setting, both, words),
      row(
        '`lemmata analyze --text`, the whole process',
        wholeRuns.map((usages) => medianUsage(usages).seconds),
      ),
    ],
  );
  return `**Czech**, on ${describeWords(words, 'fortunes-cs')}.\n\n${table}`;
}

/** Text to lemmas and word classes, beside wink-nlp. The release has no such call. */
export function english(setting: Setting): string {
  const ours = bundled('en', setting);
  announce('Timing English');
  const sayings = fortunesOf('fortunes');
  const results = measure(
    [ours, { ...ours, task: 'wink' }],
    'text',
    saveLines(setting, 'english.txt', sayings),
    setting.runs,
  );
  const table = comparisonTable(
    ['wink-nlp'],
    [
      row(
        'Open, and `analyzeText` each saying',
        results.map(({ cold }) => cold),
      ),
      row(
        'The same, less the opening',
        results.map(({ first }) => first),
      ),
      row(
        'The same sayings again',
        results.map(({ again }) => again),
      ),
    ],
  );
  return `**English**, on ${describeWords(wordsOf(sayings), 'fortunes')}, as ${count(sayings.length)} sayings.\n\n${table}`;
}
