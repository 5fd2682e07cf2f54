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
