import { Writable } from 'node:stream';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';
import { COMMANDS } from './commands.js';

useScratchFolder();

function failingStream(code) {
  const error = Object.assign(new Error(code), { code, syscall: 'write' });
  return new Writable({ write: (_chunk, _encoding, done) => done(error) });
}

test('help lists every command, and each has its own', async () => {
  const { stdout: overview } = await lemmata('--help');
  for (const name of COMMANDS.keys()) {
    expect(overview).toContain(`lemmata ${name} `);
    const { status, stdout } = await lemmata([name, '--help']);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`Usage: lemmata ${name}`)]);
  }
  expect(await lemmata('help dump')).toEqual(await lemmata('dump -h'));
  expect((await lemmata('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  [[], 'name a command: build'],
  ['biuld', 'did you mean build?'],
  ['constructor', 'unknown command "constructor"'],
  ['build a.tsv --otu a.lex', 'unknown option --otu; did you mean --out?'],
  ['build a.tsv --out', '--out needs a value'],
  ['build a.tsv --out a --out b', '--out is given more than once'],
  ['build a.tsv --without gueser', 'not "gueser"'],
  ['build a.tsv --memory lots', 'a size such as 256M'],
  ['build a.tsv --lang cs', 'not both'],
  ['build a.tsv --format unimorph', 'did you mean --source-format?'],
  ['dump a.lex --constructor', 'unknown option --constructor'],
  ['build -', 'give --out'],
  ['build - --out a.lex --watch', 'cannot watch standard input'],
  ['analyze', 'name a compiled lexicon'],
  ['analyze a.lex -ing', 'put -- before words that start with a dash'],
  ['analyze a.lex --format xml', 'Choices: "tsv", "jsonl"'],
  ['diff a.lex', 'name two compiled lexicons'],
  ['diff a.lex b.lex --max-lost 1.5', '--max-lost takes a whole number'],
  ['eval a.lex a.conllu --min know=9', 'The measures are: known,'],
  ['eval a.lex a.conllu --min known=101', 'a measure and a percentage'],
  ['eval a.lex a.conllu --max-lemmas few', '--max-lemmas takes a number'],
  ['pack a.lex', 'Missing required arguments: name, out'],
])('wrong usage has status 2: %s', async (argv, message) => {
  expect(await lemmata(argv)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('no language, or an unknown one, lists the languages', async () => {
  writeFiles({
    'lexicons/fr/lexicon.json': '{}',
    'lexicons/cs/lexicon.json': '{}',
    'lexicons/README.md': '',
  });
  for (const argv of ['build', 'build --lang zz', 'build --lang=', 'build --lang', 'analyze --lang xx cat']) {
    const { status, stderr } = await lemmata(argv);
    expect([argv, status, stderr]).toEqual([
      argv,
      2,
      expect.stringMatching(/The languages are: cs, de, .*\bfr\b/),
    ]);
  }
  expect((await lemmata('dump --lang cs')).stderr).toContain('Run "lemmata build --lang cs".');
});

test.each([
  ['dump gone.lex', 'gone.lex: error: there is no such file'],
  ['dump folder', 'folder: error: this is a folder'],
  ['dump words.tsv', 'words.tsv: error: '],
  ['build gone.tsv', 'gone.tsv: error: '],
])('a file that cannot be used is named, without a stack: %s', async (argv, message) => {
  writeFiles({ 'folder/file': '', 'words.tsv': tsv('cats|cat|N') });
  const { status, stderr } = await lemmata(argv);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a closed pipe ends quietly, but hides no failed check; a full disk is an error', async () => {
  await buildTable('old', tsv('cats|cat|N'));
  await buildTable('new', tsv('dogs|dog|N'));
  const into = (code, argv) => lemmata(argv, { stdout: failingStream(code) });
  expect(await into('EPIPE', 'dump old.lex')).toMatchObject({ status: 0, stderr: '' });
  expect((await into('EPIPE', 'diff old.lex new.lex --max-lost 0')).status).toBe(1);
  expect(await into('ENOSPC', 'dump old.lex')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('standard output: error: the disk is full'),
  });
});

test('output waits for a slow reader', async () => {
  await buildTable('words', tsv('cats|cat|N'));
  let [mostQueued, total] = [0, 0];
  const stdout = new Writable({
    write(chunk, _encoding, done) {
      mostQueued = Math.max(mostQueued, stdout.writableLength);
      total += chunk.length;
      setImmediate(done);
    },
  });
  await lemmata('analyze words.lex', { input: 'cats\n'.repeat(50_000), stdout });
  expect(total).toBe(50_000 * 'cats\tcat\tN\tdictionary\n'.length);
  expect(mostQueued).toBeLessThan(total / 10);
});
