import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';
import { ROOT, temporaryFolder } from '#testing/workspace';
import { runPage } from './run-page.js';

const namesIn = (folder: string) =>
  existsSync(path.join(ROOT, folder))
    ? readdirSync(path.join(ROOT, folder)).map((name) => `${folder}/${name}`)
    : [];
const read = (page: string) => readFileSync(path.join(ROOT, page), 'utf8');

const pages = [
  'CONTRIBUTING.md',
  ...namesIn('docs').filter((name) => name.endsWith('.md')),
  ...['.', ...namesIn('packages'), ...namesIn('lexicons')].map((folder) => path.join(folder, 'README.md')),
].filter((page) => existsSync(path.join(ROOT, page)));
const parent = temporaryFolder();

test.each(pages)('the samples of %s do what it says', (page) => runPage(page, read(page), parent));

test.each(pages)('the links of %s lead to files', (page) => {
  const targets: string[] = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => {
    if (token.type === 'link' || token.type === 'image') targets.push(token.href.split('#')[0]);
  });
  const local = targets.filter((target) => !/^\w+:/.test(target));
  expect(local.filter((target) => !existsSync(path.join(ROOT, path.dirname(page), target)))).toEqual([]);
});

test('the reference has every public name of the runtime', async () => {
  const entries = Object.keys(JSON.parse(read('packages/runtime/package.json')).exports).filter(
    (entry) => !entry.endsWith('/internal'),
  );
  const modules = await Promise.all(
    entries.map((entry) => import(path.posix.join('@lemmata/runtime', entry))),
  );
  const names = modules
    .flatMap((module) => Object.entries(module))
    .flatMap(([name, value]) => [
      name,
      ...Object.getOwnPropertyNames(value.prototype ?? {}).filter((method) => method !== 'constructor'),
    ]);
  const reference = read('docs/reference.md');
  expect(names).toContain('lemmatize');
  expect(names.filter((name) => !new RegExp(`[\`. ]${name}[\`.(]`).test(reference))).toEqual([]);
});
