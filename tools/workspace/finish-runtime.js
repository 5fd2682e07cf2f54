// Writes the runtime's JavaScript beside the types from tsc, with fzstd bundled into /zstd, and a CommonJS copy in dist/cjs.
// The copy has one file for each module, as the original has, so that all entries share one Lexicon class.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, transform } from 'esbuild';
import { shrink } from './shrink.js';

const ROOT = path.join(import.meta.dirname, '../..');
const RUNTIME = path.join(ROOT, 'packages/runtime');
const DIST = path.join(RUNTIME, 'dist');

/** Leaves an unchanged file alone, since a build in another process may be reading it. */
function write(name, text) {
  const file = path.join(DIST, name);
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

async function writeModules() {
  for (const name of readdirSync(path.join(RUNTIME, 'src'), { recursive: true })) {
    if (!name.endsWith('.ts') || /\.test\.ts$|^testing\b|^zstd\.ts$/.test(name)) continue;
    write(name.replace(/ts$/, 'js'), await shrink(readFileSync(path.join(RUNTIME, 'src', name), 'utf8')));
  }
}

async function bundleZstd() {
  const license = readFileSync(path.join(ROOT, 'node_modules/fzstd/LICENSE'), 'utf8').trim();
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [path.join(RUNTIME, 'src/zstd.ts')],
    bundle: true,
    format: 'esm',
    target: 'es2023',
    write: false,
    banner: { js: `/*! This file includes fzstd.\n\n${license.replaceAll('\r', '')}\n*/` },
    plugins: [
      {
        name: 'keep-own-modules-apart',
        setup: (bundler) => bundler.onResolve({ filter: /^\.\.?\/.*\.js$/ }, () => ({ external: true })),
      },
    ],
  });
  write('zstd.js', outputFiles[0].text);
}

async function writeCommonJs() {
  write('cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  for (const name of readdirSync(DIST, { recursive: true })) {
    if (name.split(path.sep)[0] === 'cjs' || !/\.(js|d\.ts)$/.test(name)) continue;
    const text = readFileSync(path.join(DIST, name), 'utf8');
    const options = { format: 'cjs', platform: 'node', target: 'es2023' };
    write(path.join('cjs', name), name.endsWith('.js') ? (await transform(text, options)).code : text);
  }
}

await writeModules();
await bundleZstd();
await writeCommonJs();
