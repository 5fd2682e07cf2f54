// npm run check -- reproducible [LANGUAGE...]
// Builds the last commit's languages in two clean clones that differ in folder, locale and time zone.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { languagesIn } from '../../workspace/nx/languages.js';
import { run } from '../../support/run.js';
import { announce, ROOT, runScript } from '../../support/script.js';

// Turkish has its own rules of letter case, and Czech its own order of letters.
const PLACES = [
  { name: 'one', env: { LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Kiritimati' } },
  { name: 'jiná složka/два', env: { LC_ALL: 'cs_CZ.UTF-8', TZ: 'America/St_Johns' } },
];

/** The SHA-256 of each file that the builds write. */
function buildClone(cwd: string, env: Record<string, string>, chosen: string[]): Record<string, string> {
  announce(`Building in ${cwd} under ${Object.values(env).join(' and ')}`);
  run(['git', 'clone', '--quiet', ROOT, cwd]);
  run(['npm', 'ci', '--prefer-offline', '--no-audit', '--no-fund'], { cwd, env });
  const hashes: Record<string, string> = {};
  for (const language of chosen.length > 0 ? chosen : languagesIn(cwd)) {
    run(['npx', 'nx', 'run', 'compiler:build', `--lang=${language}`], { cwd, env });
    for (const file of [`${language}.lex`, `${language}.lex.zst`, `${language}.report.json`]) {
      const bytes = readFileSync(path.join(cwd, 'dist/lexicons', language, file));
      hashes[file] = createHash('sha256').update(bytes).digest('hex');
    }
  }
  return hashes;
}

await runScript((folder) => {
  const chosen = process.argv.slice(2);
  const [first, second] = PLACES.map(({ name, env }) => buildClone(path.join(folder, name), env, chosen));
  assert.deepEqual(second, first);
  for (const [file, hash] of Object.entries(first)) console.log(`${hash}  ${file}`);
});
