import type { Entry, EntrySink } from '@lemmata/model';
import { readTriples, type TripleOptions } from '../table/read-triples.js';
import type { Chunks } from '../text/gzip.js';
import { readConlluEntries } from './conllu.js';
import { readMmorph } from './mmorph.js';

type Reader = (chunks: Chunks, sink: EntrySink, options: TripleOptions) => Promise<void>;

function withFormAsLemma(entry: Entry): Entry {
  return entry.lemma === '=' ? { ...entry, lemma: entry.form } : entry;
}

const READERS = {
  triples: readTriples,
  unimorph: (chunks, sink, options) =>
    readTriples(
      chunks,
      sink,
      { ...options, tagSeparator: options.tagSeparator ?? ';' },
      { order: ['lemma', 'form', 'tag', '-'] },
    ),
  morfflex: (chunks, sink, options) =>
    readTriples(chunks, sink, options, { order: ['lemma', 'tag', 'form'] }),
  'multext-east': (chunks, sink, options) =>
    readTriples(chunks, sink, options, { order: ['form', 'lemma', 'tag', '-'], adapt: withFormAsLemma }),
  conllu: readConlluEntries,
  mmorph: readMmorph,
} satisfies Record<string, Reader>;

/**
 * Streams a file of entries into `sink`. The default format is a table of triples. Memory stays constant,
 * except for CoNLL-U, whose distinct readings are counted first.
 */
export function readEntries(
  chunks: Chunks,
  sink: EntrySink,
  options: TripleOptions & { format?: keyof typeof READERS },
): Promise<void> {
  return READERS[options.format ?? 'triples'](chunks, sink, options);
}
