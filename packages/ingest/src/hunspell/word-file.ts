import { InputError } from '@lemmata/model';
import { trimSpaces } from '@lemmata/runtime/internal';
import type { ReadOptions } from '../table/options.js';
import { decodeText } from '../text/text.js';
import type { AffixFile } from './affix-file.js';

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

export function readWordFile(bytes: Uint8Array, affixes: AffixFile, options: ReadOptions): HunspellEntry[] {
  const { file, report } = options;
  const entries: HunspellEntry[] = [];
  let hasCount = false;
  for (const [index, excerpt] of decodeText(bytes, options).normalize().split('\n').entries()) {
    const text = trimSpaces(excerpt);
    const line = index + 1;
    if (COMMENT.test(text)) continue;
    if (!hasCount) {
      hasCount = /^\d+(\s|$)/.test(text);
      if (hasCount) continue;
      const remedy = 'A .dic file starts with a line that gives roughly how many words follow.';
      throw new InputError({
        message: 'expected the number of words',
        position: { file, line },
        excerpt,
        remedy,
      });
    }
    // A word may hold spaces, so its fields start only at a tab, at a field's name, or after its flags.
    const end = text.search(/\t| \S\S:|$/);
    const slash = text.slice(0, end).search(/(?<=[^\\])\//);
    const [flagText, ...rest] = (slash < 0 ? ` ${text.slice(end)}` : text.slice(slash + 1)).split(/[ \t]+/);
    const word = affixes.withoutIgnored(
      trimSpaces(text.slice(0, slash < 0 ? end : slash)).replaceAll('\\/', '/'),
    );
    const flags = affixes.flagsOf(flagText);
    if (flags && word) entries.push({ word, flags, fields: affixes.fieldsOf(rest.filter(Boolean)), line });
    else
      report({
        severity: 'error',
        message: word
          ? `"${flagText}" is not a list of flags as the affix file defines them`
          : 'this word has only ignored characters',
        position: { file, line },
        excerpt,
        remedy: 'Check FLAG, AF and IGNORE in the affix file. Write a slash within a word as \\/.',
      });
  }
  return entries;
}
