// Reads the last parts of a `SharedTable`. It throws at anything that the first thread should see for itself.
import { openSync, readSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { RowPacker } from '@lemmata/builder';
import { readEntries } from '@lemmata/ingest';
import type { EntrySink } from '@lemmata/model';
import { claim, type SharedTable } from './shared-table.js';

/** This thread spills nothing, so it takes no more of a file than this. */
const MOST_BYTES = 512 * 2 ** 20;

const table = workerData as SharedTable;
const { path, format, options, head, bounds } = table;
const packer = new RowPacker(table.normalizes);
let isPastHead = false;
/** Only plain TSV comes as byte rows, and only there does no row span lines. */
let isPlain = false;

function giveUp(): never {
  throw new Error('This table is for one thread.');
}

function* chunks(): Generator<Uint8Array> {
  yield head;
  if (!isPlain) giveUp();
  isPastHead = true;
  const file = openSync(path, 'r');
  const isOurs = (part: number): boolean => bounds.at(-1)! - bounds[part] <= MOST_BYTES && claim(table, part);
  let buffer = Buffer.alloc(0);
  for (let part = bounds.length - 2; part > 0 && isOurs(part); part--) {
    const length = bounds[part + 1] - bounds[part];
    if (buffer.length <= length) buffer = Buffer.alloc(2 * length);
    if (readSync(file, buffer, 0, length, bounds[part]) < length) giveUp();
    // The file's last line may lack its end.
    yield buffer.subarray(0, buffer[length - 1] === 10 ? length : buffer.writeUInt8(10, length));
  }
}

const sink: EntrySink = {
  addRow: (row) => (isPastHead ? packer.addRow(row) : (isPlain = true)),
  // How a weight with a point or a comma is read depends on those above it.
  add: (entry) => isPastHead && (entry.weight ? giveUp() : packer.add(entry)),
  addDerivation: giveUp,
  addEndstring: giveUp,
};

await readEntries(chunks(), sink, { ...options, format: format as 'triples', file: path, report: giveUp });
parentPort!.postMessage(packer.pack());
