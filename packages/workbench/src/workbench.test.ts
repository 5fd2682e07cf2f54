import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { CACHE_FOLDER, loadProject } from '@lemmata/project';
import { openGrowingLexicon } from '@lemmata/suggest';
import { capture, lemmata, until, useScratchFolder, writeFiles } from '#testing/command';
import { GRAMMAR_PROJECT, TRIPLE_PROJECT, YIELDING_PROJECT } from '#testing/growing';

useScratchFolder();

let stop = async () => {};
let url;
afterEach(() => stop());

async function start(files = {}, source = 'x', reading = '--words') {
  await stop();
  writeFiles(files);
  const [stdout, controller] = [capture(), new AbortController()];
  const running = lemmata(['workbench', source, 'text.txt', reading], {
    stdout,
    signal: controller.signal,
  });
  let ended;
  running.then((result) => (ended = result));
  stop = async () => (controller.abort(), void (await running));
  await until(() => stdout.text || ended);
  expect(ended).toBeUndefined();
  url = stdout.text.trim();
  return ask('start');
}

function send(path, { body = '{}', method = 'POST', ...headers } = {}) {
  return new Promise<any>((resolve, reject) => {
    const options = { method, agent: false, headers: { 'content-type': 'application/json', ...headers } };
    const sending = request(url + path, options, async (response) => {
      resolve({ status: response.statusCode, text: Buffer.concat(await response.toArray()).toString() });
    });
    sending.on('error', reject).end(method === 'POST' ? body : undefined);
  });
}

const ask = async (action, input = {}) =>
  JSON.parse((await send(`api/${action}`, { body: JSON.stringify(input) })).text);
const accept = (word, entry, clears = 'all') => ask('accept', { word, entry, clears });
const LAMP = { ...GRAMMAR_PROJECT, 'text.txt': 'lampy\t3\nlampami\t2\nkolem\t1\n' };

async function built(...sources) {
  expect(await lemmata(['build', ...sources, '--out', 'out/x.lex', '--quiet'])).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  return (await lemmata('dump out/x.lex')).stdout;
}

test.each([
  ['all', ['lampami', 'lampy']],
  ['this', ['lampy']],
  ['none', []],
])('accepting and clearing %s survives a restart', async (clears, cleared) => {
  await start(LAMP);
  expect((await accept('lampy', 'noun "lampa"', clears)).cleared.sort()).toEqual(cleared);
  await ask('skip', { word: 'kolem' });
  const { progress, words } = await start();
  expect([progress.cleared.sort(), progress.skipped, words.length]).toEqual([cleared, ['kolem'], 3]);
});

test('only its own file is written, a build reads that, and undoing restores it', async () => {
  await start(LAMP);
  await ask('skip', { word: 'kolem' });
  const before = readFileSync('x/workbench.mm', 'utf8');
  await accept('lampy', 'noun "lampa"');
  expect(
    readdirSync('x')
      .filter((name) => name !== CACHE_FOLDER)
      .sort(),
  ).toEqual(['lexicon.json', 'workbench.mm', 'x.mm']);
  for (const [path, text] of Object.entries(LAMP)) expect(readFileSync(path, 'utf8')).toBe(text);
  expect(await built('x')).toContain('lampám\tlampa\t');
  expect((await lemmata('suggest x text.txt')).stderr).toBe('1 unknown word\n');

  await start();
  expect(await ask('undo')).toMatchObject({ undone: { word: 'lampy' }, cleared: [], skipped: ['kolem'] });
  expect(readFileSync('x/workbench.mm', 'utf8')).toBe(before);
  await ask('undo');
  expect(await ask('undo')).toEqual({ message: 'there is nothing to undo' });
  expect(await built('x')).not.toContain('lampa');
});

test('an entry accepted twice is written once', async () => {
  await start(LAMP);
  await accept('lampy', 'noun "lampa"', 'none');
  expect(await accept('lampami', 'noun "lampa"')).toMatchObject({ entryCount: 1, cleared: { length: 2 } });
});

test('an accepted entry counts at once, with the words derived from it', async () => {
  await start({ ...GRAMMAR_PROJECT, 'text.txt': 'dáši\ndášinem\n' });
  expect(await ask('explain', { word: 'dášinem' })).toEqual([]);
  expect((await accept('dáši', 'soft "dáša"')).cleared.sort()).toEqual(['dáši', 'dášinem']);
  const position = { file: 'x/workbench.mm', line: 4 };
  expect(await ask('explain', { word: 'dášinem' })).toMatchObject([
    { lemma: 'dášin', explanation: { entry: { position } } },
  ]);
  expect((await ask('explain', { word: 'Ruce' }))[0].explanation.changes[0].rule).toBe('soften');
});

test('what an editor adds is kept, whatever it saves the file as', async () => {
  await start(LAMP);
  await accept('lampy', 'noun "lampa"');
  const edited = `${readFileSync('x/workbench.mm', 'utf8')}hard "kol"`.replaceAll('\n', '\r\n');
  writeFileSync('x/workbench.mm', `\ufeff${edited}`, 'utf16le');
  expect((await ask('skip', { word: 'lampy' })).cleared).toContain('kolem');
  await ask('undo');
  expect(await ask('undo')).toMatchObject({ cleared: ['kolem'], entryCount: 1 });
  expect(await built('x')).toContain('kolem\tkol\t');
});

const edit = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));

describe('undo removes only what it wrote', () => {
  test('after an entry that was accepted twice, and so written once', async () => {
    await start(LAMP);
    await accept('lampy', 'noun "lampa"', 'none');
    await accept('lampami', 'noun "lampa"');
    appendFileSync('x/workbench.mm', 'noun "zebra"\n');
    expect(await ask('undo')).toMatchObject({
      undone: { word: 'lampami' },
      entryCount: 2,
      isEntryKept: false,
    });
  });

  test.each([
    ['put above it', 'noun "zebra"\nnoun "lampa"', 'noun "zebra"\n', false],
    ['put in its place', 'noun "zebra"', 'noun "zebra"\n', true],
    ['made of it', 'noun "lampa" (3)', 'noun "lampa" (3)\n', true],
  ])('and keeps an entry that an editor has %s', async (_, edited, left, isEntryKept) => {
    await start(LAMP);
    await accept('lampy', 'noun "lampa"');
    edit('x/workbench.mm', 'noun "lampa"', edited);
    expect(await ask('undo')).toMatchObject({ isEntryKept });
    expect(readFileSync('x/workbench.mm', 'utf8').split('@ Lexicon\n')[1]).toBe(left);
  });

  test('and keeps a row that an editor has added to the same lemma', async () => {
    await start({ ...TRIPLE_PROJECT, 'text.txt': 'lache\n' });
    await accept('lache', '"lachen" like "machen"');
    appendFileSync('x/workbench.tsv', 'lachst\tlachen\t2SG\n');
    await ask('undo');
    expect(readFileSync('x/workbench.tsv', 'utf8')).toMatch(/tag\nlachst\tlachen\t2SG\n$/);
  });

  test('in a file of version 0.1, whose comments do not say what they wrote', async () => {
    const comment = (word) => `; accepted for "${word}", clearing all\n`;
    await start({
      ...LAMP,
      'x/workbench.mm': `@ Lexicon\n${comment('lampy')}noun "lampa"\n${comment('lampami')}noun "zebra"\n`,
    });
    await ask('undo');
    await ask('undo');
    expect(readFileSync('x/workbench.mm', 'utf8')).toBe('@ Lexicon\nnoun "zebra"\n');
  });

  test('while another workbench writes to the same file', async () => {
    await start(LAMP);
    const other = await openGrowingLexicon(await loadProject(['x']), {});
    const decision = { action: 'accepted', word: 'kolem', clears: 'all' };
    await Promise.all([
      accept('lampy', 'noun "lampa"'),
      other.accept(decision, other.notation.read('hard "kol"'), 'all', []),
    ]);
    await other.journal.append({ action: 'skipped', word: 'lampami' });
    expect((await ask('start')).progress.entryCount).toBe(2);
    expect(await ask('undo')).toMatchObject({ undone: { word: 'lampy' }, cleared: ['kolem'] });
    expect(await ask('undo')).toEqual({ message: 'there is nothing to undo' });
  });
});

describe('where the lemma is listed already', () => {
  const formsOf = (readings) => readings.map(({ form }) => form).sort();
  const builtForms = async (lemma) =>
    [...new Set((await built('x')).match(new RegExp(`^\\S+(?=\t${lemma}\t)`, 'gm')))].sort().join(' ');
  const files = { ...YIELDING_PROJECT, 'text.txt': 'vrbami\n' };

  test('a proposal says so, with the forms that it would add and lose', async () => {
    await start(files);
    const { listing } = (await ask('propose', { word: 'vrbami' })).find(
      ({ entry }) => entry === 'noun "vrba"',
    );
    expect([listing.lemmas, listing.mayReplace]).toEqual([['vrba'], true]);
    expect([formsOf(listing.added), formsOf(listing.lost)]).toEqual([
      ['vrbami', 'vrbám'],
      ['vrbama', 'vrbom'],
    ]);
    expect((await ask('preview', { entry: 'soft "žena"' })).listing).toMatchObject({
      added: [{ form: 'ženi' }],
      mayReplace: false,
      lost: [],
    });
    expect((await ask('preview', { entry: 'noun "lampa"' })).listing).toBeUndefined();
  });

  test.each([
    [undefined, 'vrba vrbama vrbami vrbom vrbou vrby vrbám vrbě'],
    ['word', 'vrba vrbama vrbami vrbom vrbou vrby vrbě'],
    ['replacement', 'vrba vrbami vrbou vrby vrbám vrbě'],
  ])('accepting with adds: %s gives %s, until it is undone', async (adds, forms) => {
    await start(files);
    const before = await built('x');
    expect(await ask('accept', { word: 'vrbami', entry: 'noun "vrba"', clears: 'all', adds })).toMatchObject({
      cleared: ['vrbami'],
    });
    expect(await builtForms('vrba')).toBe(forms);
    await ask('skip', { word: 'other' });
    await start();
    expect([(await ask('undo')).undone.word, (await ask('undo')).undone.word]).toEqual(['other', 'vrbami']);
    expect(await built('x')).toBe(before);
  });

  test('a word that a derivation makes keeps its forms too', async () => {
    await start({ ...GRAMMAR_PROJECT, 'text.txt': 'gejšinu\n' });
    await accept('gejšinu', 'hard "gejšin" { Ins Sing "u" }');
    expect(await builtForms('gejšin')).toBe('gejšin gejšinem gejšinu gejšiny');
  });
});

test('names and abbreviations are marked, and a word is rated by the forms that the text has of it', async () => {
  const text = 'Žena lampy, ryba lampami a lampou. Strom tzv. hrad NATO ryba Smith žena xq hrad.\n';
  const { words } = await start({ ...GRAMMAR_PROJECT, 'text.txt': text }, 'x', '--no-words');
  expect(words.filter(({ isName }) => isName).map(({ word }) => word)).toEqual(['NATO', 'Smith', 'tzv']);
  expect(await ask('rate', { words: ['lampami', 'Smith'] })).toEqual([
    { isConfident: true, hasOtherForms: true },
    { isConfident: false, hasOtherForms: false },
  ]);
});

test('a proposal that lacks a form which the text has of its lemma ranks lower', async () => {
  const proposalsWith = async (text) => {
    await start({ ...YIELDING_PROJECT, 'text.txt': text });
    return (await ask('propose', { word: 'dášami' })).filter(({ lemma }) => lemma === 'dáša');
  };
  expect((await proposalsWith('dášami\n')).map(({ entry }) => entry)).toEqual(['soft "dáša"', 'noun "dáša"']);
  expect(await proposalsWith('dášami\ndášě\n')).toMatchObject([
    { entry: 'noun "dáša"', misses: [] },
    { misses: ['dášě'] },
  ]);
});

test('a faulty entry and a failed write are reported, and nothing is saved', async () => {
  await start(LAMP);
  expect((await accept('lampy', 'nuon "lampa"')).remedy).toContain('noun');
  expect((await accept('lampy', 'noun "lamp"')).message).toContain('no forms');
  expect((await accept('lampy', 'noun "lampa"\n#include "x"')).message).toContain('expected');
  mkdirSync('x/workbench.mm');
  expect((await accept('lampy', 'noun "lampa"')).message).toContain('folder');
  rmSync('x/workbench.mm', { recursive: true });
  expect((await ask('start')).progress).toMatchObject({ entryCount: 0, cleared: [] });
});

test('a corrected cell finds the entries that match, or else becomes an exception', async () => {
  await start(LAMP);
  const cell = { tag: 'NOUN|Case=Dat|Number=Sing', features: ['Case=Dat', 'Number=Sing'] };
  const entriesWith = async (...forms) =>
    (
      await ask('match', { word: 'lampy', entry: 'noun "lampa"', corrections: [{ ...cell, forms }] })
    ).views.map(({ entry }) => entry);
  expect(await entriesWith('lampi')).toEqual(['soft "lampa"']);
  expect(await entriesWith()).toContain('hard "lamp"');
  expect(await entriesWith('lamp"x')).toEqual(['noun "lampa" { Case=Dat Number=Sing ="lamp\\"x" }']);
});

describe.each([
  ['a grammar', GRAMMAR_PROJECT],
  ['triples', TRIPLE_PROJECT],
])('in %s', (_, project) => {
  test.each(['a"b\\c;d', '<img onerror="x">', '#x y', '__proto__'])(
    '%s stays text in the source',
    async (word) => {
      const { words } = await start({ ...project, 'text.txt': `${word}\t1\n` });
      expect(words[0].word).toBe(word);
      const { entry } = (await ask('propose', { word })).find(({ lemma }) => lemma === word);
      await accept(word, entry);
      expect((await start()).progress.cleared).toEqual([word]);
      expect((await built('x')).split('\n').map((row) => row.split('\t', 2))).toContainEqual([word, word]);
    },
  );
});

test('triples beside a bare table take a correction, and are named in the build', async () => {
  await start({ ...TRIPLE_PROJECT, 'text.txt': 'lache\n' }, 'x/x.tsv');
  const corrections = [{ tag: 'PTCP', features: ['PTCP'], forms: ['gelachen'] }];
  const { views } = await ask('match', { word: 'lache', entry: '"lachen" like "machen"', corrections });
  await accept('lache', views[0].entry);
  const rows = await built('x/x.tsv', 'x/workbench.tsv');
  expect(rows.match(/^\S+(?=\tlachen)/gm).sort()).toEqual(['gelachen', 'lache', 'lachen']);
  expect((await ask('undo')).entryCount).toBe(0);
});

test('only the page itself is answered', async () => {
  await start(LAMP);
  const { hostname, port, origin } = new URL(url);
  expect(hostname).toBe('127.0.0.1');
  const statusOf = async (headers, path = 'api/skip') =>
    (await send(path, { body: '{"word":"kolem"}', ...headers })).status;
  for (const host of [
    'example.test',
    `example.test:${port}`,
    `localhost.example.test:${port}`,
    '127.0.0.1:1',
  ])
    expect([await statusOf({ host }), await statusOf({ host, method: 'GET' }, '')]).toEqual([403, 403]);
  for (const other of ['http://example.test', 'null', 'http://127.0.0.1:1', `${origin}.example.test`])
    expect(await statusOf({ origin: other })).toBe(403);
  expect(await statusOf({ 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await statusOf({ 'content-type': 'text/plain' })).toBe(415);
  expect(await statusOf({ method: 'GET' })).toBe(405);
  expect(await statusOf({ method: 'GET' }, '..%2fpackage.json')).toBe(404);
  for (const body of ['{', 'null', '{"word":1}']) expect(await statusOf({ body })).toBe(400);
  expect(await statusOf({ body: ' '.repeat(100_000) })).toBe(413);
  expect(readdirSync('x')).not.toContain('workbench.mm');
  expect([await statusOf({ origin }), await statusOf({ host: `localhost:${port}` })]).toEqual([200, 200]);
  expect((await lemmata(`workbench x text.txt --port ${port}`)).stderr).toContain('in use');
});
