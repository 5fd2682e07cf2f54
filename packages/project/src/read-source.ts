import { readDump, readEntries, readMorfologik } from '@lemmata/ingest';
import { isAccepted, readAcceptedTriples } from './accepted.js';
import { morfologikFiles, openHunspell, refuseStream } from './dictionaries.js';
import { fileChunks } from './files.js';
import { noGrammar } from './module-context.js';
import { derivationFault, endstringFault } from './module-items.js';
import { readModule, takeTurn, type ModuleReading } from './module-source.js';
import type { Source } from './project.js';
import { readMorphs } from './read-morphs.js';
import { tableOf } from './source-reading.js';

export interface Reading extends ModuleReading {
  /** Called now and then, with the bytes of the source that are read where that is known. */
  progress(bytes?: number): void;
  /** Stands between a table's file and its reader. */
  share?: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

async function* withProgress(
  chunks: AsyncIterable<Uint8Array>,
  reading: Reading,
): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of chunks) {
    yield chunk;
    reading.progress((bytes += chunk.length));
  }
}

async function readDerivations(source: Source, { sink, report }: Reading): Promise<void> {
  const columns = ['base', 'derived'] as const;
  for (const { cells, position } of await tableOf(source, { columns, required: columns }, report)) {
    const message = derivationFault(cells.base, cells.derived);
    if (message) report({ severity: 'error', message, position });
    else sink.addDerivation(cells.base, cells.derived);
  }
}

async function readEndstrings(source: Source, { sink, report }: Reading): Promise<void> {
  const shape = { columns: ['ending', 'lemmaEnding', 'tag'], required: ['ending', 'tag'] } as const;
  for (const { cells, position } of await tableOf(source, shape, report)) {
    const message = endstringFault(cells);
    if (message) report({ severity: 'error', message, position });
    else sink.addEndstring({ ...cells });
  }
}

/** Reads one source; those that steer others were read before. Returns how many words it gave the grammar. */
export async function readSource(source: Source, reading: Reading): Promise<number | void> {
  const { path, format, options } = source;
  const { project, sink, grammar, report } = reading;
  const pause = (): Promise<void> => takeTurn(reading);
  switch (format) {
    case 'grammar':
    case 'removals':
    case 'overlay':
    case 'frequencies':
      return;
    case 'module':
      return readModule(source, reading);
    case 'words':
      if (!grammar) throw noGrammar(source);
      return grammar.readWordList(source);
    case 'derivations':
      return readDerivations(source, reading);
    case 'endstrings':
      return readEndstrings(source, reading);
    case 'morphs':
      return readMorphs(source, sink, report);
    case 'hunspell':
      refuseStream(source);
      return openHunspell(path, project, { ...options, report }).addTo(sink, pause);
    case 'morfologik':
      refuseStream(source);
      return readMorfologik(morfologikFiles(path, project), sink, { ...options, report, pause });
    default: {
      if (isAccepted(source)) return readAcceptedTriples(source, sink, report);
      const share = format === 'dump' ? undefined : reading.share;
      const chunks = withProgress(source.stream ?? share?.(fileChunks(path)) ?? fileChunks(path), reading);
      const composes = project.metadata.normalization !== 'none';
      if (format === 'dump') return readDump(chunks, sink, { ...options, composes, file: path, report });
      return readEntries(chunks, sink, { ...options, format, file: path, report });
    }
  }
}
