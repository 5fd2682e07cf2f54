import type { EntrySink } from '@lemmata/model';
import { readTriples, type TripleOptions } from '../table/read-triples.js';
import type { Chunks } from '../text/gzip.js';
import { readConlluEntries } from './conllu.js';

const READERS = {
  triples: readTriples,
  conllu: readConlluEntries,
};

export type StreamedFormat = keyof typeof READERS;

/** Streams a file of entries into `sink`. The default format is a table of triples. */
export function readEntries(
  chunks: Chunks,
  sink: EntrySink,
  options: TripleOptions & { format?: StreamedFormat },
): Promise<void> {
  return READERS[options.format ?? 'triples'](chunks, sink, options);
}
