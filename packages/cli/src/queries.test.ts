import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { LexiconBuilder } from '@lemmata/builder';
import { buildTable, capture, lemmata, tsv, until, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

beforeEach(() =>
  buildTable(
    'cs',
    tsv('žena|žena|NOUN;Case=Nom|1', 'ženou|žena|NOUN;Case=Ins|2', 'ženou|hnát|VERB|1'),
    ...['--columns', 'form,lemma,tag,weight', '--without', 'guesser'],
  ),
);

const output = async (argv, io) => (await lemmata(argv, io)).stdout;

test('analyze gives a row a reading, best first, and one for an unknown word', async () => {
  expect(await output('analyze cs.lex.zst Ženou xyz')).toBe(
    tsv('Ženou|žena|NOUN;Case=Ins|dictionary', 'Ženou|hnát|VERB|dictionary', 'xyz|||unknown'),
  );
  expect(await output('analyze cs.lex --first ženou')).toBe(tsv('ženou|žena|NOUN;Case=Ins|dictionary'));
  expect(await output('analyze cs.lex --exact Ženou')).toBe(tsv('Ženou|||unknown'));
  expect(await output(['analyze', 'cs.lex', 'a\t"b"'])).toBe('"a\t""b"""\t\t\tunknown\n');
  expect(JSON.parse(await output('analyze cs.lex --format jsonl žena'))).toEqual({
    word: 'žena',
    analyses: [{ lemma: 'žena', tag: 'NOUN|Case=Nom', source: 'dictionary' }],
  });
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from('\ufeffžena\r\nženou\r\n'), ''],
  ['UTF-16', Buffer.from('\ufeffžena\nženou', 'utf16le'), ''],
  ['CR, blank lines and stray spaces', ' žena\t\r\rženou\u00a0\r', ''],
  ['quotes and further columns', '"žena"\t"12"\nženou\t3\n', ''],
  ['gzip', gzipSync('žena\nženou\n'), ''],
  ['a code page', Buffer.from('\x9eena\n\x9eenou\n', 'latin1'), ' --encoding windows-1250'],
])('words on standard input may come with %s', async (_, input, options) => {
  expect(await output(`analyze cs.lex${options}`, { input })).toBe(await output('analyze cs.lex žena ženou'));
});

test('--no-quotes keeps the quotes around a word', async () => {
  expect(await output('analyze cs.lex --no-quotes', { input: '"žena"' })).toBe(tsv('"žena"|||unknown'));
});

test('words in an unnamed code page are refused', async () => {
  const { status, stderr } = await lemmata('analyze cs.lex', {
    input: Buffer.from('a\n\x9eena\n', 'latin1'),
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/:2\b[^]*--encoding/)]);
});

test('each line is answered before the next is sent', async () => {
  const [stdin, stdout] = [new PassThrough(), capture()];
  const running = lemmata('analyze cs.lex', { stdin, stdout });
  for (const word of ['a', 'žena']) {
    stdin.write(`${word}\n`);
    await until(() => stdout.text.includes(`${word}\t`));
  }
  stdin.end();
  expect((await running).status).toBe(0);
});

test('generate gives the rows of a lemma, filtered by features, and names a lemma without any', async () => {
  expect(await output('generate cs.lex žena')).toBe(
    tsv('ženou|žena|NOUN;Case=Ins', 'žena|žena|NOUN;Case=Nom'),
  );
  expect(await output('generate cs.lex žena --features Case=Ins')).toBe(tsv('ženou|žena|NOUN;Case=Ins'));
  expect(await lemmata('generate cs.lex ženou')).toEqual({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('no forms for "ženou"'),
  });
});

test('generate says when the file was built without generation', async () => {
  await buildTable('small', tsv('cats|cat|N'), '--without', 'generation');
  expect(await lemmata('generate small.lex cat')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^small\.lex: error: .*generation/),
  });
});

test('info shows the counts, as text and as JSON', async () => {
  expect(await output('info cs.lex')).toMatch(/^entries +3$/m);
  expect(JSON.parse(await output('info cs.lex --format json')).counts).toMatchObject({
    entries: 3,
    lemmas: 2,
  });
});

test('derive follows links both ways, to their ends on request', async () => {
  const sources = [{ path: 'words.tsv' }, { path: 'pairs.tsv', format: 'derivations' }];
  writeFiles({
    'en/lexicon.json': JSON.stringify({ language: 'en', license: 'MIT', sources }),
    'en/words.tsv': tsv('use|use|V', 'useful|useful|A', 'usefully|usefully|D'),
    'en/pairs.tsv': tsv('use|useful', 'useful|usefully'),
  });
  await lemmata('build en');
  expect(await output('derive en.lex useful')).toBe(tsv('useful|use|base', 'useful|usefully|derivative'));
  expect(JSON.parse(await output('derive en.lex use --recursive --format jsonl'))).toEqual({
    lemma: 'use',
    bases: [],
    derivatives: ['useful', 'usefully'],
  });
  expect((await lemmata('derive cs.lex žena')).stderr).toContain('holds no derivations');
});

test('segment gives the morphemes as written, deep, and by role', async () => {
  const builder = new LexiconBuilder({ without: ['guesser'] });
  const after = [{ deep: 's', surface: 'es', role: 'ending' }];
  builder.add({
    form: 'flies',
    lemma: 'fly',
    tag: 'N',
    morphemes: { before: [], rootCut: 1, rootAppend: 'y', after },
  });
  writeFiles({ 'en.lex': builder.finish().bytes });
  expect(await output('segment en.lex flies xyz')).toBe(
    tsv('flies|fly|N|dictionary|fli+es|fly+s|root+ending', 'xyz|||unknown|||'),
  );
});
