import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { piecesOf } from './pieces.js';

interface Codec {
  compress(bytes: Uint8Array, level: number): Uint8Array | null;
}

const LEVEL = 19;
/** With fewer frames, a second thread takes longer to start than it saves. */
const MIN_FRAMES_TO_SHARE = 3;

const require = createRequire(import.meta.url);

const SECOND_THREAD = `
  import('node:worker_threads').then(async ({ parentPort, workerData: { url, level, pieces } }) => {
    const { ZstdCodec } = (await import('node:module')).createRequire(url)('zstd-codec');
    ZstdCodec.run((zstd) => parentPort.postMessage(pieces.map((piece) => new zstd.Simple().compress(piece, level))));
  });`;

function compressInSecondThread(pieces: Uint8Array[]): Promise<(Uint8Array | null)[]> {
  const workerData = { url: import.meta.url, level: LEVEL, pieces };
  return new Promise((resolve, reject) => {
    new Worker(SECOND_THREAD, { eval: true, workerData }).once('message', resolve).once('error', reject);
  });
}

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

/** The bytes as concatenated zstd frames, which any zstd decoder reads as one stream. */
export async function compress(bytes: Uint8Array): Promise<Uint8Array> {
  const pieces = piecesOf(bytes);
  const handedOver = pieces.length < MIN_FRAMES_TO_SHARE ? [] : pieces.splice(0, pieces.length >> 1);
  const frames = await Promise.all([
    handedOver.length > 0 ? compressInSecondThread(handedOver) : [],
    (codec ??= loadCodec()).then((zstd) => pieces.map((piece) => zstd.compress(piece, LEVEL))),
  ]);
  return Buffer.concat(
    frames.flat().map((frame) => {
      if (!frame) throw new Error('zstd-codec could not compress a frame.');
      return frame;
    }),
  );
}
