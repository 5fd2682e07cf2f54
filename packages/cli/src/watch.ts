import { fork } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { counted } from '@lemmata/model';
import { ACCEPTED_FILES, MANIFEST_NAME } from '@lemmata/project';
import type { Io } from './command.js';

const POLL_MS = 100;
// By way of `dist`, so that the path also holds when this file runs from `src`.
const CHILD = new URL('../dist/watch-child.js', import.meta.url);

/** Builds in a process of its own, since Node never loads a changed module source again. */
async function buildInChild(args: object, io: Io): Promise<string[]> {
  const child = fork(CHILD, [JSON.stringify(args)], {
    execArgv: [],
    env: io.env,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let files: string[] = [];
  child.on('message', (message) => (files = message as string[]));
  child.stderr?.setEncoding('utf8').pipe(io.stderr, { end: false });
  await once(child, 'close');
  return files;
}

/** When a file last changed, or 0 if it cannot be read. Unlike the time of modification, no editor sets it. */
function changedAt(file: string): number {
  try {
    return statSync(file).ctimeMs;
  } catch {
    return 0;
  }
}

/**
 * Builds, and builds again after each change to a source, until `io.signal` or Ctrl-C ends it.
 * It polls: a project has few files, and polling also sees saves by renaming and saves on shared folders.
 */
export async function watch(args: object, inputs: string[], io: Io): Promise<void> {
  const files = new Set(
    // The workbench's files become sources by being there, so they are watched before they exist.
    inputs.flatMap((input) =>
      statSync(input).isDirectory()
        ? [MANIFEST_NAME, ...Object.values(ACCEPTED_FILES)].map((name) => join(input, name))
        : input,
    ),
  );
  const snapshot = (): string => [...files].map(changedAt).join();
  while (!io.signal?.aborted) {
    const started = Date.now();
    for (const file of await buildInChild(args, io)) files.add(file);
    let seen = snapshot();
    let due = [...files].map(changedAt).some((time) => time > started && time <= Date.now() + 1);
    io.stderr.write(`Watching ${counted([...files].filter(changedAt).length, 'file')}. Ctrl-C ends it.\n\n`);

    // A change counts once the files have been still for one poll, so that a half-saved file is not read.
    while (!io.signal?.aborted) {
      await setTimeout(POLL_MS);
      const now = snapshot();
      if (now === seen && due) break;
      due ||= now !== seen;
      seen = now;
    }
  }
}
