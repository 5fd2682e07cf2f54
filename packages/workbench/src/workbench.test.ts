import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { capture, lemmata, until, useScratchFolder, writeFiles } from '#testing/command';
import { GRAMMAR_PROJECT, TRIPLE_PROJECT } from '#testing/growing';

useScratchFolder();

let stop = async () => {};
let url;
afterEach(() => stop());

async function start(files = {}, source = 'x') {
  await stop();
  writeFiles(files);
  const [stdout, controller] = [capture(), new AbortController()];
  const running = lemmata(['workbench', source, 'text.txt', '--words'], {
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
  expect(readdirSync('x').sort()).toEqual(['lexicon.json', 'workbench.mm', 'x.mm']);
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
