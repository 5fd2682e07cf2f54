import { Readable } from 'node:stream';
import { type DumpColumn, dumpField, dumpHead, exactJson } from '@lemmata/ingest';
import { placeNames, type Row, type Stored, type StoredLemma } from '@lemmata/inspect';
import { type Entry, entryOfRow, InputError } from '@lemmata/model';
import { loadProject, readProject } from '@lemmata/project';
import { AS_HOST, AS_WORD, toNfc } from '@lemmata/runtime/internal';
import type { Format } from './output.js';

export interface DumpOptions {
  format: Format;
  weights?: boolean;
  elements?: boolean;
}

/** The reader of tables decides on a file's dialect, header and kind from less text than this. */
const HEAD_LENGTH = 20_000;
/** With more odd rows than this, the exact shape is taken untried. */
const MOST_TRIED = 10_000;
/** Text that the reader of tables may trim, unquote, skip or refuse, and the characters that such text has. */
const ODD_TEXT = /^["#\s]|\s$|[\p{Cc}\u2028\u2029\ufeff\ufffd]/u;
const ODD_CHARACTER = /["#\s\p{Cc}\ufffd]/u;

const isWord = ({ places }: Row): boolean => (places & AS_WORD) !== 0;

function plainLine(
  { form, tag, weight }: Pick<Entry, 'form' | 'tag' | 'weight'>,
  lemma: string,
  weights = false,
): string {
  return `${form}\t${lemma}\t${tag}${weights ? `\t${weight}` : ''}\n`;
}

/** The first rows and the odd ones, or nothing if it is plain that a table cannot hold the lexicon. */
function rowsToTry(stored: Stored): Entry[] | undefined {
  const hasOddPiece = stored.anyPiece((piece) => ODD_CHARACTER.test(piece));
  const mayBeDecomposed = stored.lexicon.info.normalization === 'none';
  const oddTags = new Set(stored.dictionary.paradigms.tags.filter((tag) => ODD_TEXT.test(tag)));
  const entries: Entry[] = [];
  let length = 0;
  for (const item of stored.lemmas()) {
    const { lemma } = item;
    const takesAll = length < HEAD_LENGTH || ODD_TEXT.test(lemma);
    if (!takesAll && !mayBeDecomposed && oddTags.size === 0 && !hasOddPiece(item)) continue;
    for (const { form, tag, weight } of stored.rows(item).filter(isWord)) {
      if (mayBeDecomposed && (toNfc(form) !== form || toNfc(lemma) !== lemma)) return undefined;
      if (!takesAll && !ODD_TEXT.test(form) && !oddTags.has(tag)) continue;
      if (length >= HEAD_LENGTH && entries.length > MOST_TRIED) return undefined;
      entries.push({ form, lemma, tag, weight });
      length += form.length + lemma.length + tag.length;
    }
  }
  return entries;
}

/** Whether a build would read plain rows as they are meant. Its own reader is asked, so the two cannot drift apart. */
async function survivesAsPlainRows(stored: Stored, weights = false): Promise<boolean> {
  const written = rowsToTry(stored);
  if (!written) return false;
  const read: Entry[] = [];
  const add = (entry: Entry): unknown => read.push({ ...entry });
  const ignore = (): void => {};
  const text = written.map((entry) => plainLine(entry, entry.lemma, weights)).join('');
  try {
    const project = await loadProject(['-'], { stdin: Readable.from([Buffer.from(text)]) });
    await readProject(
      project,
      { add, addRow: (row) => add(entryOfRow(row)), addDerivation: ignore, addEndstring: ignore },
      { report: ignore },
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  const keyOf = ({ form, lemma, tag, weight = 0 }: Entry): string =>
    JSON.stringify([form, lemma, tag, weights && weight]);
  return read.length === written.length && read.every((entry, at) => keyOf(entry) === keyOf(written[at]));
}

/** The text of a dump: its first line, if it needs one, and what to write for each lemma. */
export async function dumpWriter(
  stored: Stored,
  { format, weights, elements }: DumpOptions,
): Promise<{ head: string; render(lemma: StoredLemma): string }> {
  // Which words take clitics is a setting of the manifest, and no place that an entry can state.
  const placesOf = ({ places }: Row): string[] => placeNames(places & ~AS_HOST);
  const writer = (
    head: string,
    line: (row: Row, lemma: string) => string,
  ): Awaited<ReturnType<typeof dumpWriter>> => ({
    head,
    render(item) {
      let text = '';
      for (const row of stored.rows(item)) if (elements || isWord(row)) text += line(row, item.lemma);
      return text;
    },
  });
  if (format === 'jsonl')
    return writer('', (row, lemma) => {
      const entry = { form: row.form, lemma, tag: row.tag, weight: weights ? row.weight : undefined };
      return `${exactJson(elements ? { ...entry, places: placesOf(row) } : entry)}\n`;
    });
  if (!elements && (await survivesAsPlainRows(stored, weights)))
    return writer('', (row, lemma) => plainLine(row, lemma, weights));
  const columns: DumpColumn[] = ['form', 'lemma', 'tag'];
  if (weights) columns.push('weight');
  if (elements) columns.push('places');
  return writer(dumpHead(columns), (row, lemma) => {
    const fields = [row.form, lemma, row.tag].map(dumpField);
    if (weights) fields.push(String(row.weight));
    if (elements) fields.push(placesOf(row).join(' '));
    return `${fields.join('\t')}\n`;
  });
}
