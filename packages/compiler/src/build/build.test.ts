import { createHash } from 'node:crypto';
import fs, { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { jest } from '@jest/globals';
import { buildTable, capture, lemmata, tsv, until, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const OUTPUTS = ['words.lex', 'words.lex.zst', 'words.report.json'];
const outputs = (folder = '.') => OUTPUTS.map((name) => readFileSync(`${folder}/${name}`, 'hex'));
const manifest = (sources) => JSON.stringify({ language: 'xx', license: 'MIT', sources });

test('--lang builds to dist/lexicons, with a report of sizes, counts and hashes', async () => {
  writeFiles({
    'lexicons/xx/lexicon.json': manifest([{ path: 'words.tsv', name: 'Words', license: 'MIT' }]),
    'lexicons/xx/words.tsv': tsv('cats|cat|PL', 'cat|cat|SG', 'cat|cat|SG'),
  });
  const { stdout, stderr } = await lemmata('build --lang xx');
  expect(stdout).toBe('');
  expect(stderr).toMatch(/^entries +2 \(1 duplicate row merged\)\n[^]*states?,[^]*an entry[^]*^time /m);
  const digest = (name) => {
    const bytes = readFileSync(`dist/lexicons/xx/${name}`);
    return { bytes: bytes.length, sha256: createHash('sha256').update(bytes).digest('hex') };
  };
  expect(JSON.parse(readFileSync('dist/lexicons/xx/xx.report.json', 'utf8'))).toMatchObject({
    language: 'xx',
    sources: [{ name: 'Words', license: 'MIT' }],
    counts: { entries: 2, lemmas: 1 },
    files: { lex: digest('xx.lex'), zst: digest('xx.lex.zst') },
  });
  expect((await lemmata('verify --lang xx')).status).toBe(0);
});

test('a path may hold spaces and any letters, and a link is written through', async () => {
  await buildTable('words', tsv('cats|cat|PL'), '--out', 'můj slovník/词.lex');
  symlinkSync('můj slovník/词.lex', 'link.lex');
  await buildTable('words', tsv('dogs|dog|PL'), '--out', 'link.lex');
  expect((await lemmata(['dump', 'můj slovník/词.lex'])).stdout).toBe(tsv('dogs|dog|PL'));
});

test.each([
  ['p/main.mm', 'own sources'],
  ['p/more.mm', 'not a compiled lexicon'],
  ['p/helper.mjs', 'not a compiled lexicon'],
  ['p/included.lex', 'own sources'],
  ['p/read.lex', 'own sources'],
  ['p/table', 'own sources'],
  ['link.lex', 'own sources'],
])('--out %s is refused, since the build reads what it would replace', async (out, cause) => {
  const sources = {
    'p/lexicon.json': manifest([{ path: 'main.mm' }, { module: 'module.mjs' }]),
    'p/main.mm': '@ Types\nADV :\n#include "more.mm"\n#include "included.lex"\n',
    'p/more.mm': '@ Lexicon\nADV "soon"\n',
    'p/included.lex': '@ Lexicon\nADV "late"\n',
    'p/helper.mjs': `export const names = ['read.lex', 'table.report.json'];`,
    'p/module.mjs': `import { names } from './helper.mjs';
      export default (context) => names.map((name) => ({ form: context.readText(name).trim(), lemma: 'a', tag: '' }));`,
    'p/read.lex': 'now',
    'p/table.report.json': 'then',
  };
  writeFiles(sources);
  symlinkSync('p/included.lex', 'link.lex');
  expect(await lemmata(`build p --out ${out}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
  for (const [path, text] of Object.entries(sources)) expect(readFileSync(path, 'utf8')).toBe(text);
});

test('a broken expectation or a faulty row leaves the earlier output', async () => {
  writeFiles({
    'xx/lexicon.json': manifest([{ path: 'words.tsv' }]),
    'xx/words.tsv': tsv('oxen|ox|PL'),
    'xx/expect.tsv': tsv('oxen|ox|PL'),
  });
  expect((await lemmata('build xx --out words.lex')).stderr).toMatch(/^expect\.tsv +1 row met$/m);
  const before = outputs();
  for (const [row, place] of [
    ['oxes|ox|PL', 'expect.tsv:1'],
    ['oxen ox PL', 'words.tsv:1'],
  ]) {
    writeFiles({ 'xx/words.tsv': tsv(row) });
    expect(await lemmata('build xx --out words.lex')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(place),
    });
    expect(outputs()).toEqual(before);
  }
});

test.each([
  ['words.tsv', 'would replace one of its own sources'],
  ['folder', 'not a folder'],
  ['new/', 'not a folder'],
  ['words.tsv/words.lex', 'a part of this path is a file'],
])('--out %s is refused', async (out, message) => {
  writeFiles({ 'words.tsv': tsv('cats|cat|PL'), 'folder/file': '' });
  expect(await lemmata(`build words.tsv --out ${out}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync('.')).toEqual(['folder', 'words.tsv']);
});

test.each([
  ['a full disk', 'fsyncSync', 2, 'ENOSPC', 'out/words.lex.zst: error: the disk is full'],
  ['an unwritable folder', 'accessSync', 1, 'EACCES', 'out/words.lex: error: permission is denied'],
  ['a full disk while spilling', 'writeSync', 1, 'ENOSPC', 'Set TMPDIR'],
])('%s leaves the earlier files and no others', async (_, method, failingCall, code, message) => {
  await buildTable('words', tsv('cats|cat|PL'), '--out', 'out/words.lex');
  const before = outputs('out');
  const real = fs[method];
  const spy = jest.spyOn(fs, method).mockImplementation((...args) => {
    if (spy.mock.calls.length !== failingCall) return real(...args);
    throw Object.assign(new Error(code), { code, syscall: method });
  });
  const input = tsv(...Array.from({ length: 500 }, (_, index) => `w${index}s|w${index}|PL`));
  const result = await lemmata('build - --out out/words.lex --memory 1K', { input });
  spy.mockRestore();
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect([readdirSync('out'), outputs('out')]).toEqual([OUTPUTS, before]);
});

test('--watch outlives an error, and follows a module that a source imports', async () => {
  writeFiles({
    'xx/lexicon.json': manifest([{ module: 'source.mjs' }]),
    'xx/source.mjs': `import { form } from './form.mjs';
      export default function* () { yield { form, lemma: 'ox', tag: 'PL' }; }`,
    'xx/form.mjs': `export const form = '';`,
  });
  const [stderr, stop] = [capture(), new AbortController()];
  const watching = lemmata('build xx --watch', { stderr, signal: stop.signal });
  try {
    await until(() => /error[^]*Watching/.test(stderr.text));
    writeFiles({ 'xx/form.mjs': `export const form = 'oxen';` });
    await until(() => /wrote[^]*Watching/.test(stderr.text));
  } finally {
    stop.abort();
  }
  expect((await watching).status).toBe(0);
  expect((await lemmata('dump xx.lex')).stdout).toBe(tsv('oxen|ox|PL'));
});
