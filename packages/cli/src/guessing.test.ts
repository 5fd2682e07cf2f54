import { isHeldOut } from '@lemmata/evaluate';
import { inflected, stems } from '@lemmata/runtime/testing/guessing';
import { buildTable, lemmata, tsv, useScratchFolder, writeFiles } from '#testing/command';

useScratchFolder();

const rows = inflected(stems(200), '_n|_n|N', '_ns|_n|NS');
const table = tsv(...rows);

describe('guess', () => {
  it('gives scored rows, and says when it has none', async () => {
    await buildTable('words', table);
    const { stdout } = await lemmata('guess words.lex --limit 1', { input: 'zins\n123\n' });
    expect(stdout).toBe('zins\tzin\tNS\tguess\t0.970\n123\t\t\tunknown\t\n');
    const all = JSON.parse((await lemmata('guess words.lex zins --endings all --format jsonl')).stdout);
    expect(all.analyses.map(({ lemma }) => lemma)).toEqual(['zin', 'zins']);
  });

  it('is left out of analyze by --no-guess', async () => {
    await buildTable('words', table);
    expect((await lemmata('analyze words.lex zins --first')).stdout).toBe('zins\tzin\tNS\tguess\n');
    expect((await lemmata('analyze words.lex zins --no-guess')).stdout).toBe('zins\t\t\tunknown\n');
  });

  it('refuses a file without the guesser', async () => {
    await buildTable('words', table, '--without', 'guesser');
    expect(await lemmata('guess words.lex zins')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('without the guesser'),
    });
  });
});

describe('a guesser-only file', () => {
  it('is verified form by form, with the readings that it lost or gained', async () => {
    await buildTable('words', tsv(...rows, 'ox|ox|N', 'ox|ox|V'), '--guesser-only');
    expect((await lemmata('verify words.lex words.tsv')).stdout).toContain('by analyze: 402 entries');
    writeFiles({ 'other.tsv': tsv(...rows, 'ox|ox|N', 'oxen|ox|NS') });
    const { status, stderr } = await lemmata('verify words.lex other.tsv');
    expect(status).toBe(1);
    expect(stderr).toContain('missing from the file: form "oxen"');
    expect(stderr).toContain('missing from the sources: form "ox", lemma "ox", tag "V"');
  });

  it('is refused by the commands that need a dictionary', async () => {
    await buildTable('words', table, '--guesser-only');
    for (const command of [
      'dump words.lex',
      'analyze words.lex x --exact',
      'generate words.lex x',
      'segment words.lex x',
      'derive words.lex x',
      'diff words.lex words.lex',
    ])
      expect(await lemmata(command)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('needs a dictionary'),
      });
  });

  it('comes from the manifest, unless a flag says otherwise, and meets expect.tsv', async () => {
    const manifest = JSON.stringify({ guesser: { only: true }, sources: [{ path: 'words.tsv' }] });
    writeFiles({
      'x/lexicon.json': manifest,
      'x/words.tsv': table,
      'x/expect.tsv': tsv('bababans|bababan|NS', '!zins||'),
    });
    expect((await lemmata('build x')).stderr).toMatch(/pruned .*% gone[^]*minimised .*% gone/);
    expect((await lemmata('build x --no-guesser-only')).stderr).toMatch(/guesser +\d+ endings/);
  });
});

it.each([
  ['build words.tsv --confidence 0.5', 'needs --guesser-only'],
  ['build words.tsv --guesser-only --confidence 50', 'from 0 to 1'],
  ['build words.tsv --guesser-only --pruning 2', 'does not go with'],
  ['build words.tsv --guesser-only --without guesser', 'does not go with'],
  ['build words.tsv --pruning much', 'takes a number'],
  ['eval words.lex text.conllu --pruning 2', 'needs --held-out'],
  ['eval --held-out words.lex', 'name the sources'],
  ['eval --held-out words.tsv --min known=9', 'first-reading'],
])('refuses %s', async (command, message) => {
  writeFiles({ 'words.tsv': table });
  expect(await lemmata(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

describe('eval --held-out', () => {
  it('picks lemmas by the FNV-1a hash of their UTF-8', () => {
    // The published hashes of "a" and "foobar" are 3,826,002,220 and 3,214,735,720; that of "b" is 3,876,335,077.
    expect(['a', 'foobar', 'b'].map(isHeldOut)).toEqual([true, true, false]);
  });

  const held = stems(200).filter((stem) => isHeldOut(`${stem}n`)).length;
  // Both lemmas are held out. Another lemma has the form "bababan", and no other the edit of "foobaz".
  const extra = tsv('bababan|a|N', 'foobaz|foobar|N');

  it.each([[[]], [['--guesser-only']]])(
    'guesses the held-out forms that the rest lacks %j',
    async (flags) => {
      writeFiles({ 'words.tsv': table + extra });
      const { stdout } = await lemmata(['eval', '--held-out', 'words.tsv', '--format', 'json', ...flags]);
      const { lemmas, forms, measures } = JSON.parse(stdout);
      expect(held).toBeGreaterThan(2);
      expect({ lemmas, forms }).toEqual({ lemmas: held + 2, forms: 2 * held + 1 });
      expect(Object.values(measures).map(({ hits }) => hits)).toEqual([2 * held, 2 * held, 2 * held]);
      expect(measures['first-lemma'].misses).toEqual([
        { form: '-az', expected: '-ar', found: '-az', count: 1 },
      ]);
    },
  );

  it('fails below a threshold, and when nothing is held out', async () => {
    writeFiles({ 'words.tsv': table + extra, 'few.tsv': tsv('b|b|N') });
    expect((await lemmata('eval --held-out words.tsv --min first-reading=80')).status).toBe(0);
    expect(await lemmata('eval --held-out words.tsv --min first-reading=100')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('below the required 100%'),
    });
    expect(await lemmata('eval --held-out few.tsv')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no unknown form'),
    });
  });
});
