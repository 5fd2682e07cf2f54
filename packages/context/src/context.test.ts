import { readFileSync } from 'node:fs';
import { lemmata, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const WORDS = `s	s	ADP|Case=Ins
on	on	PRON|Case=Nom|Number=Sing
ženou	hnát	VERB|Number=Plur|Person=3	2
ženou	žena	NOUN|Case=Ins|Number=Sing
`;

function build(rules: string, files = {}) {
  const manifest = { sources: [{ path: 'words.tsv' }, { path: 'context.mm' }] };
  writeFiles({
    'lexicon.json': JSON.stringify(manifest),
    'words.tsv': WORDS,
    'context.mm': `@ Context\n${rules}\n`,
    ...files,
  });
  return lemmata('build . --out out.lex --quiet');
}

async function explained(sentence: string) {
  return JSON.parse(
    (await lemmata(['explain', 'out.lex', '--sentence', sentence, '--format', 'json'])).stdout,
  )[0];
}

test.each([
  'ADP[Case=$a] NOUN[Case=$a]',
  'ADP[Case=$a=Ins] PRON|ADV* NOUN[Case=$a!=Nom Number=?]',
  'START <"s"> "s"|"z" ADP[Capital=Yes] ANY[Person!=3 Known=Yes]',
  'NOUN ANY|END',
])('%s chooses a reading, and is shown as it was written', async (rule) => {
  expect(await build(`${rule} (5)`)).toMatchObject({ status: 0, stderr: '' });
  const [, { chosen, rivals }] = await explained('S ženou');
  expect(chosen).toMatchObject({ words: [{ lemma: 'žena' }], weight: -2 });
  expect(rivals).toMatchObject([
    { words: [{ lemma: 'hnát' }], forChosen: [{ rule, weight: 5 }], forRival: [] },
  ]);
});

test('the order of rules and the names of variables change no byte', async () => {
  await build('ADP[Case=$c] NOUN[Case=$c] (5)\nNOUN[Ins] (-1)');
  const first = readFileSync('out.lex');
  await build('NOUN[Case=Ins] (-1)  ADP[Case=$x]\n                        NOUN[Case=$x] (5)');
  expect(readFileSync('out.lex').equals(first)).toBe(true);
});

test.each([
  ['ADP NUON (1)', 1, 'context.mm:2:5: error: NUON is no word class', 'Did you mean NOUN?'],
  ['ADP NOUN\nADP PRON (1)', 1, 'context.mm:2:1: error: this rule has no weight', 'such as (2)'],
  ['ADP "s" (1)', 1, 'context.mm:2:9: error: expected a word class', '"lemma" PART'],
  ['ADP* NOUN (1)', 1, 'cannot begin or end with a repeating item', 'Remove'],
  ['NOUN START (1)', 1, 'START can only begin a rule', 'Move'],
  ['NOUN[Yes] (1)', 1, 'context.mm:2:6: error: Yes is a value of Capital and Known', 'Capital=Yes'],
  [`${'NOUN '.repeat(17)}(1)`, 1, 'at most 16 items', '*'],
  ['NOUN[Cas=Ins] (1)', 0, 'context.mm:2:6: warning: no tag of the lexicon has the feature Cas', 'Case?'],
  ['NOUN[Case=Inst] (1)', 0, 'warning: no tag of the lexicon has Case=Inst', 'Ins?'],
  ['ADP[Case=$c] NOUN[Case=$k] (1)', 0, 'context.mm:2:19: warning: $k stands only once', '=?'],
])('%j is diagnosed', async (rule, status, message, remedy) => {
  const result = await build(rule);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(result.stderr).toContain(remedy);
});

test('expect.tsv holds sentences', async () => {
  const files = { 'expect.tsv': 'S [ženou].\tžena\tNOUN|Case=Ins\n!on [ženou]\tžena\n' };
  expect((await build('ADP NOUN (5)', files)).status).toBe(0);
  const { status, stderr } = await build('PRON NOUN (5)', files);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /expect.tsv:1: error: expected this reading .* hnát[^]*expect.tsv:2: error: expected no such/,
  );
});

test('learned rules build, and read new sentences as the treebank would', async () => {
  const row = (id, form, lemma, upos) => `${id}\t${form}\t${lemma}\t${upos}\t_\t_\t_\t_\t_\t_\n`;
  const sentences = [
    row(1, 's', 's', 'ADP') + row(2, 'ženou', 'žena', 'NOUN'),
    row(1, 'on', 'on', 'PRON') + row(2, 'ženou', 'hnát', 'VERB'),
  ];
  await build('', { 'train.conllu': Array(6).fill(sentences).flat().join('\n') });
  const { stdout } = await lemmata('learn out.lex train.conllu');
  expect(await build('', { 'context.mm': stdout })).toMatchObject({ status: 0, stderr: '' });
  const tokens = await explained('on ženou s ženou');
  expect(tokens.map(({ chosen }) => chosen.words[0].lemma)).toEqual(['on', 'hnát', 's', 'žena']);
});

test.each([
  ['NOUN\tNUON', 1, 'tags.tsv:2: error: "NUON" is neither'],
  ['subst\tNOUN', 0, 'tags.tsv:2: warning: no tag has subst'],
  ['', 0, 'tags.tsv: warning: this tagset has no rows'],
  ['NOUN\tNOUN', 0, 'warning: no row gives a word class to the tag "odd"'],
])('the tagset row %j is diagnosed', async (row, status, message) => {
  const manifest = JSON.stringify({ tagset: 'tags.tsv', sources: [{ path: 'words.tsv' }] });
  const files = {
    'lexicon.json': manifest,
    'tags.tsv': `tag\tud\n${row}\n`,
    'words.tsv': `${WORDS}a\ta\todd\n`,
  };
  expect(await build('', files)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
