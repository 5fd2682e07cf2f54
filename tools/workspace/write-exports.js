// An install from Git is the one package `lemmata`, with the others bundled inside. This writes the modules that give
// their public entries as `lemmata/runtime/…` and `lemmata/compiler`, since `exports` cannot point into node_modules.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '../..');
const { exports } = JSON.parse(readFileSync(path.join(ROOT, 'packages/runtime/package.json'), 'utf8'));
const entries = Object.keys(exports).filter((entry) => !entry.endsWith('/internal'));

for (const name of ['compiler', ...entries.map((entry) => path.posix.join('runtime', entry))]) {
  const file = path.join(ROOT, 'dist/exports', name);
  mkdirSync(path.dirname(file), { recursive: true });
  for (const extension of ['js', 'd.ts', 'd.cts'])
    writeFileSync(`${file}.${extension}`, `export * from '@lemmata/${name}';\n`);
  writeFileSync(`${file}.cjs`, `module.exports = require('@lemmata/${name}');\n`);
}
