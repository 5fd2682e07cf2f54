import fs from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '@lemmata/model';
import { fileFault } from './file-fault.js';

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

/** The same for every name of one file, through links and in any letter case that the disk ignores. */
function identityOf(path: string): string | undefined {
  if (!fs.existsSync(path)) return undefined;
  const { dev, ino } = fs.statSync(path, { bigint: true });
  // Some network disks number no file.
  return ino > 0 ? `${dev} ${ino}` : fs.realpathSync(path);
}

/** Refuses to write over a file that the output is made from. */
export function refuseInputs(outputs: Iterable<string>, inputs: readonly string[]): void {
  const read = new Set(inputs.map(identityOf).filter(Boolean));
  for (const path of outputs)
    if (read.has(identityOf(path)))
      throw new InputError({
        message: 'the output would replace one of its own sources',
        position: { file: path },
        remedy: 'Give --out another name.',
      });
}

/** Refuses to write over a file unless it is empty or starts with `mark`, as each earlier output of this `kind` does. */
export function refuseForeign(path: string, mark: Uint8Array | string, kind: string): void {
  if (!fs.existsSync(path)) return;
  const expected = Buffer.from(mark);
  const start = Buffer.alloc(expected.length);
  const descriptor = fs.openSync(path, 'r');
  try {
    if (fs.readSync(descriptor, start) === 0 || start.equals(expected)) return;
  } finally {
    fs.closeSync(descriptor);
  }
  throw new InputError({
    message: `the output would replace a file that is not ${kind}`,
    position: { file: path },
    remedy: 'Give --out another name, or delete that file first.',
  });
}
