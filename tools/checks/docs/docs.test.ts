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
