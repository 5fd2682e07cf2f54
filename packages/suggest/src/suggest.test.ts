import { readFileSync, utimesSync } from 'node:fs';
import { isHeldOut } from '@lemmata/evaluate';
import { lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';
import { GRAMMAR_PROJECT, TRIPLE_PROJECT } from '#testing/growing';

useScratchFolder();

async function suggest(project, text, ...options) {
  writeFiles({ ...project, 'text.txt': text });
  const { status, stdout, stderr } = await lemmata([
    'suggest',
    'x',
    'text.txt',
    '--format',
    'jsonl',
    ...options,
  ]);
  expect([status, stderr]).toEqual([0, expect.stringContaining('unknown word')]);
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

const entriesFor = async (project, text) =>
  (await suggest(project, text))[0].proposals.map(({ entry }) => entry);
const counts = async (text, ...options) =>
  (await suggest(GRAMMAR_PROJECT, text, ...options)).map(({ word, count }) => `${word} ${count}`);

describe('proposals from a grammar', () => {
  test.each([
    ['a plain ending', 'lampami', 'noun "lampa"'],
    ['an inflectional prefix', 'nemodrého', 'adjective "modrý"'],
    ['an alternation at the boundary', 'louce', 'noun "louka"'],
    ['an archiphoneme in the root', 'kolem', 'hard "k&uo;l" = "kůl"'],
  ])('%s is undone', async (_, word, entry) => {
    expect(await entriesFor(GRAMMAR_PROJECT, word)).toContain(entry);
  });

  test('every proposal generates its word', async () => {
    const results = await suggest(GRAMMAR_PROJECT, 'loukě\nlouce\nkůlem\nnemodrého\n', '--forms');
    expect(results.flatMap(({ proposals }) => proposals).length).toBeGreaterThan(4);
    for (const { word, proposals } of results)
      for (const { forms } of proposals) expect(forms.map(({ form }) => form)).toContain(word);
    expect(await entriesFor(GRAMMAR_PROJECT, 'loukě')).not.toContain('noun "louka"');
  });

  test('a second form decides, and the entry that explains both comes first for both', async () => {
    for (const [other, entry] of [
      ['lampami', 'noun "lampa"'],
      ['lampem', 'hard "lamp"'],
    ])
      for (const { proposals } of await suggest(GRAMMAR_PROJECT, `lampy\n${other}\n`))
        expect([proposals[0].entry, proposals[0].explains.sort()]).toEqual([entry, [other, 'lampy']]);
  });

  test('the order of the entries changes nothing', async () => {
    const [head, words] = GRAMMAR_PROJECT['x/x.mm'].split('@ Lexicon\n');
    const reversed = {
      ...GRAMMAR_PROJECT,
      'x/x.mm': `${head}@ Lexicon\n${words.split('\n').reverse().join('\n')}`,
    };
    expect(await suggest(reversed, 'lampy\nkolem')).toEqual(await suggest(GRAMMAR_PROJECT, 'lampy\nkolem'));
  });

  test('TSV has a row a proposal, and one for a word without any', async () => {
    const long = 'x'.repeat(200);
    writeFiles(GRAMMAR_PROJECT);
    const { stdout, stderr } = await lemmata('suggest x - --limit 1', { input: `lampami\t3\n${long}\t1\n` });
    expect(stdout).toMatch(
      new RegExp(`^lampami\t3\t1\t[01]\\.\\d{3}\tlampa\tnoun "lampa"\tlampami\n${long}\t1\t{5}\n$`),
    );
    expect(stderr).toBe('2 unknown words, 1 of them without a proposal\n');
  });
});

describe('proposals from triples', () => {
  test('name a model word, through a prefix and a changed stem', async () => {
    expect(await entriesFor(TRIPLE_PROJECT, 'gelacht')).toContain('"lachen" like "machen"');
    expect(await entriesFor(TRIPLE_PROJECT, 'Träume')).toContain('"Traum" like "Baum"');
  });

  test('--forms writes triples that build', async () => {
    writeFiles(TRIPLE_PROJECT);
    const { stdout } = await lemmata('suggest x/x.tsv - --limit 1 --forms', { input: 'gelacht\nlache\n' });
    expect(stdout.split(/^/m).sort().join('')).toBe(
      tsv('gelacht|lachen|PTCP', 'lache|lachen|1SG', 'lachen|lachen|INF'),
    );
    expect((await lemmata('build - --out new.lex', { input: stdout })).status).toBe(0);
  });
});

describe('unknown words', () => {
  test('of running text come by frequency, with a context, and without numbers or marks', async () => {
    const results = await suggest(GRAMMAR_PROJECT, 'Žena, lampa: 12 constructor (lampa) x2 a.cz!');
    expect(results.map(({ word, count }) => [word, count])).toEqual([
      ['lampa', 2],
      ['constructor', 1],
    ]);
    expect(results[0].context).toContain('Žena, lampa: 12');
  });

  test('a clitic is no part of the unknown word', async () => {
    const project = { ...GRAMMAR_PROJECT };
    project['x/x.mm'] += `NOUN "l'" (proclitic) "-li" (enclitic)\n`;
    const results = await suggest(project, "Žena l’lampa, L'lampa-li l'ryba lampa-mapa.");
    expect(results.map(({ word, count }) => `${word} ${count}`)).toEqual(['lampa 2', 'lampa-mapa 1']);
  });

  test('a capital counts only inside a sentence', async () => {
    expect(await counts('Lampa žena lampa LAMPA. Žena Hana hana.')).toEqual(['lampa 3', 'Hana 1', 'hana 1']);
    expect(await entriesFor(GRAMMAR_PROJECT, 'Lampami žena.')).toContain('noun "lampa"');
  });

  test.each([
    'lampa\t2\nmapa\t7\n',
    'word,count\r\nlampa,2\r\n"mapa",7\r\n',
    'A title\n\nCount ; Note ; Word\n2.0;"a;b";lampa\n7;;mapa\n',
    '# A comment\nlampa 2\nmapa 7\n',
    '      2 lampa\n      7 mapa\n',
    `${'lampa\n'.repeat(2)}${'mapa\n'.repeat(7)}`,
  ])('a list is read with its counts: %j', async (list) => {
    expect(await counts(list)).toEqual(['mapa 7', 'lampa 2']);
  });

  test('a count that is no number is refused', async () => {
    writeFiles(GRAMMAR_PROJECT);
    const { stderr } = await lemmata('suggest x -', { input: 'word,count\n\nlampa,n/a\n' });
    expect(stderr).toContain('<stdin>:3: error: expected a number as the count, found n/a');
  });

  test('--words takes each line whole', async () => {
    expect(await counts('<img src=x>\n', '--words')).toEqual(['<img src=x> 1']);
  });
});

test('--lang uses the built file only while no source is newer', async () => {
  writeFiles({
    'lexicons/x/x.mm': GRAMMAR_PROJECT['x/x.mm'],
    'lexicons/x/lexicon.json': GRAMMAR_PROJECT['x/lexicon.json'],
  });
  await lemmata('build --lang x');
  writeFiles({ 'lexicons/x/x.mm': `${readFileSync('lexicons/x/x.mm')}noun "lampa"\n` });
  const unknownAt = async (seconds) => {
    utimesSync('lexicons/x/x.mm', seconds, seconds);
    return (await lemmata('suggest --lang x -', { input: 'lampami' })).stderr;
  };
  expect(await unknownAt(0)).toBe('1 unknown word\n');
  expect(await unknownAt(Date.now() / 1000 + 60)).toBe('0 unknown words\n');
});

test.each([
  ['suggest x', 2, 'and then a text'],
  ['suggest x.lex text.txt', 2, '--compiled x.lex'],
  ['suggest x absent.txt', 1, 'no such file'],
  ['suggest x - --limit 0', 2, '1 to 100'],
  ['eval --suggestions x', 2, 'needs --held-out'],
])('%s is refused', async (command, status, message) => {
  writeFiles(GRAMMAR_PROJECT);
  expect(await lemmata(command)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

describe('eval --held-out --suggestions', () => {
  const lemmas = [...'bdfhlmprstvz'].flatMap((first) => [...'bdflmptv'].map((last) => `${first}o${last}`));
  const held = lemmas.filter(isHeldOut);

  async function measures(paradigmOf) {
    const [head] = GRAMMAR_PROJECT['x/x.mm'].split('@ Lexicon');
    const words = lemmas.map((lemma) => `${paradigmOf(lemma)} "${lemma}"`);
    writeFiles({ 'x.mm': `${head}@ Lexicon\n${words.join('\n')}` });
    const { stdout } = await lemmata('eval --held-out --suggestions x.mm --format json');
    return Object.values<any>(JSON.parse(stdout).measures).map(({ hits, total }) => [hits, total]);
  }

  test('finds regular entries', async () => {
    expect(held.length).toBeGreaterThan(1);
    expect(await measures(() => 'hard')).toEqual(Array(6).fill([held.length, held.length]));
  });

  test('learns nothing from the held-out entries, and wants exactly their forms', async () => {
    const scores = await measures((lemma) => (isHeldOut(lemma) ? 'hard[Sing]' : 'hard'));
    expect(scores).toEqual(Array(6).fill([0, held.length]));
  });
});
