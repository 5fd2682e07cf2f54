import { randomInt } from 'node:crypto';
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '@lemmata/model';
import { scratchPath, sweep } from './scratch-names.js';

/** A lock this old belongs to a stopped process, or to one of another machine that will never take it away. */
const OLDEST_LOCK_MS = 120_000;
const LONGEST_PAUSE_MS = 40;

function refuseIfStuck(lock: string): void {
  const made = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
  if (Date.now() - made < OLDEST_LOCK_MS) return;
  throw new InputError({
    message: 'another process has locked this folder for minutes, so nothing was written',
    position: { file: lock },
    remedy: 'If no other lemmata is writing here, delete this file.',
  });
}

/**
 * Waits until no other writer holds a folder, and returns the function that lets it go.
 *
 * Each writer makes a lock file of its own and then looks for others; if it finds one, it withdraws and tries again.
 * With one shared file, two waiters could both take it over from a killed writer. A running one is never robbed.
 */
export async function lockFolder(folder: string, isCancelled: () => boolean): Promise<() => void> {
  const own = scratchPath(folder, 'lock');
  const release = (): void => fs.rmSync(own, { force: true });
  const rivals = (): string[] => sweep(folder).filter((path) => path !== own && path.endsWith('.lock'));
  while (!isCancelled()) {
    fs.writeFileSync(own, '', { flag: 'wx' });
    let others: string[] | undefined;
    try {
      others = rivals();
    } finally {
      if (others?.length !== 0) release();
    }
    if (others.length === 0) return release;
    others.forEach(refuseIfStuck);
    await setTimeout(randomInt(1, LONGEST_PAUSE_MS));
  }
  throw new InputError({ message: 'interrupted, so nothing was written', position: { file: folder } });
}
