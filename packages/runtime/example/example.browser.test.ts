import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { context } from 'esbuild';
import { launchChromium } from '#testing/chromium';
import { ROOT, temporaryFolder, writeFiles } from '#testing/workspace';
import { SAMPLES } from './samples.js';

const folder = temporaryFolder();
let browser, server, origin, page, faults;

beforeAll(async () => {
  for (const language of Object.keys(SAMPLES))
    execFileSync('npx', ['nx', 'run', 'compiler:build', `--lang=${language}`], { cwd: ROOT, stdio: 'pipe' });
  server = await context({ write: false, logLevel: 'silent' });
  origin = `http://127.0.0.1:${(await server.serve({ servedir: ROOT, host: '127.0.0.1', port: 0 })).port}`;
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.dispose();
});

beforeEach(async () => {
  page = await browser.newPage();
  page.setDefaultTimeout(0);
  faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith(origin) || faults.push(request.url()));
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

/** Opens the page, with `response` in place of the Czech file if it is given. */
async function open(response?: object) {
  if (response) await page.route('**/cs.lex.zst', (route) => route.fulfill(response));
  await page.goto(`${origin}/packages/runtime/example/`);
  await loaded();
}

const loaded = () => page.waitForSelector('body:not([data-state=loading])');

const texts = (selector: string) => page.locator(selector).allTextContents();

test('typing shows the readings, morphemes and paradigm of the word at the caret', async () => {
  await open();
  await page.fill('#text', '');
  await page.locator('#text').pressSequentially('Psi s učitelkou');
  expect(await texts('#words small')).toEqual(['pes', 's', 'učitelka']);
  expect(await texts('#words .upos')).toEqual(['NOUN', 'ADP', 'NOUN']);
  expect(await texts('article:first-child .readings li')).toEqual([expect.stringContaining('Case=Ins')]);
  const morphemes = await texts('article:first-child .morpheme b');
  expect([morphemes.join(''), morphemes.at(-1)]).toEqual(['učitelkou', 'ou']);
  expect(await texts('article:first-child th')).toEqual(expect.arrayContaining(['učitelce', 'učitelek']));

  await page.click('#words button');
  expect(await texts('article:first-child .current th')).toContain('psi');
});

test.each(Object.entries(SAMPLES))(
  'in %s, the sample is known and its query finds other forms',
  async (_, { name, word }) => {
    await open();
    await page.getByRole('button', { name }).click();
    await loaded();
    expect(await texts('#words :is(.guess, .unknown)')).toEqual([]);
    expect(await page.textContent('#words [aria-pressed=true]')).toContain(word);
    expect(await page.textContent('#found')).toBe('4 of 10 sentences. Without lemmas: 1.');
    expect(new Set(await texts('#results mark')).size).toBe(4);
  },
);

test("a query is completed and corrected, and the user's text outlasts a change of language", async () => {
  await open();
  await page.fill('#query', 'ško');
  expect(await texts('#suggestions button')).toEqual(expect.arrayContaining(['školy', 'škole']));
  await page.fill('#text', 'mice');
  await page.getByRole('button', { name: 'English' }).click();
  await loaded();
  expect(await texts('#words small')).toEqual(['mouse']);
  await page.fill('#query', 'knfie');
  await page.getByRole('button', { name: 'knife', exact: true }).click();
  expect((await texts('#results mark')).sort()).toEqual(['knife', 'knives']);
});

test('markup in the text and in the lexicon stays text', async () => {
  writeFiles(folder, { 'words.tsv': 'img\t<i>lemma</i>\t<i>tag</i>\n<i>form</i>\t<i>lemma</i>\tT\n' });
  execFileSync(path.join(ROOT, 'node_modules/.bin/lemmata'), ['build', 'words.tsv', '--out', 'words.lex'], {
    cwd: folder,
    stdio: 'pipe',
  });
  await open({ path: path.join(folder, 'words.lex.zst') });
  await page.fill('#text', '<i>constructor</i> <img> img');
  await page.fill('#query', '<i>');
  const shown = await page.textContent('#details');
  for (const part of ['lemma', 'tag', 'form']) expect(shown).toContain(`<i>${part}</i>`);
  expect(await page.locator('i, img').count()).toBe(0);
});

test.each([{ status: 404 }, { body: '<html>Sign in</html>' }])(
  'the response %j is reported',
  async (response) => {
    await open(response);
    expect(await page.textContent('#status')).toMatch(/did not load.*--lang=cs/);
  },
);
