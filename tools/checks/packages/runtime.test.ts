import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { ROOT, temporaryFolder, writeFiles } from '#testing/workspace';
import { bundle } from '../../support/bundle.js';

// These tests read the compiled runtime, since that is what applications get.
const manifest = JSON.parse(readFileSync(path.join(ROOT, 'packages/runtime/package.json'), 'utf8'));
const entries = Object.keys(manifest.exports)
  .slice(1)
  .map((entry) => entry.slice('./'.length))
  .filter((entry) => existsSync(path.join(ROOT, `packages/runtime/src/${entry}.ts`)));
const folder = temporaryFolder();
const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: ROOT, stdio: 'pipe' });
const entriesIn = (source: string) => {
  const names = bundle(source, ROOT).modules.map((file) => path.relative('packages/runtime/dist', file));
  return entries.filter((entry) =>
    names.some((name) => name === `${entry}.js` || name.startsWith(entry + path.sep)),
  );
};

test('the main entry is under 10 kB, minified and gzipped', () => {
  expect(bundle("export * from '@lemmata/runtime';", ROOT).gzippedBytes).toBeLessThan(10_000);
});

test('/text adds under 8 kB, and uses no Intl', () => {
  const main = "export * from '@lemmata/runtime';";
  const both = bundle(`${main} export * from '@lemmata/runtime/text';`, ROOT);
  expect(both.gzippedBytes - bundle(main, ROOT).gzippedBytes).toBeLessThan(8000);
  expect(both.code).not.toMatch(/Intl|[lL]ocale/);
});

test.each(['dist', 'dist/cjs'])('a stack trace leads from a copy of %s alone to the source', (built) => {
  const copy = path.join(folder, built.replace('/', '-'));
  writeFiles(copy, { 'package.json': '{ "type": "module" }' });
  cpSync(path.join(ROOT, 'packages/runtime', built), copy, { recursive: true });
  const script = `import(process.argv[1]).then(({ Lexicon }) => Lexicon.open(new Uint8Array(1)))
    .catch((error) => console.log(error.stack))`;
  const stack = node('--enable-source-maps', '-e', script, pathToFileURL(path.join(copy, 'index.js')).href);
  const [, line] = /container\.ts:(\d+)/.exec(stack.toString())!;
  const { sourcesContent } = JSON.parse(readFileSync(path.join(copy, 'format/container.js.map'), 'utf8'));
  expect(sourcesContent[0].split('\n')[Number(line) - 1]).toContain('throw new LexiconError');
});

test('a bundle holds only the entries that it imports', () => {
  expect(entriesIn("export * from '@lemmata/runtime';")).toEqual([]);
  expect(entriesIn("export * from '@lemmata/runtime/zstd';")).toEqual(['zstd']);
  expect(entriesIn("export * from '@lemmata/runtime/morphemes';")).not.toContain('zstd');
});

test('every entry but /node runs without Node, imports no package and adds no global', () => {
  writeFiles(folder, { 'words.tsv': 'mice\tmouse\tPL\n' });
  const file = path.join(folder, 'words.lex');
  node('packages/cli/bin/lemmata.js', 'build', path.join(folder, 'words.tsv'), '--out', file);
  const source = [
    "import { Lexicon } from '@lemmata/runtime';",
    ...entries
      .filter((entry) => entry !== 'node')
      .map((entry) => [entry, entry.replace('/', '_')])
      .map(([entry, name]) => `import * as ${name} from '@lemmata/runtime/${entry}'; keep(${name});`),
    "answer = Lexicon.open(zstd.decompress(Uint8Array.from(bytes))).lemmatize('Mice');",
  ];
  const { code, modules } = bundle(source.join('\n'), ROOT, { format: 'iife' });
  const scope = { TextDecoder, TextEncoder, bytes: [...readFileSync(`${file}.zst`)], keep() {}, answer: '' };
  const globals = Object.keys(scope);
  runInNewContext(code, scope);
  expect(scope.answer).toBe('mouse');
  expect(Object.keys(scope)).toEqual(globals);
  expect(modules.filter((name) => name.includes('node_modules'))).toEqual([]);
});

test('CommonJS has the exports of ESM in every entry', () => {
  const script = `Promise.all(${JSON.stringify(['index', ...entries])}.map(async (entry) => [
    Object.keys(require('./packages/runtime/dist/cjs/' + entry + '.js')).sort(),
    Object.keys(await import('./packages/runtime/dist/' + entry + '.js')),
  ])).then((pairs) => console.log(JSON.stringify(pairs)))`;
  const pairs = JSON.parse(node('--no-experimental-require-module', '-e', script).toString());
  expect(pairs[0][0]).toContain('Lexicon');
  for (const [required, imported] of pairs) expect(required).toEqual(imported);
});

test('a bundle that both imports and requires the runtime holds one copy', () => {
  const { modules } = bundle(
    "export * from '@lemmata/runtime'; require('@lemmata/runtime/morphemes');",
    ROOT,
  );
  expect(modules.filter((name) => name.includes('/cjs/'))).toEqual([]);
});
