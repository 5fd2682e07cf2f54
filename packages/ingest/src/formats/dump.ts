// The two exact shapes of `lemmata dump`, which hold any entry and are read with no guesswork. The first is JSON Lines.
// The second is a table under a line that names its columns, where a field that starts with a quote is a JSON string:
//
//     # lemmata dump: form lemma tag weight places
//     "\"a,b\""	a	SYM	0	word last
import { type Entry, type EntrySink, PLACES, type Place } from '@lemmata/model';
import { toNfc } from '@lemmata/runtime/internal';
import { entryFault } from '../limits.js';
import type { ReadOptions } from '../table/options.js';
import type { Chunks } from '../text/gzip.js';
import { readLines } from '../text/text.js';

const MARK = '# lemmata dump:';
const COLUMNS = ['form', 'lemma', 'tag', 'weight', 'places'] as const;
export type DumpColumn = (typeof COLUMNS)[number];

/** What readers of text take for a line's end, a byte-order mark or damage. */
const UNSAFE = /[\p{Cc}\u2028\u2029\ufeff\ufffd]/gu;

/** JSON in which no character can be mistaken for anything but text. */
export function exactJson(value: unknown): string {
  return JSON.stringify(value).replace(
    UNSAFE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export const dumpHead = (columns: readonly DumpColumn[]): string => `${MARK} ${columns.join(' ')}\n`;

export function dumpField(text: string): string {
  return /^[" ]| $/.test(text) || text.search(UNSAFE) >= 0 ? exactJson(text) : text;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The columns that a line names, if it is the head of a table. A spreadsheet pads it with tabs. */
function columnsOf(line: string): string[] | undefined {
  if (!line.startsWith(MARK)) return undefined;
  const names = line.slice(MARK.length).trim().split(' ');
  return names.length >= 3 && names.every((name) => COLUMNS.includes(name as DumpColumn)) ? names : undefined;
}

/** Whether a file with this first line is a dump. */
export function startsDump(line: string): boolean {
  const { form, lemma, tag } = Object(line.includes('\t') ? undefined : parsed(line)) as Record<
    string,
    unknown
  >;
  return columnsOf(line) !== undefined || [form, lemma, tag].every((text) => typeof text === 'string');
}

/** A row's values by name, or why it has none. */
function valuesOf(line: string, columns: readonly string[] | undefined): Record<string, unknown> | string {
  if (!columns)
    return line.trimStart().startsWith('{')
      ? ((parsed(line) as Record<string, unknown>) ?? 'this line is not JSON')
      : 'expected a JSON object';
  const fields = line.split('\t');
  if (fields.length < 2 || fields.slice(columns.length).some(Boolean))
    return `expected ${columns.length} fields (${columns.join(', ')}), found ${fields.length}`;
  if (fields.some((field) => field.startsWith('"') && typeof parsed(field) !== 'string'))
    return 'a field that starts with a quote must be a JSON string, and a spreadsheet may have changed this one';
  const valueOf = (name: string, field = ''): unknown => {
    if (name === 'weight') return Number(field);
    if (name === 'places') return field.split(' ').filter(Boolean);
    return field.startsWith('"') ? parsed(field) : field;
  };
  return Object.fromEntries(columns.map((name, at) => [name, valueOf(name, fields[at])]));
}

/** The word and the element that a row stands for, or why it is faulty. */
function entriesOf({
  form,
  lemma,
  tag,
  weight = 0,
  places = [],
  ...others
}: Record<string, unknown>): Entry[] | string {
  const [other] = Object.keys(others);
  if (other !== undefined) return `unknown key "${other}": the keys are ${COLUMNS.join(', ')}`;
  if (typeof form !== 'string' || typeof lemma !== 'string' || typeof tag !== 'string')
    return 'expected text as the form, the lemma and the tag';
  if (typeof weight !== 'number' || !Number.isFinite(weight)) return 'expected a number as the weight';
  if (!Array.isArray(places) || places.some((place) => place !== 'word' && !PLACES.includes(place)))
    return `expected some of word, ${PLACES.join(', ')} as the places`;
  // Unlike other tables, a dump can hold tabs and line breaks.
  const spaced = (text: string): string => text.replace(/[\0\t\n\r]/g, ' ');
  const fault = entryFault({ form: spaced(form), lemma: spaced(lemma), tag: spaced(tag) });
  if (fault) return fault;
  const word = { form, lemma, tag, weight };
  const element = { ...word, places: places.filter((place) => place !== 'word') as Place[] };
  if (element.places.length === 0) return [word];
  return places.includes('word') ? [word, element] : [element];
}

/** Streams a dump into `sink`. `composes` says that the sink will put the text in NFC. */
export async function readDump(
  chunks: Chunks,
  sink: EntrySink,
  options: ReadOptions & { composes: boolean },
): Promise<void> {
  const { file, report } = options;
  let watchesAccents = options.composes;
  let columns: string[] | undefined;
  let line = 0;
  for await (const lines of readLines(chunks, options))
    for (const excerpt of lines) {
      const position = { file, line: ++line };
      // Dumps that were joined have a head each.
      const named = columnsOf(excerpt);
      if (named) columns = named;
      if (named || /^[ \t]*$/.test(excerpt)) continue;
      const values = valuesOf(excerpt, columns);
      const entries = typeof values === 'string' ? values : entriesOf(values);
      if (typeof entries === 'string') {
        report({
          severity: 'error',
          message: entries,
          position,
          excerpt,
          remedy: 'Correct or remove the row.',
        });
        continue;
      }
      for (const entry of entries) sink.add(entry);
      const [{ form, lemma }] = entries;
      if (!watchesAccents || (toNfc(form) === form && toNfc(lemma) === lemma)) continue;
      watchesAccents = false;
      const remedy = 'To keep them, list the dump in a lexicon.json with "normalization": "none".';
      report({
        severity: 'warning',
        message: 'decomposed accents, here and below, are composed',
        position,
        excerpt,
        remedy,
      });
    }
}
