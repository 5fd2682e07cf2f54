import type * as Stream from 'node:stream';
import type * as Zlib from 'node:zlib';
import { InputError } from '@lemmata/model';
import { lazy } from '../lazy.js';
import { SOURCE_LIMITS } from '../limits.js';

const zlib = lazy<typeof Zlib>('node:zlib');
const stream = lazy<typeof Stream>('node:stream');

const CHUNK_BYTES = 1 << 18;
const { wholeFileBytes, gzipRatio } = SOURCE_LIMITS;

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function tooLarge(file: string): InputError {
  return new InputError({
    message: `the file holds more than the limit of ${wholeFileBytes >> 20} MiB for a file that is read whole`,
    position: { file },
    remedy: 'Split it into several files.',
  });
}

function explained(error: unknown, file: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ERR_BUFFER_TOO_LARGE') return tooLarge(file);
  if (!code?.startsWith('Z_')) return error;
  return new InputError({
    message: `the gzip data is damaged or cut short (${message})`,
    position: { file },
    remedy: 'Download or compress the file again.',
  });
}

/** The content of a whole file, which may be in gzip. */
export function unpack(bytes: Uint8Array, file: string): Uint8Array {
  if (bytes.length > wholeFileBytes) throw tooLarge(file);
  try {
    return isGzip(bytes) ? zlib().gunzipSync(bytes, { maxOutputLength: wholeFileBytes }) : bytes;
  } catch (error) {
    throw explained(error, file);
  }
}

async function* gunzip(chunks: AsyncIterable<Uint8Array>, file: string): AsyncGenerator<Uint8Array> {
  const unpacker = zlib().createGunzip({ chunkSize: CHUNK_BYTES });
  // A failure on either side destroys `unpacker`, so the loop below meets it.
  stream().pipeline(chunks, unpacker, () => undefined);
  let size = 0;
  try {
    for await (const chunk of unpacker as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > wholeFileBytes && size > gzipRatio * unpacker.bytesWritten)
        throw new InputError({
          message: `the decompressed size passes the limit of ${gzipRatio} times the size of the gzip data`,
          position: { file },
          remedy: 'If the file is sound, unpack it first with gzip -d.',
        });
      yield chunk;
    }
  } catch (error) {
    throw explained(error, file);
  }
}

/** The content of a stream, which may be in gzip. The producer may reuse a chunk once it is asked for the next. */
export async function* unpackStream(chunks: Chunks, file: string): AsyncGenerator<Uint8Array> {
  const rest = (async function* (): AsyncGenerator<Uint8Array> {
    yield* chunks;
  })();
  try {
    let head = Buffer.alloc(0);
    while (head.length === 0 || (head.length === 1 && head[0] === 0x1f)) {
      const next = await rest.next();
      if (next.done) break;
      head = Buffer.concat([head, next.value]);
    }
    if (isGzip(head)) yield* gunzip(copies(head, rest), file);
    else {
      yield head;
      yield* rest;
    }
  } finally {
    void rest.return(undefined).catch(() => undefined);
  }
}

async function* copies(head: Buffer, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield head;
  for await (const chunk of rest) yield Buffer.from(chunk);
}

/** A file's bytes, cut anywhere. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
