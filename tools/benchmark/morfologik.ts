import { existsSync } from 'node:fs';
import path from 'node:path';
import { sortLines } from '../support/rows.js';
import { run } from '../support/run.js';
import { announce, ROOT } from '../support/script.js';

const JARS = [
  'morfologik-fsa',
  'morfologik-fsa-builders',
  'morfologik-stemming',
  'morfologik-polish',
  'hppc',
].map((name) => `/usr/share/java/${name}.jar`);

/** Compiles Baseline.java into `folder`, and returns the command that runs it. */
export function compileBaseline(folder: string): string[] {
  const missing = [...JARS, '/usr/bin/time'].find((file) => !existsSync(file));
  if (missing) {
    throw new Error(
      `${missing} is missing. Run: apt-get install libmorfologik-stemming2-java libcarrotsearch-hppc-java default-jdk-headless time`,
    );
  }
  const classPath = [folder, ...JARS].join(path.delimiter);
  run(['javac', '-cp', classPath, '-d', folder, path.join(ROOT, 'tools/benchmark/Baseline.java')]);
  return ['java', '-cp', classPath, 'Baseline'];
}

/** Writes the Polish rows of one lemma in `share`, grouped by lemma as dictionaries are, and returns the file. */
export function exportPolish(baseline: string[], folder: string, share: number): string {
  announce('Exporting the Polish rows');
  const file = path.join(folder, 'polish.tsv');
  run([...baseline, 'export', file, String(share)]);
  sortLines(file, '--stable', '-t', '\t', '-k2,2');
  return file;
}
