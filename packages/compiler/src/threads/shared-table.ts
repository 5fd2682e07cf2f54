import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { PackedRows } from '@lemmata/builder';
import type { Source } from '@lemmata/project';
import type { Threads } from './threads.js';

/** A smaller file is read before a second thread has started. */
const LEAST_BYTES = 32 * 2 ** 20;
const PART_BYTES = 2 * 2 ** 20;
const HEAD_BYTES = 2 ** 16;
const PROBE_BYTES = 2 ** 12;
const LINE_FEED = 10;

/** A file in parts of whole lines. The first thread takes them from the start, and the second from the end. */
export interface SharedTable extends Pick<Source, 'path' | 'format' | 'options'> {
  /** The first lines, which show how to read the rest. */
  head: Uint8Array;
  /** Where each part starts, and then the file's length. */
  bounds: number[];
  /** A part belongs to the thread that first sets its claim. */
  claims: Int32Array;
  normalizes: boolean;
}

export const claim = ({ claims }: SharedTable, part: number): boolean =>
  Atomics.exchange(claims, part, 1) === 0;

/** Nothing unless the file is large, and starts as plain UTF-8. */
function divide(path: string): Pick<SharedTable, 'head' | 'bounds'> | undefined {
  let file: number | undefined;
  try {
    const { size } = statSync(path);
    if (size < LEAST_BYTES) return undefined;
    file = openSync(path, 'r');
    const linesAt = (start: number, length: number): Buffer => {
      const bytes = Buffer.alloc(length);
      readSync(file!, bytes, 0, length, start);
      return bytes.subarray(0, bytes.lastIndexOf(LINE_FEED) + 1);
    };
    const head = linesAt(0, HEAD_BYTES);
    if (head.includes(0) || !isUtf8(head)) return undefined;
    const bounds = [0];
    for (let start = PART_BYTES; start + PROBE_BYTES < size; start += PART_BYTES) {
      const { length } = linesAt(start, PROBE_BYTES);
      if (length > 0) bounds.push(start + length);
    }
    return { head, bounds: [...bounds, size] };
  } catch {
    // The reader will say what is wrong with the file.
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/**
 * Passes a table's chunks on until they reach the parts that a second thread has read, and gives that thread's rows to
 * `take`. If the thread has met anything to remark on, all the chunks go on, so diagnostics come as without it.
 */
export async function* shareTable(
  { path, format, options }: Source,
  chunks: AsyncIterable<Uint8Array>,
  { threads, normalizes, take }: { threads: Threads; normalizes: boolean; take(rows: PackedRows): void },
): AsyncGenerator<Uint8Array> {
  const parts = options.encoding === undefined && divide(path);
  if (!parts) return yield* chunks;
  const claims = new Int32Array(new SharedArrayBuffer(4 * parts.bounds.length));
  const table: SharedTable = { path, format, options, normalizes, claims, ...parts };
  const result = threads.run<PackedRows>('./table-thread.js', table);
  const starts = parts.bounds.slice(0, -1);
  let part = 1;
  let offset = 0;
  for await (const chunk of chunks) {
    const end = offset + chunk.length;
    while (starts[part] < end && claim(table, part)) part++;
    if (starts[part] < end) {
      const rows = await result;
      if (rows) {
        yield chunk.subarray(0, starts[part] - offset);
        return take(rows);
      }
      part = starts.length;
    }
    yield chunk;
    offset = end;
  }
}
