import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { piecesOf, piecesOfSection } from './pieces.js';

interface Codec {
  compress(bytes: Uint8Array, level: number): Uint8Array | null;
}

const LEVEL = 19;
/** With fewer bytes, a second thread takes longer to start than it saves. */
const MIN_BYTES_TO_SHARE = 400 * 1024;

const require = createRequire(import.meta.url);

/** Stands for all that decides a frame beside its piece. */
export const compressorStamp = (): string => `${require('zstd-codec/package.json').version} ${LEVEL}`;

/** Keeps frames from one file to the next, many of whose pieces may be the same. */
export interface FrameMemory {
  recall(piece: Uint8Array): Uint8Array | undefined;
  keep(piece: Uint8Array, frame: Uint8Array): void;
}

/** A piece of the file. Whichever thread first sets its `claim` compresses it. */
interface Job {
  piece: Uint8Array;
  claim: Int32Array;
  /** Comes only if the second thread has made the claim. */
  frame: Promise<Uint8Array | null>;
  settle(frame: Uint8Array | null): void;
}

const SECOND_THREAD = `
  import('node:worker_threads').then(async ({ parentPort, workerData: { url, level } }) => {
    const { ZstdCodec } = (await import('node:module')).createRequire(url)('zstd-codec');
    ZstdCodec.run((zstd) => parentPort.on('message', ({ number, piece, claim }) => {
      if (Atomics.exchange(claim, 0, 1) === 0)
        parentPort.postMessage({ number, frame: new zstd.Simple().compress(piece, level) });
    }));
  });`;

/** Loading zstd-codec installs listeners that would end the host process on any stray error, so they are taken off. */
function loadCodec(): Promise<Codec> {
  const host: NodeJS.EventEmitter = process;
  const events = ['uncaughtException', 'unhandledRejection'];
  const before = events.map((event) => host.listeners(event));
  const { ZstdCodec } = require('zstd-codec');
  return new Promise((resolve) => {
    ZstdCodec.run((zstd: { Simple: new () => Codec }) => resolve(new zstd.Simple()));
    events.forEach((event, i) => {
      for (const listener of host.listeners(event)) {
        if (!before[i].includes(listener)) host.off(event, listener as () => void);
      }
    });
  });
}

let codec: Promise<Codec> | undefined;

/** Compresses one file on two threads. The second can start on sections while the first is still making others. */
export class Compressor {
  private readonly jobs: Job[] = [];
  private posted = 0;
  private bytes = 0;
  private worker: Worker | undefined;

  constructor(private readonly memory?: FrameMemory) {}

  /** Says that the file will have this section. It changes nothing but the time that `compress` takes. */
  expect(body: Uint8Array): void {
    for (const piece of piecesOfSection(body)) this.jobOf(piece);
  }

  /** The bytes as concatenated zstd frames, which any zstd decoder reads as one stream. */
  async compress(bytes: Uint8Array): Promise<Uint8Array> {
    const jobs = piecesOf(bytes).map((piece) => this.jobOf(piece));
    const zstd = await (codec ??= loadCodec());
    // The second thread takes the jobs in their order, so this one starts from the end.
    for (const { piece, claim, settle } of this.jobs.toReversed())
      if (Atomics.exchange(claim, 0, 1) === 0) settle(zstd.compress(piece, LEVEL));
    const frames = await Promise.all(
      jobs.map(async ({ piece, frame }) => (await frame) ?? zstd.compress(piece, LEVEL)),
    );
    if (frames.includes(null)) throw new Error('zstd-codec could not compress a frame.');
    jobs.forEach(({ piece }, index) => this.memory?.keep(piece, frames[index]!));
    return Buffer.concat(frames as Uint8Array[]);
  }

  /** Ends the second thread. */
  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  private jobOf(piece: Uint8Array): Job {
    const known = this.jobs.find(
      (job) => job.piece.length === piece.length && Buffer.compare(job.piece, piece) === 0,
    );
    if (known) return known;
    let settle!: Job['settle'];
    const frame: Job['frame'] = new Promise((resolve) => (settle = resolve));
    const job = { piece, claim: new Int32Array(new SharedArrayBuffer(4)), frame, settle };
    this.jobs.push(job);
    const kept = this.memory?.recall(piece);
    if (kept) {
      job.claim[0] = 1;
      settle(kept);
    } else if ((this.bytes += piece.length) >= MIN_BYTES_TO_SHARE) this.post();
    return job;
  }

  private post(): void {
    this.worker ??= new Worker(SECOND_THREAD, {
      eval: true,
      workerData: { url: import.meta.url, level: LEVEL },
    })
      .on('message', ({ number, frame }) => this.jobs[number].settle(frame))
      // Whatever it leaves undone falls to the first thread.
      .on('error', () => {})
      .on('exit', () => this.jobs.forEach(({ settle }) => settle(null)));
    for (; this.posted < this.jobs.length; this.posted++) {
      const { piece, claim } = this.jobs[this.posted];
      // A view would be sent with the whole of its buffer.
      this.worker.postMessage({ number: this.posted, piece: new Uint8Array(piece), claim });
    }
  }
}

export async function compress(bytes: Uint8Array): Promise<Uint8Array> {
  const compressor = new Compressor();
  try {
    return await compressor.compress(bytes);
  } finally {
    await compressor.close();
  }
}
