import type { EntrySink } from '@lemmata/model';
import { readTriples, type TripleOptions } from '../table/read-triples.js';
import type { Chunks } from '../text/gzip.js';
import { readMmorph } from './mmorph.js';
import { readTreebank } from './treebank.js';

type Reader = (chunks: Chunks, sink: EntrySink, options: TripleOptions) => Promise<void>;

const EQUALS = 0x3d;

/** In MULTEXT-East, `=` as the lemma means the form. */
function withFormAsLemma(sink: EntrySink): EntrySink {
  return {
    add: (entry) => sink.add(entry.lemma === '=' ? { ...entry, lemma: entry.form } : entry),
    addRow(row) {
      const isForm = row.lemmaEnd === row.lemmaStart + 1 && row.bytes[row.lemmaStart] === EQUALS;
      sink.addRow(isForm ? { ...row, lemmaStart: row.formStart, lemmaEnd: row.formEnd } : row);
    },
    addDerivation: (base, derived) => sink.addDerivation(base, derived),
    addEndstring: (endstring) => sink.addEndstring(endstring),
  };
}

const READERS = {
  triples: readTriples,
  unimorph: (chunks, sink, options) =>
    readTriples(chunks, sink, { ...options, tagSeparator: options.tagSeparator ?? ';' }, [
      'lemma',
      'form',
      'tag',
      '-',
    ]),
  morfflex: (chunks, sink, options) => readTriples(chunks, sink, options, ['lemma', 'tag', 'form']),
  'multext-east': (chunks, sink, options) =>
    readTriples(chunks, withFormAsLemma(sink), options, ['form', 'lemma', 'tag', '-']),
  conllu: readTreebank,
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
