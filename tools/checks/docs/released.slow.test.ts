import { execFileSync } from 'node:child_process';
import { ROOT, temporaryFolder } from '#testing/workspace';
import { runPage } from './run-page.js';

// A program written against a release keeps working, and so do the samples of its manual.
const RELEASE = '7dfa094';

const git = (...args: string[]) => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' });
const pages = git('ls-tree', '-r', '--name-only', RELEASE)
  .split('\n')
  .filter((name) => /^docs\/.*\.md$|^([^/]+\/[^/]+\/)?README\.md$/.test(name));
const parent = temporaryFolder();

test.each(pages)('the samples of the released %s still run', (page) =>
  runPage(page, git('show', `${RELEASE}:${page}`), parent),
);
