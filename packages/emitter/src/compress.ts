import { createRequire } from 'node:module';

interface Codec {
  compress(bytes: Uint8Array, level: number): Uint8Array | null;
}

/** zstd-codec has a fixed heap of 16 MB, which a frame of 512 KiB at level 19 just fills. */
const MAX_FRAME_BYTES = 448 * 1024;
const LEVEL = 19;

/** Loading zstd-codec installs listeners that would end the host process on any stray error, so they are taken off. */
function loadCodec(): Promise<Codec> {
  const host: NodeJS.EventEmitter = process;
  const events = ['uncaughtException', 'unhandledRejection'];
  const before = events.map((event) => host.listeners(event));
  const { ZstdCodec } = createRequire(import.meta.url)('zstd-codec');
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
  const zstd = await (codec ??= loadCodec());
  const frames: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += MAX_FRAME_BYTES) {
    const frame = zstd.compress(bytes.subarray(start, start + MAX_FRAME_BYTES), LEVEL);
    if (!frame) throw new Error('zstd-codec could not compress a frame.');
    frames.push(frame);
  }
  return Buffer.concat(frames);
}
