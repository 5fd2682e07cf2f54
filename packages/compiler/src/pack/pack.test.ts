import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const FOLDER = 'node_modules/@acme/words';

async function buildLicensed() {
  const source = { path: 'words.tsv', name: 'Cats', license: 'CC-BY-4.0', credit: 'A. <b>Cat</b>\n# Dog' };
  writeFiles({
    'xx/lexicon.json': JSON.stringify({ language: 'xx', license: 'CC-BY-4.0', sources: [source] }),
    'xx/words.tsv': tsv('cats|cat|PL'),
  });
  await lemmata('build xx');
}

test('each loader of the package opens the lexicon', async () => {
  await buildLicensed();
  expect((await lemmata(`pack xx.lex --name @acme/words --out ${FOLDER}`)).status).toBe(0);
  mkdirSync('node_modules/@lemmata');
  symlinkSync(fileURLToPath(new URL('../../../runtime', import.meta.url)), 'node_modules/@lemmata/runtime');
  const script = `
    import { readFileSync } from 'node:fs';
    import * as node from '@acme/words';
    import * as browser from './${FOLDER}/index.js';
    import * as embedded from './${FOLDER}/embedded.js';
    import commonJs from './${FOLDER}/node.cjs';
    const inNode = await node.load();
    globalThis.fetch = async (url) => new Response(readFileSync(url));
    const others = await Promise.all([browser, embedded, commonJs].map(({ load }) => load()));
    console.log(...[inNode, ...others].map((lexicon) => lexicon.lemmatize('cats')));`;
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', script]))).toBe(
    'cat cat cat cat\n',
  );
});

test('the licence and credits go with it, as text, and packing again replaces it', async () => {
  await buildLicensed();
  writeFiles({ COPYING: 'The full text.\n' });
  await lemmata('pack xx.lex --name words --out words');
  await lemmata('pack xx.lex.zst --name words --out words --version 2.0.0 --license-file COPYING');
  const file = (name) => readFileSync(`words/${name}`, 'utf8');
  expect(JSON.parse(file('package.json'))).toMatchObject({
    name: 'words',
    version: '2.0.0',
    license: 'CC-BY-4.0',
  });
  expect(file('LICENSE')).toMatch(/Source: Cats\nLicence: CC-BY-4.0\nCredit: A\. .*\n\nThe full text\.\n$/);
  expect(file('README.md')).toMatch(/^ {4}Credit: A\. <b>Cat<\/b>.*# Dog$/m);
});

test('a standard licence comes in full, and any other gets a warning', async () => {
  await buildTable('plain', tsv('cats|cat|PL'));
  const { stderr } = await lemmata([
    'pack',
    'plain.lex',
    '--name',
    'a',
    '--out',
    'a',
    '--license',
    'GPL-2.0 AND Ours',
  ]);
  expect(readFileSync('a/LICENSE', 'utf8')).toMatch(
    /GNU GENERAL PUBLIC LICENSE[^]+END OF TERMS AND CONDITIONS/,
  );
  expect(stderr).toContain('warning: the package lacks the text of the licence Ours,');
});

test.each([
  ['xx.lex --name Words --out words', 'npm refuses the name "Words"'],
  ['xx.lex --name words --out words --version 1', '"1" is not a version'],
  ['xx.lex --name words --out words --license MIT', 'cannot be under MIT'],
  ['xx.lex --name words --out .', 'files that pack did not write'],
  ['plain.lex --name words --out words', 'states no licence'],
  ['plain.tsv --name words --out words', 'plain.tsv: error: '],
])('pack %s is refused', async (argv, message) => {
  await buildLicensed();
  await buildTable('plain', tsv('cats|cat|PL'));
  expect(await lemmata(`pack ${argv}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});
