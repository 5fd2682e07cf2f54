import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { InputError } from '@lemmata/model';
import { fileFault, systemCode } from './file-fault.js';

/** The lock is held for a few renames, so one that stays this long was left by a killed process. */
const LOCK_PATIENCE_MS = 2000;
const TEMPORARY_NAME = /^\.lemmata-(\d+)-[\da-f]{8}\.tmp$/;

/** Refuses a path that cannot be replaced, so that a long build can learn of it before it starts. */
export function checkWritable(path: string): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing ? !existing.isFile() : /[/\\]$/.test(path)) {
      const message = `the output must be a file, not a ${!existing || existing.isDirectory() ? 'folder' : 'device or pipe'}`;
      throw new InputError({ message, position: { file: path }, remedy: 'Give --out the name of a file.' });
    }
    let folder = dirname(path);
    while (!fs.existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    throw fileFault(error, path);
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}

function sweepLeftovers(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const owner = TEMPORARY_NAME.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) fs.rmSync(join(folder, name), { force: true });
  }
}

function writeDurably(path: string, content: Uint8Array | string): void {
  const descriptor = fs.openSync(path, 'wx');
  try {
    fs.writeFileSync(descriptor, content);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

async function whileLocked(lock: string, action: () => void): Promise<void> {
  for (let waitingSince = performance.now(); ; await setTimeout(10)) {
    try {
      fs.writeFileSync(lock, '', { flag: 'wx' });
      break;
    } catch (error) {
      if (systemCode(error) !== 'EEXIST') throw error;
    }
    if (performance.now() - waitingSince > LOCK_PATIENCE_MS) {
      fs.rmSync(lock, { force: true });
      waitingSince = performance.now();
    }
  }
  try {
    action();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

/** Puts off Ctrl-C until `action` has cleaned up. A signal that the host listens for is left to the host. */
async function uninterrupted(action: () => Promise<void>): Promise<void> {
  const signals = (['SIGINT', 'SIGTERM', 'SIGHUP'] as const).filter((name) => !process.listenerCount(name));
  let received: NodeJS.Signals | undefined;
  const remember = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of signals) process.on(signal, remember);
  try {
    await action();
  } finally {
    // The second turn of the event loop is sure to come after a poll, where signals are delivered.
    await setImmediate();
    await setImmediate();
    for (const signal of signals) process.off(signal, remember);
    if (received) process.kill(process.pid, received);
  }
}

/**
 * Replaces a set of files. All are written in full under temporary names before the first is renamed, so
 * a failure leaves the old set. The renames run under a lock, so two writers never leave a mixed set.
 */
export async function replaceFiles(files: ReadonlyMap<string, Uint8Array | string>): Promise<void> {
  const moves = [...files].map(([path, content]) => {
    checkWritable(path);
    const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
    const temporary = join(dirname(target), `.lemmata-${process.pid}-${randomBytes(4).toString('hex')}.tmp`);
    return { path, content, target, temporary };
  });
  await uninterrupted(async () => {
    let current = moves[0];
    try {
      for (current of moves) {
        fs.mkdirSync(dirname(current.target), { recursive: true });
        sweepLeftovers(dirname(current.target));
        writeDurably(current.temporary, current.content);
      }
      const { target } = moves[0];
      await whileLocked(join(dirname(target), `.${basename(target)}.lock`), () => {
        for (current of moves) fs.renameSync(current.temporary, current.target);
      });
    } catch (error) {
      for (const { temporary } of moves) if (fs.existsSync(temporary)) fs.rmSync(temporary);
      throw fileFault(error, current.path);
    }
  });
}
