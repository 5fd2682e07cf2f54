import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { systemCode } from './file-fault.js';

/** A temporary file holds new content, and a lock file claims its folder. */
type Kind = 'tmp' | 'lock';

const HOST = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const SCRATCH_NAME = /^\.lemmata-(\d+)-(?:([\da-f]{8})-)?[\da-f]{8}\.(?:tmp|lock)$/;

/** A fresh path that names this process and this machine, so that others can tell when its owner is gone. */
export function scratchPath(folder: string, kind: Kind): string {
  return join(folder, `.lemmata-${process.pid}-${HOST}-${randomBytes(4).toString('hex')}.${kind}`);
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}

/** Removes what killed processes of this machine left in a folder, and returns the scratch files that remain. */
export function sweep(folder: string): string[] {
  const remaining: string[] = [];
  for (const name of fs.readdirSync(folder)) {
    const [, owner, host = HOST] = SCRATCH_NAME.exec(name) ?? [];
    if (!owner) continue;
    if (host === HOST && !isRunning(Number(owner))) fs.rmSync(join(folder, name), { force: true });
    else remaining.push(join(folder, name));
  }
  return remaining;
}
