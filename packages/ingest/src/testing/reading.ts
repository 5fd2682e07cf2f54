import { entryOfRow, formatDiagnostic, InputError } from '@lemmata/model';
import { readEntries } from '../formats/read-entries.js';

/** A sink and a report that keep what they get: rows as `form|lemma|tag[|weight]`, diagnostics as text. */
export function recorder() {
  const rows = [];
  const messages = [];
  const counts = { scanned: 0 };
  const add = ({ form, lemma, tag, weight }) =>
    rows.push([form, lemma, tag, ...(weight ? [weight] : [])].join('|'));
  const addRow = (row) => {
    counts.scanned++;
    add(entryOfRow(row));
  };
  return {
    rows,
    messages,
    counts,
    sink: { add, addRow, addDerivation: (base, derived) => rows.push(`${base}>${derived}`) },
    report: (diagnostic) => messages.push(formatDiagnostic(diagnostic)),
  };
}

/** `bytes` in pieces of `size`, all through one buffer, as a file reader hands them out. */
export function* inChunks(bytes, size) {
  const buffer = new Uint8Array(size);
  for (let start = 0; start < bytes.length; start += size) {
    const piece = bytes.subarray(start, start + size);
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
  }
}

/** Runs a reader. An `InputError` ends up among the messages; any other error fails the test. */
export async function record(run) {
  const { rows, messages, counts, sink, report } = recorder();
  try {
    await run(sink, report);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    messages.push(error.message);
  }
  return { rows, messages, ...counts };
}

export function read(content, { chunkSize = 1 << 16, ...options } = {}) {
  const chunks = inChunks(Buffer.from(content), chunkSize);
  return record((sink, report) => readEntries(chunks, sink, { file: 'a.tsv', report, ...options }));
}
