import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT, temporaryFolder, writeFiles } from '#testing/workspace';

// The real Nx set-up over two languages, and a compiler that only notes that it ran.
const workspace = temporaryFolder();
const COMPILER = `
  import fs from 'node:fs';
  import { parseArgs } from 'node:util';
  const options = { lang: { type: 'string' }, out: { type: 'string' } };
  const { lang, out = 'dist/lexicons/' + lang + '/' + lang + '.lex' } = parseArgs({ options, strict: false }).values;
  fs.appendFileSync('runs.log', lang + '\\n');
  fs.mkdirSync('dist/lexicons/' + lang, { recursive: true });
  fs.writeFileSync(out, lang);`;

beforeAll(() => {
  for (const file of ['nx.json', '.env', 'tools/workspace/nx'])
    cpSync(path.join(ROOT, file), path.join(workspace, file), { recursive: true });
  const files = {
    'package.json': { type: 'module', workspaces: ['packages/*'], scripts: { compile: 'exit 0' } },
    'packages/compiler/package.json': { type: 'module', dependencies: { '@lemmata/dafsa': '1' } },
    'packages/cli/package.json': { type: 'module', dependencies: { '@lemmata/compiler': '1' } },
    'packages/dafsa/package.json': {},
    'packages/runtime/package.json': {},
    'lexicons/aa/lexicon.json': { sources: [{ package: 'words-aa', path: 'words.tsv' }] },
    'lexicons/bb/lexicon.json': { sources: [{ module: 'words.js', packages: [{ name: '@words/bb' }] }] },
  };
  for (const [file, value] of Object.entries(files)) {
    const [top, name] = file.split('/');
    const names = top === 'packages' && { name: `@lemmata/${name}`, nx: { name } };
    writeFiles(workspace, { [file]: JSON.stringify({ ...value, ...names }) });
  }
  writeFiles(workspace, {
    '.gitignore': 'node_modules\ndist\n.nx\n*.log\nprivate.tsv\n',
    'packages/cli/bin/lemmata.js': COMPILER,
    'packages/runtime/src/a.test.ts': "import { build } from '@lemmata/compiler';",
    'node_modules/words-aa/words.tsv': 'a',
    'node_modules/@words/bb/dist/words.json': 'b',
  });
  mkdirSync(path.join(workspace, 'node_modules/.bin'));
  symlinkSync('/bin/true', path.join(workspace, 'node_modules/.bin/tsc'));
  for (const name of ['node_modules/nx', 'node_modules/jsonc-parser'])
    symlinkSync(path.join(ROOT, name), path.join(workspace, name));
});

function nx(command: string) {
  writeFiles(workspace, { 'runs.log': '' });
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [path.join(ROOT, 'node_modules/.bin/nx'), ...command.split(' ')],
    { cwd: workspace, encoding: 'utf8' },
  );
  const built = readFileSync(path.join(workspace, 'runs.log'), 'utf8').split('\n').filter(Boolean).sort();
  return { status, output: stdout + stderr, built };
}

test('compiler:build builds the one language, and then restores it and says so', () => {
  expect(nx('run compiler:build --lang=aa')).toMatchObject({ status: 0, built: ['aa'] });
  rmSync(path.join(workspace, 'dist'), { recursive: true });
  const again = nx('run compiler:build --lang=aa');
  expect(again).toMatchObject({ status: 0, built: [], output: expect.stringContaining('1/1 hit') });
  expect(again.output).not.toContain('0/1 hit');
  expect(existsSync(path.join(workspace, 'dist/lexicons/aa/aa.lex'))).toBe(true);

  writeFiles(workspace, { 'lexicons/aa/words.tsv': 'changed' });
  expect(nx('run compiler:build --lang=aa')).toMatchObject({ status: 0, built: ['aa'] });
});

test('a build with --out writes its file each time', () => {
  for (let round = 0; round < 2; round++) {
    expect(nx('run compiler:build --lang=aa --out=elsewhere.log')).toMatchObject({
      status: 0,
      built: ['aa'],
    });
    rmSync(path.join(workspace, 'elsewhere.log'));
  }
});

test('each language is a project', () => {
  expect(nx('run-many -t build -p tag:lexicon')).toMatchObject({ status: 0, built: ['aa', 'bb'] });
});

test.each([
  [
    [
      'lexicons/aa/private.tsv',
      'lexicons/bb/.lemmata-cache/step',
      'packages/dafsa/src/a.test.ts',
      'packages/workbench/src/a.ts',
    ],
    ['aa'],
  ],
  [['node_modules/words-aa/words.tsv'], ['aa']],
  [['node_modules/@words/bb/dist/words.json'], ['bb']],
  [['packages/dafsa/src/a.ts'], ['aa', 'bb']],
  [['lexicons/common/tags.mm'], ['aa', 'bb']],
])('a change to %j rebuilds just %j', (files, built) => {
  writeFiles(workspace, Object.fromEntries(files.map((file) => [file, 'changed'])));
  expect(nx('run-many -t build -p tag:lexicon')).toMatchObject({ status: 0, built });
});

test.each([
  ['lexicons/bb/words.js', ['cli', 'lexicon-bb']],
  ['packages/runtime/src/a.ts', ['runtime']],
  ['packages/dafsa/src/a.ts', ['cli', 'compiler', 'dafsa', 'lexicon-aa', 'lexicon-bb', 'runtime']],
])('a change to %s affects just %j', (file, projects) => {
  const { output } = nx(`show projects --affected --files=${file} --json`);
  expect(JSON.parse(output).sort()).toEqual(projects);
});

test.each([[[]], [['--lang']], [['--lang=cc']]])('the arguments %j list the languages', (args) => {
  const { status, stderr } = spawnSync(process.execPath, ['tools/workspace/nx/build-language.js', ...args], {
    cwd: workspace,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('The languages are: aa, bb')]);
});
