import { Worker } from 'node:worker_threads';

/** The threads keep next to nothing but typed arrays. */
const YOUNG_HEAP_MB = 4;

/** Runs jobs on threads of their own. A job only saves time: if it gives nothing, the caller does the work itself. */
export class Threads {
  private readonly workers: Worker[] = [];

  /** What a script of this folder posts, or nothing if it fails, cannot start or is stopped. */
  run<Result>(script: string, workerData: unknown): Promise<Result | undefined> {
    const options = { workerData, resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB } };
    return new Promise<Result>((resolve, reject) => {
      const worker = new Worker(new URL(script, import.meta.url), options);
      this.workers.push(worker.on('message', resolve).on('error', reject).on('exit', reject));
    }).catch(() => undefined);
  }

  async stop(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
