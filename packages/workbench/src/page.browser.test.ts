import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openFile } from '@lemmata/runtime/node';
import { launchChromium } from '#testing/chromium';
import { useScratchFolder, writeFiles } from '#testing/command';
import { GRAMMAR_PROJECT, YIELDING_PROJECT } from '#testing/growing';

const LEMMATA = fileURLToPath(new URL('../../cli/bin/lemmata.js', import.meta.url));
const TEXT = 'Žena lampy, ryba lampy. Strom lampami kolem!\n';
let browser, page, child, faults;

useScratchFolder();
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

beforeEach(async () => {
  page = await browser.newPage();
  page.setDefaultTimeout(0);
  faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  writeFiles({ ...GRAMMAR_PROJECT, 'text.txt': TEXT });
});

afterEach(async () => {
  await kill();
  await page.close();
  expect(faults).toEqual([]);
});

const settled = () => page.waitForSelector('body[aria-busy=false]');
const texts = (selector) => page.locator(selector).allTextContents();

async function kill() {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

async function start(...options) {
  child = spawn(process.execPath, [LEMMATA, 'workbench', 'x', 'text.txt', ...options]);
  const [url] = await once(child.stdout, 'data');
  await page.goto(String(url).trim());
  await settled();
}

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await settled();
}

async function typeOver(text) {
  await page.keyboard.press('Control+A');
  await page.keyboard.type(text);
  await settled();
}

test('an unknown word is accepted, survives a kill, and is found in all its forms after a build', async () => {
  await start();
  expect(await texts('#words b')).toEqual(['lampy', 'kolem', 'lampami']);
  expect(await texts('#context')).toEqual([TEXT.trim()]);
  expect((await texts('#proposals code'))[0]).toBe('noun "lampa"');
  const forms = await texts('.tables .form');
  expect(forms).toEqual(['lampa', 'lampy', 'lampě', 'lampám', 'lampou', 'lampami']);
  expect(await texts('.tables mark')).toEqual(['lampy', 'lampami']);

  await press('Enter');
  expect(await texts('#words b')).toEqual(['kolem']);
  await kill();
  await press('s');
  expect(await page.textContent('#status')).toContain('has stopped');

  execFileSync(process.execPath, [LEMMATA, 'build', 'x', '--out', 'x.lex', '--quiet']);
  const lexicon = await openFile('x.lex');
  for (const form of forms) expect(lexicon.lookup(form)).toMatchObject([{ lemma: 'lampa' }]);

  await start();
  expect(await texts('#words b')).toEqual(['kolem']);
  await press('u');
  expect(await texts('#words b')).toEqual(['lampy', 'kolem', 'lampami']);
});

test('skipping, finding and the ways of clearing work by keyboard, however fast the keys come', async () => {
  await start();
  await press('b', 'ArrowDown', 's', 'ArrowUp', 'm', 'Enter');
  expect(await texts('#words b')).toEqual(['lampami']);
  await press('l');
  expect(await texts('#words b')).toEqual(['kolem']);
  await press('u', 'u', 'f');
  await typeOver('AMI');
  expect(await texts('#words b')).toEqual(['lampami']);
  await press('Enter', 'm', 'Enter');
  expect(await texts('#words b')).toEqual(['lampami']);
  expect(readFileSync('x/workbench.mm', 'utf8')).toMatch(
    /Lexicon\n.*"lampami", clearing none\nnoun "lampa"\n$/,
  );
});

test('proposals are compared, edited and found from a corrected form', async () => {
  await start();
  await press('c');
  expect(await texts('.differs .form')).toEqual(['lampě', 'lampi']);

  await press('Escape', 'e');
  await typeOver('hard "lamp');
  expect(await page.textContent('#entry-note')).toContain('never closed');
  await press('Enter', '"');
  expect(await texts('.tables .form')).toContain('lampem');
  expect(await texts('#recent b')).toEqual([]);

  await press('Escape', '1', 't');
  await press('ArrowDown', 'Enter');
  await typeOver('lampi');
  await press('Enter');
  expect(await texts('#proposals code')).toEqual(['soft "lampa"']);
  await press('Escape', 'Enter');
  expect(readFileSync('x/workbench.mm', 'utf8')).toContain('soft "lampa"');
});

test('any word is analysed with its explanation, or gets proposals', async () => {
  await start();
  await press('a');
  await typeOver('ruce');
  expect(await page.textContent('#readings')).toMatch(/ruka.*Case=Dat.*soften: k → c/);
  await typeOver('vrbami');
  await press('Enter');
  expect(await page.inputValue('#entry')).toBe('noun "vrba"');
});

test('the queue has confident proposals first, and hides names and one-off words on request', async () => {
  writeFiles({
    'text.txt': 'Žena Smith ryba Smith ryba Smith, lampy ryba lampy ryba lampami hrad xq hrad hrad.\n',
  });
  await start();
  expect(await texts('#words b')).toEqual(['lampy', 'lampami', 'xq', 'Smith']);
  await press('b');
  expect(await texts('#words b')).toEqual(['Smith', 'lampy', 'lampami', 'xq']);
  await press('n');
  expect(await texts('#words b')).toEqual(['lampy', 'lampami', 'xq']);
  await page.click('#with-one-offs');
  await settled();
  expect(await texts('#words b')).toEqual(['lampy', 'lampami']);
});

test('a listed lemma shows what an entry adds and may lose, and takes just the missing form', async () => {
  writeFiles({ ...YIELDING_PROJECT, 'text.txt': 'Žena vrbami ryba, hrad.\n' });
  await start();
  expect((await texts('#listing ins')).sort()).toEqual(['vrbami', 'vrbám']);
  expect((await texts('#listing del')).sort()).toEqual(['vrbama', 'vrbom']);
  await press('w');
  expect(await page.textContent('#status')).toContain('Saved vrbami in x/workbench.tsv');
  expect(readFileSync('x/workbench.tsv', 'utf8')).toMatch(/all\nvrbami\tvrba\tNOUN[^\n]+\n$/);
  expect(await page.isVisible('#listing')).toBe(false);
});

test('a list of 10,000 words is walked to both ends', async () => {
  const spelled = (number) => `w${String(number).replace(/\d/g, (digit) => 'bdfhlmprst'[digit])}`;
  const rows = Array.from({ length: 10_000 }, (_, rank) => `${spelled(rank)}\t${10_000 - rank}\n`);
  writeFiles({ 'text.txt': rows.join('') });
  await start();
  await press('b', 'End', 'ArrowUp');
  expect(await texts('#words [aria-selected=true] b')).toEqual([spelled(9998)]);
  expect((await texts('#words b')).length).toBeLessThan(400);
  await press('Home');
  expect(await texts('#words [aria-selected=true] b')).toEqual([spelled(0)]);
});

test('markup in a word stays text everywhere', async () => {
  const word = '<img src=x onerror="alert(1)">';
  writeFiles({ 'text.txt': `${word}\n` });
  await start('--words');
  expect(await texts('#words b')).toEqual([word]);
  expect(await texts('.tables mark')).toContain(word);
  await press('c');
  expect(await page.locator('img').count()).toBe(0);
  await press('1', 'Enter', 'a');
  await typeOver(word);
  for (const part of ['#recent', '#readings']) expect(await page.textContent(part)).toContain(word);
  expect(await page.locator('img').count()).toBe(0);
});
