import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const sortedLines = (text) => [...new Set(text.split('\n').filter(Boolean))].sort();
const table = (rows) => rows.map((row) => `${row.join('\t')}\n`).join('');
const range = (length, make) => Array.from({ length }, (_, index) => make(index));

function randomRows(count) {
  const stem = (index) => createHash('sha256').update(String(index)).digest('base64url').slice(0, 14);
  return range(count, (index) => [`${stem(index)}s`, stem(index), `T${index % 7}`]);
}

async function expectRoundTrip(rows) {
  await buildTable('words', table(rows));
  const { stdout } = await lemmata('dump words.lex');
  expect(stdout.split('\n').slice(0, -1).sort().join('\n')).toBe(sortedLines(table(rows)).join('\n'));
}

describe('the dump equals the input', () => {
  test('for forms of 1 to 300 letters that share nothing with their lemma', () =>
    expectRoundTrip(range(300, (index) => ['ž'.repeat(index + 1), 'q'.repeat(300 - index), 'X'])));

  test('for 70,000 tags', () =>
    expectRoundTrip(range(70_000, (index) => [`w${index % 997}s`, `w${index % 997}`, `T${index}`])));

  test('for 5,000 characters, some outside the BMP', () => {
    const character = (index) => String.fromCodePoint((index % 2 ? 0x4e00 : 0x20000) + index);
    return expectRoundTrip(
      range(5000, (index) => [character(index) + character(4999 - index), character(index), 'X']),
    );
  });

  test.each([
    [2 ** 8, 40],
    [2 ** 16, 7000],
  ])('past %i arcs', async (arcs, rows) => {
    await expectRoundTrip(randomRows(rows));
    expect(JSON.parse(readFileSync('words.report.json', 'utf8')).counts.arcs).toBeGreaterThan(arcs);
  });

  test('for words that mean something to programs', async () => {
    const words = [
      'null',
      'NaN',
      'constructor',
      '__proto__',
      '#',
      '"',
      'a b',
      'help',
      'true',
      '007',
      '1e3',
      '-',
      '--help',
    ];
    await expectRoundTrip(words.map((word) => [word, word, 'X']));
    const rows = table(words.map((word) => [word, word, 'X', 'dictionary']));
    const operands = [...words.slice(0, -1), '--', '--help'];
    expect((await lemmata(['analyze', 'words.lex', ...operands])).stdout).toBe(rows);
    expect((await lemmata('analyze words.lex', { input: words.join('\n') })).stdout).toBe(rows);
    expect((await lemmata('analyze words.lex --exact true')).stdout).toBe(tsv('true|true|X|dictionary'));
  });
});

test('rows shuffled, duplicated, split over files, piped or spilled give the same bytes', async () => {
  const rows = randomRows(900);
  const [shuffled] = fc.sample(fc.shuffledSubarray(rows, { minLength: rows.length }), {
    seed: 1,
    numRuns: 1,
  });
  await buildTable('plain', table(rows));
  writeFiles({ 'a.tsv': table(shuffled.slice(0, 600)), 'b.tsv': table(shuffled.slice(300)) });
  await lemmata('build b.tsv a.tsv --out split.lex');
  await lemmata('build - --out piped.lex', { input: table(shuffled) });
  expect((await lemmata('build plain.tsv --out spilled.lex --memory 1K')).stderr).toMatch(/^spilled /m);
  for (const name of ['split', 'piped', 'spilled'])
    for (const ending of ['.lex', '.lex.zst'])
      expect(readFileSync(name + ending).equals(readFileSync(`plain${ending}`))).toBe(true);
  expect(readFileSync('piped.report.json', 'utf8')).toBe(readFileSync('plain.report.json', 'utf8'));
});

test('a dump with weights builds the same file again', async () => {
  const columns = ['--columns', 'form,lemma,tag,weight'];
  await buildTable('first', tsv('saw|saw|N|1', 'saw|see|V|5', 'seen|see|V|0'), ...columns);
  await buildTable('second', (await lemmata('dump first.lex --weights')).stdout, ...columns);
  expect(readFileSync('second.lex')).toEqual(readFileSync('first.lex'));
});

describe('sources', () => {
  const buildFrom = (input, options = '') => lemmata(`build - --out words.lex${options}`, { input });

  test('no rows at all is an error that says so', async () => {
    expect(await buildFrom('\n')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/no (rows|entries)/),
    });
  });

  test('all faulty rows are shown in one run, each with its line, its text and a hint', async () => {
    writeFiles({ 'words.tsv': tsv('cats|cat|N', 'dogs dog N', 'oxen||ox|N', 'mice||N', 'men|man|N') });
    const { status, stderr } = await lemmata('build words.tsv');
    const faults = [
      ...stderr.matchAll(/^words\.tsv:(\d+)[:\d]*: error: .+\n +\d+ \| (.+)\n(?:.+\^\n)? {2}\S.+/gm),
    ];
    expect(status).toBe(1);
    expect(faults.map(([, line, text]) => `${line} ${text}`)).toEqual([
      '2 dogs dog N',
      '3 oxen→→ox→N',
      '4 mice→→N',
    ]);
  });

  test('faulty rows are shown up to a cap', async () => {
    const { status, stderr } = await buildFrom(tsv('cats|cat|N') + 'dogs dog N\n'.repeat(5000));
    expect(status).toBe(1);
    expect(stderr.match(/dogs dog N/g).length).toBe(50);
  });

  test('the summary labels a sample row, so that swapped columns show', async () => {
    const row = tsv('cat|cats|N');
    expect((await buildFrom(row)).stderr).toContain('form "cat", lemma "cats", tag "N"');
    expect((await buildFrom(row, ' --columns lemma,form,tag')).stderr).toContain(
      'form "cats", lemma "cat", tag "N"',
    );
  });

  test('a code page is decoded on request, and otherwise refused by line', async () => {
    const input = Buffer.from(tsv('psi|pes|N', '\x9eeny|\x9eena|N'), 'latin1');
    expect((await buildFrom(input)).stderr).toMatch(/:2\b.*error[^]*--encoding/);
    await buildFrom(input, ' --encoding windows-1250');
    expect((await lemmata('dump words.lex')).stdout).toBe(tsv('psi|pes|N', 'ženy|žena|N'));
  });
});
