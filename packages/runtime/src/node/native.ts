import * as zlib from 'node:zlib';
import { damaged } from '../format/error.js';
import { PORTABLE, type Unpacker } from '../zstd/open-compressed.js';

/** Node has the first from 20.15 on, and the second from 22.15. */
export interface Zlib {
  crc32?(bytes: Uint8Array): number;
  zstdDecompressSync?(bytes: Uint8Array, options: { maxOutputLength: number; chunkSize: number }): Uint8Array;
}

/** The least that Node takes. */
const MIN_CHUNK_BYTES = 64;

/** What of the work a `zlib` can do, it does. It needs no time to warm up, which is most of the time of opening. */
export function unpackerOf({ crc32, zstdDecompressSync }: Zlib = zlib): Unpacker {
  const checksum = crc32 ?? PORTABLE.checksum;
  if (!zstdDecompressSync) return { ...PORTABLE, checksum };
  return {
    checksum,
    decodeFrame({ bytes, size }, output) {
      try {
        output.set(zstdDecompressSync(bytes, { maxOutputLength: size, chunkSize: size + MIN_CHUNK_BYTES }));
      } catch {
        throw damaged('zstd data');
      }
    },
  };
}
