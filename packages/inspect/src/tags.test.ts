import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const rows = (tag, count) =>
  Array.from({ length: count }, (_, index) => `w${index}s\tw${index}\t${tag}\n`).join('');

test('info counts the entries of each tag', async () => {
  await buildTable('words', rows('PL', 12) + rows('SG', 3) + tsv('went|go|SG', 'ungo|go|A'));
  expect((await lemmata('info words.lex --tags')).stdout).toBe('12  PL\n 4  SG\n 1  A\n');
  expect(JSON.parse((await lemmata('info words.lex --tags --format json')).stdout)[0]).toEqual({
    tag: 'PL',
    entries: 12,
  });
});

test.each([
  ['N;INS', 'N;INST', true],
  ['NOUN|Number=Plur', 'NOUN|Number=Pulr', true],
  ['NOUN|Case=Gen', 'noun|Case=Gen', true],
  ['N;GEN', 'N;GEM', true],
  ['N;INS', 'N;VOC', false],
  ['V|Person=1', 'V|Person=2', false],
  ['N;SG', 'N;SC', false],
])('beside 50 rows tagged %s, one tagged %s gets a note: %s', async (common, rare, isNoted) => {
  writeFiles({ 'words.tsv': rows(common, 50) + rows(rare, 1) });
  const { status, stderr } = await lemmata('build words.tsv');
  expect([status, stderr.includes('misspelt'), stderr.includes(`Did you mean "${common}"?`)]).toEqual([
    0,
    isNoted,
    isNoted,
  ]);
});

test('several rare codes that differ from a common one in a letter are how the tagset works', async () => {
  writeFiles({ 'words.tsv': rows('v|F1s', 50) + rows('v|C1s', 1) + rows('v|I1s', 1) });
  expect((await lemmata('build words.tsv')).stderr).not.toContain('misspelt');
});
