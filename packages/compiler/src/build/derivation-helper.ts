import { Worker } from 'node:worker_threads';
import type { CompiledDerivations, PackedLinks } from '@lemmata/builder';

/** With fewer pairs, a thread takes longer to start than it saves. */
const LEAST_PAIRS = 100_000;
/** The thread keeps next to nothing but typed arrays. */
const YOUNG_HEAP_MB = 4;

/** Compiles many derivations on a second thread. */
export class DerivationHelper {
  /** Nothing if they are few or the thread has failed. The builder then does the work itself. */
  result: Promise<CompiledDerivations | undefined> | undefined;
  private worker: Worker | undefined;

  start(links: PackedLinks | undefined): void {
    if (!links || links.from.size < LEAST_PAIRS) return;
    this.result = new Promise<CompiledDerivations>((resolve, reject) => {
      const options = { workerData: links, resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB } };
      this.worker = new Worker(new URL('./derivations-thread.js', import.meta.url), options)
        .on('message', resolve)
        .on('error', reject)
        .on('exit', reject);
    }).catch(() => undefined);
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
  }
}
