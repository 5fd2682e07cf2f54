import { statSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { Block, TextOutput, WrittenBlock } from './text-writer.js';

/** The files that a lexicon was opened from. */
export interface LexiconFiles {
  path: string;
  overlay?: string;
  encoding?: string;
}

export interface HelperData {
  files: LexiconFiles;
  stamp: string;
  output: TextOutput;
}

/** Changes with the files. It is nothing if one cannot be read twice, as a pipe cannot. */
export function stampOf({ path, overlay }: LexiconFiles): string | undefined {
  const all = [path, overlay ?? path].map((file) => statSync(file, { throwIfNoEntry: false }));
  return all.every((stats) => stats?.isFile())
    ? all.map((stats) => `${stats!.ino} ${stats!.mtimeMs}`).join()
    : undefined;
}

/** A thread that opens the lexicon for itself and writes one block at a time. It starts at the first. */
export class Helper {
  readonly #data: HelperData;
  #worker: Worker | undefined;
  #hasEnded = false;
  #answer: (written?: WrittenBlock) => void = () => undefined;

  constructor(data: HelperData) {
    this.#data = data;
  }

  /** Gives nothing if the thread has failed. The caller then does the work, and meets any fault that is not the thread's. */
  write(block: Block): Promise<WrittenBlock | undefined> {
    if (this.#hasEnded) return Promise.resolve(undefined);
    this.#worker ??= new Worker(new URL('./helper-thread.js', import.meta.url), { workerData: this.#data })
      .on('message', (written: WrittenBlock) => this.#answer(written))
      .on('error', () => undefined)
      .on('exit', () => {
        this.#hasEnded = true;
        this.#answer();
      });
    this.#worker.postMessage(block);
    return new Promise((resolve) => (this.#answer = resolve));
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
  }
}
