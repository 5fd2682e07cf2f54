// npm run check -- gate [FILE.lex]
// Runs the workflow's own comparison on the built English file: against itself, and against a copy without weights.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { run } from '../../support/run.js';
import { LEMMATA, ROOT, runScript } from '../../support/script.js';

const WORKFLOW = readFileSync(path.join(ROOT, '.github/workflows/lexicons.yml'), 'utf8');
const STEP = /name: Compare with the base\n[^]*?run: \|\n((?: {10}.*\n)+)/;
const DEFAULT_LIMIT = /^ {2}(\w+): \$\{\{ vars\.\w+ \|\| (\d+) \}\}$/gm;

await runScript((folder) => {
  const old = path.resolve(process.argv[2] ?? path.join(ROOT, 'dist/lexicons/en/en.lex'));
  const [changed, rows] = ['dist/lexicons/en/en.lex', 'rows.tsv'].map((name) => path.join(folder, name));
  mkdirSync(path.dirname(changed), { recursive: true });
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
  const limits = Object.fromEntries(
    Array.from(WORKFLOW.matchAll(DEFAULT_LIMIT), ([, name, value]) => [name, value]),
  );
  const env = { ...limits, OLD: old, LEXICON: 'en', GITHUB_STEP_SUMMARY: path.join(folder, 'summary.md') };
  const gate = (): string =>
    run(['bash', '-eo', 'pipefail', '-c', STEP.exec(WORKFLOW)![1]], { cwd: folder, env });

  copyFileSync(old, changed);
  gate();
  run([...LEMMATA, 'dump', old, '--elements'], { to: rows });
  run([...LEMMATA, 'build', rows, '--out', changed, '--without', 'guesser']);
  assert.throws(gate, ({ message }: Error) => {
    const failures = message.match(/error: .*/g) ?? [];
    console.log(`Without weights, the gate says: ${failures.join('; ')}`);
    return failures.length === 1 && failures[0].includes('first readings changed');
  });
});
