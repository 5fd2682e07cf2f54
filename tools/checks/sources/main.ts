// npm run check -- sources [hunspell]
// Compares the readers of other tools' dictionaries with those tools.
import assert from 'node:assert/strict';
import path from 'node:path';
import { compileBaseline, exportPolish } from '../../benchmark/morfologik.js';
import { dumpEquals, sortLines } from '../../support/rows.js';
import { run } from '../../support/run.js';
import { announce, LEMMATA, runScript } from '../../support/script.js';
import { compareWithHunspell } from './hunspell.js';
import { compareRealDictionaries } from './real-dictionaries.js';

const POLISH_JAR = '/usr/share/java/morfologik-polish.jar';

async function compareWithMorfologik(folder: string): Promise<void> {
  const rows = exportPolish(compileBaseline(folder), folder, 1);
  sortLines(rows, '--unique');
  announce("Building Morfologik's Polish dictionary as it is");
  const file = path.join(folder, 'polish.lex');
  run([...LEMMATA, 'build', POLISH_JAR, '--split-tags', '--without', 'guesser', '--out', file]);
  assert(await dumpEquals(file, rows), "The dump differs from Morfologik's own.");
}

await runScript(async (folder) => {
  compareWithHunspell(folder);
  compareRealDictionaries(folder);
  if (!process.argv.includes('hunspell')) await compareWithMorfologik(folder);
});
