import fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { checkWritable } from './check-output.js';
import { fileFault } from './file-fault.js';
import { lockFolder } from './lock.js';
import { scratchPath } from './scratch-names.js';

type Content = Uint8Array | string;

const PERMISSION_BITS = 0o777;

/** Puts off Ctrl-C until `action` has cleaned up. A signal that the host listens for is left to the host. */
async function uninterrupted<Result>(
  action: (isCancelled: () => boolean) => Promise<Result>,
): Promise<Result> {
  const signals = (['SIGINT', 'SIGTERM', 'SIGHUP'] as const).filter((name) => !process.listenerCount(name));
  let received: NodeJS.Signals | undefined;
  const remember = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of signals) process.on(signal, remember);
  try {
    return await action(() => received !== undefined);
  } finally {
    // The second turn of the event loop is sure to come after a poll, where signals are delivered.
    await setImmediate();
    await setImmediate();
    for (const signal of signals) process.off(signal, remember);
    if (received) process.kill(process.pid, received);
  }
}

/** The file that a path stands for. Writing there keeps a symbolic link, even one whose file is yet to be made. */
function targetOf(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return path;
  return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** A file's next content, which waits beside it under a temporary name. */
class Replacement {
  readonly folder: string;
  private readonly target: string;
  private readonly temporary: string;

  constructor(readonly path: string) {
    checkWritable(path);
    this.target = targetOf(path);
    this.folder = dirname(this.target);
    this.temporary = scratchPath(this.folder, 'tmp');
  }

  /** The new file gets the permissions of the old, so that a private one stays private. */
  write(content: Content): void {
    const old = fs.statSync(this.target, { throwIfNoEntry: false });
    const mode = old && old.mode & PERMISSION_BITS;
    fs.mkdirSync(this.folder, { recursive: true });
    const descriptor = fs.openSync(this.temporary, 'w', mode);
    try {
      if (mode && (fs.fstatSync(descriptor).mode & PERMISSION_BITS) !== mode) fs.fchmodSync(descriptor, mode);
      fs.writeFileSync(descriptor, content);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  commit(): void {
    fs.renameSync(this.temporary, this.target);
  }

  discard(): void {
    if (fs.existsSync(this.temporary)) fs.rmSync(this.temporary);
  }
}

/**
 * Replaces a set of files. All are written in full under temporary names before the first is renamed, so
 * a failure leaves the old set. The renames run under a lock, so two writers never leave a mixed set.
 */
export async function replaceFiles(files: ReadonlyMap<string, Content>): Promise<void> {
  const replacements = [...files.keys()].map((path) => new Replacement(path));
  await uninterrupted(async (isCancelled) => {
    let current = replacements[0];
    let release;
    try {
      for (current of replacements) current.write(files.get(current.path)!);
      release = await lockFolder(replacements[0].folder, isCancelled);
      for (current of replacements) current.commit();
    } catch (error) {
      for (const replacement of replacements) replacement.discard();
      throw fileFault(error, current.path);
    } finally {
      release?.();
    }
  });
}

/** Differs once a file has been saved again, or has come or gone. */
function versionOf(path: string): string {
  const stats = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.ino} ${stats.size} ${stats.ctimeNs}` : '';
}

/**
 * Changes a file that others may be changing too. `change` reads it and returns its next content, or nothing to leave
 * it. Other callers wait their turn. An editor does not, so `change` runs again if the file was saved meanwhile.
 */
export async function updateFile(
  path: string,
  change: () => Content | undefined | Promise<Content | undefined>,
): Promise<void> {
  const replacement = new Replacement(path);
  await uninterrupted(async (isCancelled) => {
    let release;
    try {
      fs.mkdirSync(replacement.folder, { recursive: true });
      release = await lockFolder(replacement.folder, isCancelled);
      let version;
      do {
        version = versionOf(path);
        const content = await change();
        if (content === undefined) return;
        replacement.write(content);
      } while (versionOf(path) !== version);
      replacement.commit();
    } catch (error) {
      throw fileFault(error, path);
    } finally {
      replacement.discard();
      release?.();
    }
  });
}
