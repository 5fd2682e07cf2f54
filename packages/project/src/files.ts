import { readdirSync, readFileSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { fileFault } from '@lemmata/files';
import { SOURCE_LIMITS, tooLarge } from '@lemmata/ingest';
import { InputError, nearestName, type Position } from '@lemmata/model';

const CHUNK_BYTES = 1 << 20;

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) return undefined;
    throw fileFault(error, path);
  }
}

/** Refuses a path that is not a file. `position` is where a manifest names it. */
export function requireFile(path: string, position?: Position): void {
  const kind = kindOf(path);
  if (kind === 'file') return;
  const neighbours = !kind && kindOf(dirname(path)) === 'folder' ? readdirSync(dirname(path)).sort() : [];
  const nearest = nearestName(basename(path), neighbours);
  const cause = kind ? 'this is a folder, where a file was expected' : 'there is no such file or folder';
  throw new InputError({
    message: position ? `cannot read ${path}: ${cause}` : cause,
    position: position ?? { file: path },
    remedy: nearest ? `Did you mean ${nearest}?` : 'Check the path.',
  });
}

/** `path` as seen from `folder`. Either kind of slash separates its parts, so a manifest works on any system. */
export function within(folder: string, path: string): string {
  return isAbsolute(path) ? path : join(folder, path.replaceAll('\\', '/'));
}

export function readWholeFile(path: string): Uint8Array {
  requireFile(path);
  try {
    if (statSync(path).size <= SOURCE_LIMITS.wholeFileBytes) return readFileSync(path);
  } catch (error) {
    throw fileFault(error, path);
  }
  throw tooLarge(path);
}

export async function readWholeStream(chunks: AsyncIterable<Uint8Array>, file: string): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > SOURCE_LIMITS.wholeFileBytes) throw tooLarge(file);
    parts.push(Buffer.from(chunk));
  }
  return Buffer.concat(parts);
}

/** Streams a file through two buffers: one is read into while the consumer has the other. */
export async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  const fail = (error: unknown): never => {
    throw fileFault(error, path);
  };
  const handle = await open(path).catch(fail);
  const read = (buffer: Buffer): Promise<Buffer | Error> =>
    handle.read(buffer, 0, CHUNK_BYTES, null).then(
      ({ bytesRead }) => buffer.subarray(0, bytesRead),
      (error: Error) => error,
    );
  const buffers = [Buffer.allocUnsafeSlow(CHUNK_BYTES), Buffer.allocUnsafeSlow(CHUNK_BYTES)];
  try {
    for (let turn = 1, next = read(buffers[0]); ; turn ^= 1) {
      const chunk = await next;
      if (!Buffer.isBuffer(chunk)) return fail(chunk);
      if (chunk.length === 0) return;
      next = read(buffers[turn]);
      yield chunk;
    }
  } finally {
    await handle.close();
  }
}
