// npm run check -- packages
// Installs the tarballs of `npm run release` in empty folders, as their users would, and uses them there. It publishes nothing.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { bundle } from '../../support/bundle.js';
import { install, releasedTarballs } from '../../support/installs.js';
import { run } from '../../support/run.js';
import { announce, ROOT, runScript, toolPath } from '../../support/script.js';
import { languagesIn } from '../../workspace/nx/languages.js';
import { checkBundled, checkCzechApp, checkGitExports, checkLoads, commandIn } from './languages.js';
import { lintTarball } from './lint-tarball.js';

const RUNTIME = '@lemmata/runtime';

const lemmataIn = (cwd: string, ...args: string[]): string => run([commandIn(cwd), ...args], { cwd });

/** Builds a table and a grammar with the installed command, and returns the table's `.lex.zst`. */
function checkCommand(folder: string): string {
  writeFileSync(path.join(folder, 'words.csv'), 'lemma,form,tag\nmouse,mice,PL\nmouse,mouse,SG\n');
  lemmataIn(folder, 'build', 'words.csv', '--out', 'words.lex');
  assert.match(lemmataIn(folder, 'analyze', 'words.lex.zst', 'Mice'), /\tmouse\tPL/);

  lemmataIn(folder, 'init', 'starter');
  lemmataIn(folder, 'build', 'starter', '--out', 'starter.lex');
  const [form, lemma] = lemmataIn(folder, 'dump', 'starter.lex').split('\t');
  assert(lemmataIn(folder, 'analyze', 'starter.lex', form).includes(`\t${lemma}\t`));

  // Help loads each command's module, and with it every library that the command needs.
  const commands = [...lemmataIn(folder, '--help').matchAll(/^ {2}(?:lemmata )?([a-z]+) /gm)];
  assert(commands.length > 0, 'The help lists no commands.');
  for (const [, command] of commands) lemmataIn(folder, command, '--help');
  return path.join(folder, 'words.lex.zst');
}

/** Starts the installed workbench on the project that `checkCommand` made, and asks it for its page and a proposal. */
async function checkWorkbench(cwd: string): Promise<void> {
  writeFileSync(path.join(cwd, 'text.txt'), 'foxes\n');
  const command = commandIn(cwd);
  const child = spawn(command, ['workbench', 'starter', 'text.txt'], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [printed] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
    const url = String(printed).trim();
    assert.match(url, /^http:/, 'The workbench did not start.');
    assert.match(await (await fetch(url)).text(), /main\.js/);
    const request = {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: '{"word":"foxes"}',
    };
    assert.match(await (await fetch(`${url}api/propose`, request)).text(), /"lemma":"fox"/);
  } finally {
    child.kill();
  }
}

function checkRuntime(cwd: string, lexicon: string): void {
  const installed = run(['npm', 'ls', '--all', '--parseable'], { cwd }).trim().split('\n').slice(1);
  assert.deepEqual(installed, [path.join(cwd, 'node_modules', RUNTIME)]);

  for (const name of ['lookup.mts', 'lookup.cts', 'lookup.ts'])
    copyFileSync(path.join(ROOT, 'tools/checks/packages/fixtures/lookup.mts'), path.join(cwd, name));
  const tsc = [toolPath('tsc'), '--strict', '--target', 'es2022'];
  run([...tsc, '--module', 'node16', 'lookup.mts', 'lookup.cts'], { cwd });
  run([...tsc, '--module', 'preserve', '--noEmit', 'lookup.ts'], { cwd });

  for (const [load, application, ...flags] of [
    ['await import', './lookup.mjs'],
    ['require', './lookup.cjs'],
    ['require', './lookup.cjs', '--no-experimental-require-module'],
  ]) {
    const script = `(async () => {
      const { lemmaOf } = ${load}('${application}');
      const opened = await (${load}('${RUNTIME}/node')).openFile(process.argv[1]);
      const isLexicon = opened instanceof (${load}('${RUNTIME}')).Lexicon;
      console.log(lemmaOf(require('node:fs').readFileSync(process.argv[1]), 'mice'), isLexicon);
    })()`;
    assert.equal(run([process.execPath, ...flags, '-e', script, lexicon], { cwd }), 'mouse true\n');
  }

  const { code } = bundle("export * from './lookup.ts';", cwd, { format: 'iife', globalName: 'application' });
  const scope = { TextDecoder, TextEncoder, bytes: [...readFileSync(lexicon)] };
  assert.equal(
    runInNewContext(`${code}; application.lemmaOf(Uint8Array.from(bytes), 'mice')`, scope),
    'mouse',
  );
}

await runScript(async (folder) => {
  const tarballs = releasedTarballs();
  const languages = languagesIn(ROOT);
  for (const [name, tarball] of tarballs) {
    announce(`Linting the tarball of ${name}`);
    lintTarball(name, tarball, name === 'runtime' || languages.includes(name));
  }

  announce("Installing the command's tarballs");
  const tools = [...tarballs].filter(([name]) => !languages.includes(name)).map(([, tarball]) => tarball);
  const toolchain = install(path.join(folder, 'tarballs'), tools);
  const lexicon = checkCommand(toolchain);
  await checkWorkbench(toolchain);
  checkBundled(toolchain);

  announce('Installing the runtime alone, and then a packed folder from outside');
  const app = install(path.join(folder, 'runtime'), [tarballs.get('runtime')!]);
  checkRuntime(app, lexicon);
  const outside = path.join(folder, 'outside');
  lemmataIn(toolchain, 'pack', lexicon, '--name', 'outside', '--license', 'MIT', '--out', outside);
  checkLoads(install(app, [outside]), 'outside', ['mice', 'mouse']);

  announce('Installing the runtime and Czech');
  checkCzechApp(install(path.join(folder, 'czech'), [tarballs.get('runtime')!, tarballs.get('cs')!]));

  announce('Installing the last commit from Git');
  const lockfile = readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8');
  const nested = /"packages\/[^/"]+\/node_modules\/([^"]+)"/.exec(lockfile)?.[1];
  assert(!nested, `npm bundles only hoisted libraries: add ${nested} to the root package's dependencies.`);
  const commit = run(['git', 'rev-parse', 'HEAD'], { cwd: ROOT }).trim();
  const fromGit = install(path.join(folder, 'git'), [`git+${pathToFileURL(ROOT).href}#${commit}`]);
  checkCommand(fromGit);
  await checkWorkbench(fromGit);
  checkBundled(fromGit);
  checkGitExports(fromGit, lexicon);
});
