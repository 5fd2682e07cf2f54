import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';
import { evaluate } from './evaluate.js';

useScratchFolder();

const conllu = (...rows) =>
  `# text = a sample\n${tsv(...rows.map((row) => row.replace(/(\S+) (\S+) (\S+) (\S+) (\S+)/, '$1|$2|$3|$4|_|$5|0|root|_|_')))}\n`;

const TEXT = conllu(
  '1-2 Ženous _ _ _',
  '1 Ženou ŽENA NOUN Case=Ins;Gender=Fem,Neut;Polarity=Pos',
  '2 ženou hnát VERB Number=Plur;Person=3',
  '2.1 ženou hnát VERB _',
  '3 psi pes NOUN _',
  '4 psi pes NOUN _',
  '5 , , PUNCT _',
  '6 ok ok X _',
  '7 B2 B2 NOUN _',
  '8 a a CCONJ _',
);

async function prepare() {
  const rows = tsv('ženou|žena|NOUN;Case=Acc,Ins;Gender=Fem|2', 'ženou|hnát|VERB;Number=Plur|1');
  await buildTable('cs', rows, '--columns', 'form,lemma,tag,weight', '--without', 'guesser');
  writeFiles({ 'text.conllu': TEXT });
}

test('each measure counts the tokens that its definition names', async () => {
  await prepare();
  const { tokens, lemmasPerToken, measures } = JSON.parse(
    (await lemmata('eval cs.lex text.conllu --format json')).stdout,
  );
  expect([tokens, lemmasPerToken]).toEqual([5, 0.8]);
  expect(Object.entries(measures).map(([name, { hits }]) => `${name} ${hits}`)).toEqual([
    'known 2',
    'lemma-in-dictionary 2',
    'lemma-among-all 2',
    'first-lemma 2',
    'reading-among-all 1',
  ]);
  expect(measures['first-lemma'].misses).toEqual([
    { form: 'psi', expected: 'pes', found: 'psi', count: 2 },
    { form: 'ženou', expected: 'hnát', found: 'žena', count: 1 },
  ]);
});

test('a guess counts among all readings, and not as known', async () => {
  const lexicon = { analyze: () => [{ lemma: 'pes', tag: 'NOUN', source: 'guess' }], lemmatize: () => 'pes' };
  const { measures } = await evaluate(lexicon, [{ form: 'psi', lemma: 'pes', features: '_' }]);
  expect(Object.values(measures).map(({ percent }) => percent)).toEqual([0, 0, 100, 100, 100]);
});

test('features are compared through the tagset table', async () => {
  writeFiles({
    'lexicon.json': JSON.stringify({ tagset: 'tags.tsv', sources: [{ path: 'words.tsv' }] }),
    'words.tsv': 'psi\tpes\tn:pl\n',
    'tags.tsv': 'tag\tud\nn pl\tNOUN|Number=Plur\n',
  });
  await lemmata('build . --out mapped.lex');
  const input = '1\tpsi\tpes\tNOUN\t_\tNumber=Plur\t_\t_\t_\t_\n';
  expect((await lemmata('eval mapped.lex -', { input })).stdout).toMatch(/reading-among-all +100/);
});

test('thresholds fail the run and still show the results', async () => {
  await prepare();
  expect((await lemmata('eval cs.lex - --min known=40 --max-lemmas 0.8', { input: TEXT })).status).toBe(0);
  expect(await lemmata('eval cs.lex --min known=40.1,first-lemma=9 text.conllu --max-lemmas 0.7')).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^known +40\.00% +2 of 5\n[^]*Misses of known\n.*\n +2 {2}psi +pes\n/),
    stderr:
      'error: known is 40.00%, below the required 40.1%\nerror: lemmas-per-token is 0.800, above the allowed 0.7\n',
  });
});

test.each([
  ['a file of another kind', 'cs.tsv', /^cs\.tsv:1\b/],
  ['a file without tokens', '-', /no tokens/],
])('%s is an error', async (_, file, message) => {
  await prepare();
  expect(await lemmata(`eval cs.lex ${file}`)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
