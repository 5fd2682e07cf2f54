import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT, writeFiles } from '#testing/workspace';
import { withAssertions } from './assertions.js';
import { samplesOf, type Sample } from './samples.js';
import { type Place, runLine } from './shell.js';

/** Editors and Prettier drop white space at the ends of lines, so it is not compared. */
const trimLines = (text: string): string => text.replace(/[ \t]+$/gm, '').trimEnd();

async function runSample(sample: Sample, place: Place): Promise<void> {
  if (sample.kind === 'file') return writeFiles(place.cwd, { [sample.name]: sample.text });
  if (sample.kind === 'script') {
    writeFiles(place.cwd, { '.sample.mjs': withAssertions(sample.code) });
    const { failed, stderr } = await runLine('node .sample.mjs', place);
    if (failed) throw new Error(stderr);
    return;
  }
  const { stdout, stderr, failed } = await runLine(sample.command, place);
  if (failed) throw new Error(`$ ${sample.command}\nfailed:\n${stdout}${stderr}`);
  if (trimLines(stdout) !== trimLines(sample.output))
    throw new Error(`$ ${sample.command}\nThe page shows:\n${sample.output}\nIt printed:\n${stdout}`);
}

/**
 * Runs a page's samples top to bottom in a new folder under `parent`, and throws at the first that is wrong.
 * `lemmata` is on the PATH and the workspace's packages resolve.
 */
export async function runPage(name: string, markdown: string, parent: string): Promise<void> {
  const modules = path.join(parent, 'node_modules');
  if (!existsSync(modules)) symlinkSync(path.join(ROOT, 'node_modules'), modules);
  const page = path.join(parent, name.replace(/\W/g, '-'));
  // npm takes the nearest node_modules for its own, and must never prune the workspace's.
  mkdirSync(path.join(page, 'node_modules'), { recursive: true });
  symlinkSync(path.join(ROOT, 'packages/cli/bin/lemmata.js'), path.join(page, 'lemmata'));
  const place = { cwd: path.join(page, 'work'), PATH: [page, process.env.PATH].join(path.delimiter) };
  mkdirSync(place.cwd);
  for (const sample of samplesOf(markdown)) {
    await runSample(sample, place).catch((error) => {
      throw new Error(`${name}:${sample.line}: ${error.message}`);
    });
  }
}
