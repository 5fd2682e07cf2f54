import { isUtf8 } from 'node:buffer';
import { InputError, LIMITS, type EntrySink, type Report } from '@lemmata/model';
import { dictionaryAllowance, entryFault, formatCount, outsizedDictionary } from '../limits.js';
import { RowScanner } from '../table/row-scanner.js';
import { decodeAs, isUtf8Name, undecodedIndex } from '../text/encodings.js';
import { unpack } from '../text/gzip.js';
import type { NamedBytes } from '../text/text.js';
import { blockOf } from '../text/transcoder.js';
import { damaged, readArcs } from './arcs.js';
import { readInfo } from './info.js';
import { RowWriter } from './row-writer.js';
import { measureSequences, SequenceWalk } from './sequences.js';

export interface MorfologikOptions {
  report: Report;
  /** Overrides the .info file's. */
  encoding?: string;
  /** Reads a tag such as `a+b` as two readings. */
  splitTags?: boolean;
  /** Awaited now and then, so that a long reading need not hold up the event loop. */
  pause?: () => Promise<void>;
}

const BLOCK_BYTES = 1 << 18;
/** A form, a lemma and a tag, with room for separators and codes. */
const LONGEST_SEQUENCE = 2 * LIMITS.formBytes + LIMITS.tagBytes + 8;
const FIELDS = {
  form: 0,
  lemma: 1,
  tags: [2],
  tagSeparator: '',
  weight: 3,
  leastFields: 4,
  mostFields: 4,
  header: undefined,
};

function asUtf8(block: Buffer, encoding: string, file: string): Buffer {
  if (isUtf8Name(encoding) && isUtf8(block)) return block;
  const text = isUtf8Name(encoding) ? undefined : decodeAs(block, encoding);
  // An encoding such as UTF-16 would not give the line feeds back.
  if (!text?.endsWith('\n') || /^utf/i.test(encoding) || undecodedIndex(text, encoding) >= 0)
    throw damaged(file, `its words are not valid ${encoding}, so the encoding or the encoder may be another`);
  return blockOf(text);
}

/** Adds the entries of a Morfologik or LanguageTool dictionary. Its shape and size are checked before the first. */
export async function readMorfologik(
  { dict, info: infoFile }: Record<'dict' | 'info', NamedBytes>,
  sink: EntrySink,
  options: MorfologikOptions,
): Promise<void> {
  const { file } = dict;
  const { report, splitTags } = options;
  const arcs = readArcs(unpack(dict.bytes, file), file);
  const info = readInfo(infoFile.bytes, { ...options, file: infoFile.file });
  const { totalBytes, longest } = measureSequences(arcs, file);
  let allowance = dictionaryAllowance(dict.bytes.length);
  if (totalBytes > allowance) throw outsizedDictionary(file);
  if (longest > LONGEST_SEQUENCE)
    throw new InputError({
      message: `an entry is longer than the limit of ${formatCount(LONGEST_SEQUENCE)} bytes`,
      position: { file },
    });
  if (/_synth\.dict/i.test(file))
    report({
      severity: 'warning',
      message: 'by its name this is a synthesis dictionary, which leads from lemma and tag to form',
      position: { file },
      remedy: 'Build from the tagger dictionary that comes with it; generation needs no second one.',
    });

  const walk = new SequenceWalk(arcs, longest);
  const writer = new RowWriter(walk.bytes, info, { file, splitTags });
  const scanner = new RowScanner(FIELDS, sink);
  const flush = (): void => {
    // Lemmas and split tags make the rows longer than the sequences that were measured.
    if ((allowance -= writer.length) < 0) throw outsizedDictionary(file);
    const block = asUtf8(writer.take(), info.encoding, file);
    scanner.open(block);
    for (let start = scanner.scan(0); start < block.length;) {
      const end = block.indexOf('\n', start);
      const [form, lemma, tag = '', weight] = block.toString('utf8', start, end).split('\t');
      const fault = lemma === undefined ? 'the lemma is empty' : entryFault({ form, lemma, tag });
      if (fault)
        report({
          severity: 'error',
          message: `in the entry for "${form.slice(0, 60)}", ${fault}`,
          position: { file },
        });
      else sink.add({ form, lemma, tag, weight: Number(weight) || 0 });
      start = scanner.scan(end + 1);
    }
  };
  for (let length = walk.next(); length > 0; length = walk.next()) {
    writer.write(length);
    if (writer.length < BLOCK_BYTES) continue;
    flush();
    await options.pause?.();
  }
  if (writer.length > 0) flush();
}
