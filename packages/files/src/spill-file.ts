import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, type SpillStore } from '@lemmata/model';
import { systemCode } from './file-fault.js';

/**
 * Holds the rows that do not fit in the memory budget. The file is made at the first write and unlinked
 * at once, so the system takes it back however the process ends.
 */
export class SpillFile implements SpillStore {
  /** Bytes written so far. */
  size = 0;
  readonly #folder: string;
  #descriptor: number | undefined;

  constructor(folder = tmpdir()) {
    this.#folder = folder;
  }

  write(bytes: Uint8Array): number {
    const offset = this.size;
    try {
      this.#descriptor ??= this.#open();
      for (let done = 0; done < bytes.length;)
        done += fs.writeSync(this.#descriptor, bytes, done, bytes.length - done, offset + done);
    } catch (error) {
      if (systemCode(error) === undefined) throw error;
      throw new InputError({
        message: `cannot keep the rows that pass the memory budget here (${(error as Error).message})`,
        position: { file: this.#folder },
        remedy: 'Set TMPDIR to a folder with free space, or raise --memory.',
      });
    }
    this.size += bytes.length;
    return offset;
  }

  read(into: Uint8Array, offset: number): void {
    for (let done = 0; done < into.length;) {
      const count = fs.readSync(this.#descriptor ?? -1, into, done, into.length - done, offset + done);
      if (count === 0) throw new RangeError('read past the end of the spilled rows');
      done += count;
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #open(): number {
    const path = join(this.#folder, `lemmata-${randomUUID()}.spill`);
    const descriptor = fs.openSync(path, 'wx+', 0o600);
    fs.unlinkSync(path);
    return descriptor;
  }
}
