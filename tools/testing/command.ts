import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { run } from '@lemmata/cli/run';

/** A stream that keeps what is written to it in `text`. */
export function capture() {
  const stream = Object.assign(
    new Writable({
      decodeStrings: false,
      write(chunk, _encoding, done) {
        stream.text += chunk;
        done();
      },
    }),
    { text: '' },
  );
  return stream;
}

/** Whether a command shows progress depends on the machine's speed. */
const PROGRESS_LINE = /^\[[\d.]+ s\] .*\n/gm;

/** Runs the command in this process. A string of arguments is split at spaces. */
export async function lemmata(argv, { input = '', ...io } = {}) {
  const [stdout, stderr] = [capture(), capture()];
  const stdin = Readable.from([Buffer.from(input)]);
  const words = typeof argv === 'string' ? argv.split(' ') : argv;
  const status = await run(words, { stdin, stdout, stderr, env: {}, ...io });
  return { status, stdout: stdout.text, stderr: stderr.text.replace(PROGRESS_LINE, '') };
}

/** Writes files, given by their relative paths, with the folders that they need. */
export function writeFiles(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** Gives each test of the file an empty working folder. */
export function useScratchFolder() {
  const home = process.cwd();
  let folder;
  beforeEach(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'lemmata-')));
    process.chdir(folder);
  });
  afterEach(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true, force: true });
  });
}

/** Rows written `form|lemma|tag` as a TSV text. A `;` in a tag stands for the `|` between features. */
export function tsv(...rows) {
  return rows.map((row) => `${row.replaceAll('|', '\t').replaceAll(';', '|')}\n`).join('');
}

/** Writes `NAME.tsv` and builds `NAME.lex` from it. */
export async function buildTable(name, text, ...options) {
  writeFiles({ [`${name}.tsv`]: text });
  const result = await lemmata(['build', `${name}.tsv`, '--quiet', ...options]);
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
}

/** Waits for something that happens in the background. */
export async function until(condition) {
  while (!condition()) await setTimeout(10);
}
