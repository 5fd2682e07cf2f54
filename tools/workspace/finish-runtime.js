// Completes what tsc wrote of the runtime: adds a CommonJS copy in dist/cjs, and the types that both copies share.
// The copy has one file for each module, as the original has, so that all entries share one Lexicon class.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '../..');
const RUNTIME = path.join(ROOT, 'packages/runtime');
const SOURCE = path.join(RUNTIME, 'src');
const DIST = path.join(RUNTIME, 'dist');
const COMMONJS = path.join(DIST, 'cjs');

/** Leaves an unchanged file alone, since a build in another process may be reading it. */
function write(file, text) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Writes modules, each with a source map that holds its source. */
async function emit(modules) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: modules.map((name) => path.join(SOURCE, name)),
    outbase: SOURCE,
    target: 'es2023',
    sourcemap: true,
    write: false,
    outdir: COMMONJS,
    format: 'cjs',
    platform: 'node',
  });
  for (const file of outputFiles) write(file.path, file.text);
}

async function writeCommonJs() {
  const modules = readdirSync(SOURCE, { recursive: true }).filter(
    (name) => name.endsWith('.ts') && !/\.test\.ts$|^testing\b/.test(name),
  );
  write(path.join(COMMONJS, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  await emit(modules);
  for (const types of modules.map((name) => name.replace(/ts$/, 'd.ts')))
    write(path.join(COMMONJS, types), readFileSync(path.join(DIST, types), 'utf8'));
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

await writeCommonJs();
writeSharedTypes();
