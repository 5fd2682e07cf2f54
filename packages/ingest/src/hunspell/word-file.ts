import { InputError } from '@lemmata/model';
import { toNfc, trimSpaces } from '@lemmata/runtime/internal';
import { type AffixFile, type AffixFileOptions, DAMAGED_FIELD } from './affix-file.js';
import type { FlagList } from './flags.js';
import { dictionaryLines, oddLine, refuseWrongEncoding } from './lines.js';

/** A line of a Hunspell .dic file. */
export interface HunspellEntry {
  word: string;
  flags: readonly string[];
  /** Morphological fields, such as `po:noun` and `st:foot`. */
  fields: readonly string[];
  line: number;
}

/** Hunspell takes these for words that no text holds, and authors use them as comments. */
const COMMENT = /^(?:\t|[#/] |##|#?$)/;

/** Nearly every line is a word, perhaps with flags, and no more. */
const PLAIN_LINE = /^([^\s\\/]+)(?:\/(\S*))?$/;
const NO_FIELDS: readonly string[] = [];

function splitLine(text: string): { word: string; flagText: string; fields: readonly string[] } {
  const plain = PLAIN_LINE.exec(text);
  if (plain) return { word: plain[1], flagText: plain[2] ?? '', fields: NO_FIELDS };
  // A word may hold spaces, so its fields start only at a tab, at a field's name, or after its flags.
  const end = text.search(/\t| \S\S:|$/);
  const slash = text.slice(0, end).search(/(?<=[^\\])\//);
  const rest = slash < 0 ? ` ${text.slice(end)}` : text.slice(slash + 1).replace(/(?<=\d,) +(?=\d)/g, '');
  const [flagText, ...fields] = rest.split(/[ \t]+/);
  const word = trimSpaces(text.slice(0, slash < 0 ? end : slash)).replaceAll('\\/', '/');
  return { word, flagText, fields: fields.filter(Boolean) };
}

/** The entries of a .dic file. An odd line gets a warning. */
export function readWordFile(
  bytes: Uint8Array,
  affixes: AffixFile,
  options: AffixFileOptions,
): HunspellEntry[] {
  const { file, report } = options;
  const lines = dictionaryLines(bytes, options).map(trimSpaces);
  const first = lines.findIndex((text) => !COMMENT.test(text));
  if (first >= 0 && !/^\d/.test(lines[first]))
    throw new InputError({
      message: 'expected the number of words',
      position: { file, line: first + 1 },
      excerpt: lines[first].toWellFormed(),
      remedy: 'A .dic file starts with a line that gives roughly how many words follow.',
    });
  if (lines.some((text) => !text.isWellFormed()))
    refuseWrongEncoding(
      lines.map((text) => (COMMENT.test(text) ? '' : splitLine(text).word)),
      bytes,
      options,
    );

  const warn = (line: number, message: string, remedy: string): void =>
    report(oddLine(file, lines, line, message, remedy));
  const entries: HunspellEntry[] = [];
  const flagLists = new Map<string, FlagList>();
  for (const [index, text] of lines.entries()) {
    if (index <= first || COMMENT.test(text)) continue;
    const line = index + 1;
    const { word: written, flagText, fields } = splitLine(affixes.composes ? toNfc(text) : text);
    const word = affixes.withoutIgnored(written);
    if (!flagLists.has(flagText)) flagLists.set(flagText, affixes.flags.list(flagText));
    const { flags, oddity } = flagLists.get(flagText)!;
    if (oddity)
      warn(line, oddity, 'Check FLAG and AF in the affix file. Write a slash within a word as \\/.');
    if (fields.some((field) => !field.isWellFormed())) warn(line, DAMAGED_FIELD, 'Retype it.');
    if (word === '')
      warn(line, 'this word is left out: it has only ignored characters', 'Check IGNORE in the affix file.');
    else if (!word.isWellFormed()) warn(line, 'this word is left out: it is not valid UTF-8', 'Retype it.');
    else entries.push({ word, flags, fields: affixes.fieldsOf(fields), line });
  }
  return entries;
}
