import { existsSync, readFileSync } from 'node:fs';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

test('--lang takes a bundled language, and then the copy that init makes of it', async () => {
  expect((await lemmata('build --lang fi --quiet')).status).toBe(0);
  const bundled = readFileSync('dist/lexicons/fi/fi.lex');
  expect((await lemmata('init --from fi')).stderr).toContain('lemmata build --lang fi');
  expect((await lemmata('build --lang fi')).stderr).toMatch(/ lexicons\/fi\/finnish\.mm/);
  expect(readFileSync('dist/lexicons/fi/fi.lex').equals(bundled)).toBe(true);
  expect((await lemmata('init --from fi')).stderr).toContain('exists already');
});

test('a copy names the one command that installs its data', async () => {
  await lemmata('init slovak --from cs --lang sk');
  expect(JSON.parse(readFileSync('slovak/lexicon.json', 'utf8')).language).toBe('sk');
  const { status, stderr } = await lemmata('build slovak');
  expect(status).toBe(1);
  expect(stderr.match(/npm install .*/g)).toEqual([expect.stringMatching(/ dictionary-cs@\d\S* /)]);
});

test('the workbench does not write among the bundled sources', async () => {
  writeFiles({ 'text.txt': 'sana' });
  expect(await lemmata('workbench --lang fi text.txt')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('init --from fi'),
  });
});

test("a query takes an installed language's file until one is built", async () => {
  await buildTable('words', tsv('kissat|kissa|PL'));
  await lemmata('pack words.lex --name @lemmata/fi --license MIT --out node_modules/@lemmata/fi');
  expect((await lemmata('analyze --lang fi kissat')).stdout).toBe('kissat\tkissa\tPL\tdictionary\n');
  expect(existsSync('dist')).toBe(false);
});
