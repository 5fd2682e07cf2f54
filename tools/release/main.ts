// npm run release
// Builds every language, and writes the tarball of each package and language to dist/release/. It publishes nothing.
import { cpSync, mkdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { run } from '../support/run.js';
import { announce, ROOT, runScript, toolPath } from '../support/script.js';
import { languagesIn } from '../workspace/nx/languages.js';
import { packLanguage, packWorkspaces } from './tarballs.js';

const RELEASE = path.join(ROOT, 'dist/release');

await runScript((scratch) => {
  const made = path.join(scratch, 'tarballs');
  mkdirSync(made);
  const tarballs = packWorkspaces(made);
  for (const language of languagesIn(ROOT)) {
    announce(`Building and packing ${language}`);
    run([toolPath('nx'), 'run', 'compiler:build', `--lang=${language}`], { cwd: ROOT });
    tarballs.push(packLanguage(language, scratch, made));
  }
  // The last release stays until this one is whole.
  rmSync(RELEASE, { recursive: true, force: true });
  cpSync(made, RELEASE, { recursive: true });
  for (const file of tarballs)
    console.log(`dist/release/${path.basename(file)}\t${Math.ceil(statSync(file).size / 1000)} kB`);
});
