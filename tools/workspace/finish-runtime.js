// Completes what tsc wrote of the runtime: bundles fzstd into the module that imports it, and adds a CommonJS copy in dist/cjs.
// The copy has one file for each module, as the original has, so that all entries share one Lexicon class.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '../..');
const RUNTIME = path.join(ROOT, 'packages/runtime');
const SOURCE = path.join(RUNTIME, 'src');
const DIST = path.join(RUNTIME, 'dist');
const FZSTD = path.join('zstd', 'fzstd.ts');
const COMMONJS = { outdir: path.join(DIST, 'cjs'), format: 'cjs', platform: 'node' };

/** Leaves an unchanged file alone, since a build in another process may be reading it. */
function write(file, text) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Writes modules, each with a source map that holds its source. */
async function emit(modules, options) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: modules.map((name) => path.join(SOURCE, name)),
    outbase: SOURCE,
    target: 'es2023',
    sourcemap: true,
    write: false,
    ...options,
  });
  for (const file of outputFiles) write(file.path, file.text);
}

async function bundleFzstd() {
  const license = readFileSync(path.join(ROOT, 'node_modules/fzstd/LICENSE'), 'utf8').trim();
  const banner = { js: `/*! This file includes fzstd.\n\n${license.replaceAll('\r', '')}\n*/` };
  const bundled = { bundle: true, banner };
  await emit([FZSTD], { outdir: DIST, format: 'esm', ...bundled });
  await emit([FZSTD], { ...COMMONJS, ...bundled });
}

async function writeCommonJs() {
  const modules = readdirSync(SOURCE, { recursive: true }).filter(
    (name) => name.endsWith('.ts') && !/\.test\.ts$|^testing\b/.test(name),
  );
  write(path.join(COMMONJS.outdir, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  await emit(
    modules.filter((name) => name !== FZSTD),
    COMMONJS,
  );
  for (const types of modules.map((name) => name.replace(/ts$/, 'd.ts')))
    write(path.join(COMMONJS.outdir, types), readFileSync(path.join(DIST, types), 'utf8'));
}

/**
 * Users' ESM gets the CommonJS types, since TypeScript takes two declarations of a class with private members for two
 * types. The workspace compiles before these exist, and reads those of tsc through the condition `lemmata-workspace`.
 */
function writeSharedTypes() {
  const { exports } = JSON.parse(readFileSync(path.join(RUNTIME, 'package.json'), 'utf8'));
  for (const { types } of Object.values(exports))
    write(path.join(RUNTIME, types), `export * from './${path.basename(types, '.d.mts')}.js';\n`);
}

await bundleFzstd();
await writeCommonJs();
writeSharedTypes();
