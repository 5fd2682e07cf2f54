import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { install } from '../../support/installs.js';
import { run } from '../../support/run.js';

export const commandIn = (cwd: string): string => path.join(cwd, 'node_modules/.bin/lemmata');

/** Prints the lemma of a word with a packed language, from ESM and from CommonJS. */
export function checkLoads(cwd: string, name: string, [word, lemma]: [string, string]): void {
  const scripts = {
    module: `import { load } from '${name}'; console.log((await load()).lemmatize('${word}'));`,
    commonjs: `require('${name}').load().then((lexicon) => console.log(lexicon.lemmatize('${word}')));`,
  };
  for (const [type, script] of Object.entries(scripts))
    assert.equal(run([process.execPath, '--input-type', type, '-e', script], { cwd }), `${lemma}\n`);
}

/** One install of two tarballs is all that an app needs. */
export function checkCzechApp(cwd: string): void {
  checkLoads(cwd, '@lemmata/cs', ['lidmi', 'člověk']);
  assert.equal(run(['npm', 'ls', '--all', '--parseable'], { cwd }).trim().split('\n').length, 3);
  const license = readFileSync(path.join(cwd, 'node_modules/@lemmata/cs/LICENSE'), 'utf8');
  assert.match(license, /Source: dictionary-cs[^]+GNU GENERAL PUBLIC LICENSE[^]+END OF TERMS AND CONDITIONS/);
}

/** Builds bundled English where no sources are, by the command that the error gives, and then a copy of it. */
export function checkBundled(cwd: string): void {
  const build = [commandIn(cwd), 'build', '--lang', 'en'];
  const { stderr } = spawnSync(build[0], build.slice(1), { cwd, encoding: 'utf8' });
  const advice = /Run: npm install (.*)/.exec(stderr)?.[1];
  assert(advice, `A build without its data says: ${stderr}`);
  install(cwd, advice.split(' '));
  const built = (): Buffer => (run(build, { cwd }), readFileSync(path.join(cwd, 'dist/lexicons/en/en.lex')));
  const bundled = built();
  assert.match(run([commandIn(cwd), 'analyze', '--lang', 'en', 'mice'], { cwd }), /\tmouse\t/);
  run([commandIn(cwd), 'init', '--from', 'en'], { cwd });
  assert(built().equals(bundled), 'A copy of English compiles to other bytes.');
}

/** An install from Git has the libraries, and loads what `pack` writes, here through a link to a folder outside it. */
export function checkGitExports(cwd: string, lexicon: string): void {
  const script = `
    import { build } from 'lemmata/compiler';
    import { Lexicon } from 'lemmata/runtime';
    import { openFile } from 'lemmata/runtime/node';
    import { analyzeText } from 'lemmata/runtime/text';
    const lexicon = await openFile(process.argv[1]);
    console.log(typeof build, lexicon instanceof Lexicon, analyzeText(lexicon, 'Mice!')[0].lemma);`;
  assert.equal(
    run([process.execPath, '--input-type=module', '-e', script, lexicon], { cwd }),
    'function true mouse\n',
  );
  for (const [name, ...flags] of [['plain-words'], ['git-words', '--from-git']]) {
    const folder = path.join(cwd, '..', name);
    run([commandIn(cwd), 'pack', lexicon, '--name', name, '--license', 'MIT', '--out', folder, ...flags], {
      cwd,
    });
    checkLoads(install(cwd, [folder]), name, ['mice', 'mouse']);
  }
}
