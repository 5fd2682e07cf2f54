import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { openFile } from '@lemmata/runtime/node';
import { Overlay } from '@lemmata/runtime/overlay';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const WORDS = tsv('ox|ox|SG', 'oxes|ox|PL', 'cat|cat|SG', 'cats|cat|PL', 'cats|cat|V');
const HEADER = 'action\tform\tlemma\ttag\tweight\tplaces\n';
const USER = HEADER + tsv('add|oxen|ox|PL||', 'remove|oxes|ox|PL||');
const out = async (argv, options?) => {
  const { status, stdout, stderr } = await lemmata(argv, options);
  expect([status, status && stderr]).toEqual([0, 0]);
  return stdout;
};

beforeEach(() => buildTable('en', WORDS));

test('overlay edits a user dictionary, and the query commands follow it', async () => {
  for (const change of ['add oxen ox PL', 'remove oxes', 'like blog cat PL'])
    await out(`overlay en.lex user.tsv ${change}`);
  expect(await out('analyze en.lex --overlay user.tsv --exact oxen oxes blogs')).toBe(
    tsv('oxen|ox|PL|user', 'oxes|||unknown', 'blogs|blog|PL|user'),
  );
  expect(await out('generate en.lex --overlay user.tsv ox')).toBe(tsv('ox|ox|SG', 'oxen|ox|PL'));
  await out(['overlay', 'en.lex', 'user.tsv', 'revert', '', 'blog']);
  expect(readFileSync('user.tsv', 'utf8')).toBe(USER);
});

test.each([
  ['user.tsv remove dogs', 1, 'no reading matches'],
  ['user.tsv like blog dog', 1, '"dog" is no lemma'],
  ['user.tsv add oxen', 2, 'add takes FORM LEMMA [TAG]'],
  ['add oxen ox', 2, "name the user dictionary's file"],
  ['en.tsv add oxen ox', 1, 'saving would lose them'],
])('overlay %s fails and writes nothing', async (change, status, message) => {
  writeFiles({ 'user.tsv': USER });
  expect(await lemmata(`overlay en.lex ${change}`)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(['user.tsv', 'en.tsv'].map((file) => readFileSync(file, 'utf8'))).toEqual([USER, WORDS]);
});

test('the sources and a saved overlay compile to a lexicon that answers as the overlay does', async () => {
  const sources = [{ path: 'en.tsv' }, { path: 'parts.tsv' }];
  const manifest = (...more) =>
    JSON.stringify({ sources: [...sources, ...more], compounds: { first: ['SG'] } });
  writeFiles({ 'parts.tsv': `${HEADER}add\tcatty\tcat\tX\t\tfirst\n`, 'lexicon.json': manifest() });
  await out('build . --out base.lex');
  const user = new Overlay(await openFile('base.lex'));
  user.replace({ form: 'oxes' }, { form: 'oxen' });
  user.addLike('dog', 'cat');
  user.remove({ form: 'cats' });
  const odd = ['"a"', '"', '# x', 'form', '=1'].map((form) => ({ form, lemma: form, tag: '"A,B"' }));
  user.add([{ form: 'cats', lemma: 'cat', tag: 'V' }, { form: 'ox', lemma: 'Oxford', tag: '' }, ...odd]);
  writeFiles({ 'user.tsv': user.toTsv(), 'lexicon.json': manifest({ path: 'user.tsv' }) });
  await out('build . --out all.lex');
  await out('verify all.lex .');

  const all = await openFile('all.lex');
  const words = [
    'ox',
    'oxes',
    'oxen',
    'cats',
    'dogs',
    'dogtycats',
    'dogoxen',
    ...odd.map(({ form }) => form),
  ];
  const answers = (lexicon) =>
    words.map((word) => [
      lexicon.analyze(word, { guess: false }).map(({ lemma, tag, parts }) => [lemma, tag, parts]),
      lexicon.generate(word).map(Object.values).sort(),
    ]);
  expect(all.split('dogtycats')).toEqual([['dogty', 'cats']]);
  expect(answers(all)).toEqual(answers(user));
});

test.each([
  ['as saved', USER],
  ['in UTF-16 with CRLF', Buffer.from(`\ufeff${USER.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['with semicolons', USER.replaceAll('\t', ';')],
  ['in gzip', gzipSync(USER)],
])('a user dictionary %s is recognised, from a file and from a pipe', async (_, content) => {
  writeFiles({ 'user.tsv': content });
  await out('build user.tsv en.tsv --out a.lex');
  await out('build en.tsv - --out b.lex', { input: content });
  for (const lexicon of ['a.lex', 'b.lex', 'en.lex --overlay user.tsv'])
    expect(await out(`analyze ${lexicon} --exact oxen oxes`)).toMatch(
      /^oxen\tox\tPL\t\w+\noxes\t+unknown\n$/,
    );
});

test('faulty rows are reported together, by line', async () => {
  writeFiles({ 'user.tsv': HEADER + tsv('drop|a|a|X||', 'add|b||X||', 'add|c|c|X|1.5|') });
  for (const argv of ['build en.tsv user.tsv --out a.lex', 'analyze en.lex --overlay user.tsv ox']) {
    const { status, stderr } = await lemmata(argv);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /user.tsv:2: .*add or remove[^]*user.tsv:3: .*lemma is missing[^]*user.tsv:4: .*whole number/,
    );
  }
});

test('changes that are made at once are all saved', async () => {
  const forms = ['a', 'b', 'c', 'd'];
  await Promise.all(forms.map((form) => out(`overlay en.lex together.tsv add ${form} ${form} X`)));
  expect(await out('analyze en.lex --overlay together.tsv --exact a b c d')).toBe(
    tsv(...forms.map((form) => `${form}|${form}|X|user`)),
  );
});

test.each(['150000000', '1e300'])(
  "compiled in, a user's readings come before one of the weight %s",
  async (weight) => {
    writeFiles({
      'heavy.tsv': tsv(`left|leave|V|${weight}`),
      'user.tsv': HEADER + tsv('add|left|left|A|-100000000|', 'add|left|left|N|-99999999|'),
    });
    await out('build heavy.tsv user.tsv --out a.lex');
    expect(await out('analyze a.lex left')).toBe(
      tsv('left|left|N|dictionary', 'left|left|A|dictionary', 'left|leave|V|dictionary'),
    );
  },
);
