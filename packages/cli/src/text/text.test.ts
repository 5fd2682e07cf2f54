import { PassThrough } from 'node:stream';
import { buildTable, capture, lemmata, tsv, until, useScratchFolder } from '#testing/command';

useScratchFolder();

beforeEach(() =>
  buildTable(
    'en',
    tsv(
      'cats|cat|NOUN;Number=Plur',
      'two|two|NUM;NumType=Card;Number=Plur',
      'etc.|etc.|X',
      'e-mail|e-mail|n sg',
    ),
    '--without',
    'guesser',
  ),
);

const wordsOf = async (input) =>
  (await lemmata('analyze en.lex --text --first', { input })).stdout.match(/^[^\t]+/gm);

test('words keep their hyphens, apostrophes and listed periods, and marks are left out', async () => {
  expect(await wordsOf('"Two\u00a0e-mail cats," etc. -- cats.\n(dog\'s 3.5 a--b well-to-do)')).toEqual(
    "Two e-mail cats etc. cats dog's 3.5 a b well-to-do".split(' '),
  );
});

test('CoNLL-U has sentences across line breaks, paragraphs, spacing and tags of either style', async () => {
  const { stdout } = await lemmata('analyze en.lex --text --format conllu', {
    input: 'Two\r\n\tcats. Blorst 5%!\r\n\r\ne-mail',
  });
  expect(stdout).toBe(
    tsv(
      ...[
        '# newpar',
        '# sent_id = 1',
        '# text = Two cats.',
        '1|Two|two|NUM|_|Number=Plur;NumType=Card|_|_|_|_',
      ],
      ...['2|cats|cat|NOUN|_|Number=Plur|_|_|_|SpaceAfter=No', '3|.|.|PUNCT|_|_|_|_|_|_', ''],
      ...['# sent_id = 2', '# text = Blorst 5%!', '1|Blorst|Blorst|X|_|_|_|_|_|Source=unknown'],
      ...[
        '2|5|5|NUM|_|_|_|_|_|SpaceAfter=No',
        '3|%|%|SYM|_|_|_|_|_|SpaceAfter=No',
        '4|!|!|PUNCT|_|_|_|_|_|_',
        '',
      ],
      ...['# newpar', '# sent_id = 3', '# text = e-mail', '1|e-mail|e-mail|X|n_sg|_|_|_|_|_', ''],
    ),
  );
});

test.each(['tsv', 'conllu'])('%s is written before the input ends', async (format) => {
  const [stdin, stdout] = [new PassThrough(), capture()];
  const running = lemmata(`analyze en.lex --text --format ${format}`, { stdin, stdout });
  stdin.write('Two cats. Two\n');
  await until(() => stdout.text.includes('cat\t'));
  stdin.end();
  expect((await running).status).toBe(0);
});

test('a text with no end of sentence is cut between words, and loses none', async () => {
  const { stdout } = await lemmata('analyze en.lex --text --format conllu', { input: 'cats\n'.repeat(2500) });
  expect([stdout.match(/\tcat\t/g).length, stdout.match(/sent_id/g).length]).toEqual([2500, 3]);
});

test.each(['--format conllu', '--exact --ignore-diacritics'])('%s is wrong usage', async (flags) => {
  expect((await lemmata(`analyze en.lex cats ${flags}`)).status).toBe(2);
});

test('a line is answered when the input pauses, and not again', async () => {
  const [stdin, stdout] = [new PassThrough(), capture()];
  const running = lemmata('analyze en.lex --text', { stdin, stdout });
  stdin.write('two\n');
  await until(() => stdout.text);
  stdin.end('cats\n');
  await running;
  expect(stdout.text.match(/^\w+/gm)).toEqual(['two', 'cats']);
});

test('offsets count the text as given, on lines of any length', async () => {
  const input = `Two\r\n😀${' '.repeat(1_200_000)}cats. 25`;
  const { stdout } = await lemmata('analyze en.lex --text --format jsonl', { input });
  const rows = stdout.trim().split('\n').map(JSON.parse);
  expect(rows.map(({ start, end, sentence, upos }) => [input.slice(start, end), sentence, upos])).toEqual([
    ['Two', 0, 'NUM'],
    ['cats', 0, 'NOUN'],
    ['25', 1, 'NUM'],
  ]);
});

test('eval --text gives F1 scores, pairing the words of a multiword token by form', async () => {
  const row = (id, form, lemma, upos, feats = '_') =>
    `${[id, form, lemma, upos, '_', feats].join('\t')}${'\t_'.repeat(4)}\n`;
  await buildTable(
    'de',
    'im\tin\tADP|Words=in_dem\nin\tin\tADP\ndem\tder\tDET|Case=Acc,Dat\nHaus\tHaus\tNOUN|Number=Sing\n',
  );
  const input = [
    '# text = im Haus-Haus\n',
    ...[row('1-2', 'im', '_', '_'), row(1, 'in', 'in', 'ADP'), row(2, 'dem', 'der', 'DET', 'Case=Dat')],
    ...[row(3, 'Haus', 'Haus', 'NOUN'), row(4, '-', '-', 'PUNCT'), row(5, 'Haus', 'Haus', 'NOUN')],
    '\n# newpar\n',
    row(1, 'Haus', 'haus', 'NOUN', 'Gender=Neut|Number=Sing'),
  ].join('');
  const { stdout, status } = await lemmata('eval de.lex --text - --format json --min words=61', { input });
  const { measures } = JSON.parse(stdout);
  // Six words in the treebank, and four of ours.
  expect(Object.values(measures).map(({ percent }) => percent)).toEqual([100, 60, 40, 60, 40]);
  expect(measures.lemma.misses).toEqual([{ form: 'Haus', expected: 'haus', found: 'Haus', count: 1 }]);
  expect(status).toBe(1);
  const faulty = await lemmata('eval de.lex --text -', { input: input.replace('= im', '= am') });
  expect(faulty.stderr).toMatch(/<stdin>:2.*do not spell/);
});

test('--exact leaves a word only the readings of its very form', async () => {
  const { stdout } = await lemmata(['analyze', 'en.lex', '--text', '--exact', 'Two cats']);
  expect(stdout).toBe(tsv('Two|||unknown', 'cats|cat|NOUN;Number=Plur|dictionary'));
});
