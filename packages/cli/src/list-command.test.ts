import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const WORDS = tsv('žába|žába|N', 'žab|žába|N', 'pes|pes|N');

beforeEach(async () => {
  writeFiles({
    'words.tsv': WORDS,
    'user.tsv': tsv('lev|lev|N', 'lvi|lev|N'),
    'lexicon.json': JSON.stringify({ sources: [{ path: 'words.tsv' }], compounds: { first: ['N'] } }),
  });
  await lemmata('build . --out cs.lex --without guesser');
});

test.each([
  ['stems cs.lex žába x', tsv('žába|žab', 'žába|žába', 'x|x')],
  ['stems cs.lex --overlay user.tsv lev --format jsonl', '{"word":"lev","stems":["lev","lvi"]}\n'],
  ['expand cs.lex pes Žab', tsv('pes|pes', 'Žab|Žab', 'Žab|žába')],
  ['restore cs.lex Zaba x', tsv('Zaba|Žába', 'x|')],
  ['split cs.lex --overlay user.tsv žablev x', tsv('žablev|žab+lev', 'x|x')],
  ['prefixes cs.lex pesx x', tsv('pesx|pes|pes|N|word first middle last', 'x||||')],
  ['analyze cs.lex --ignore-diacritics zaba', tsv('zaba|žába|N|dictionary')],
])('%s', async (argv, stdout) => {
  expect(await lemmata(argv)).toEqual({ status: 0, stdout, stderr: '' });
});

test('stems refuses a file without generation, by name', async () => {
  await buildTable('bare', WORDS, '--without', 'generation');
  expect(await lemmata('stems bare.lex')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bare.lex: .*generation/),
  });
});
