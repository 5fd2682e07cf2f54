import { join } from 'node:path';
import { readTable, type TableRow } from '@lemmata/ingest';
import { type Diagnostic, InputError, isGuesserOnly, type Report } from '@lemmata/model';
import { kindOf, type Project, readWholeFile } from '@lemmata/project';
import type { Lexicon } from '@lemmata/runtime';
import { analyzeText } from '@lemmata/runtime/text';

const COLUMNS = ['form', 'lemma', 'tag'] as const;
const SENTENCE = /^([^[]*)\[([^\]]+)\](.*)$/s;
const SHOWN_ERRORS = 50;
const SHOWN_READINGS = 5;

function listOf(readings: readonly { lemma: string; tag: string }[]): string {
  const shown = readings.slice(0, SHOWN_READINGS).map(({ lemma, tag }) => `${lemma} ${tag}`.trimEnd());
  const hidden = readings.length - shown.length;
  return shown.join(', ') + (hidden > 0 ? ` and ${hidden} more` : '');
}

/** The dictionary's readings of a form, or the one that a sentence gives its token in square brackets. */
function readingsOf(text: string, lexicon: Lexicon): { lemma: string; tag: string }[] | undefined {
  const listed = lexicon.lookup(text);
  const [, before, word, after] = SENTENCE.exec(text) ?? [];
  if (listed.length > 0 || !word || !/\s/.test(text))
    return isGuesserOnly(lexicon.info) ? lexicon.analyze(text) : listed;
  const tokens = analyzeText(lexicon, before + word + after).filter(
    ({ start, end }) => start === before.length && end === before.length + word.length,
  );
  if (tokens.length === 0) return undefined;
  return tokens.map(({ lemma, tag, upos, features }) => {
    const universal = [upos, ...Object.entries(features).map(([name, value]) => `${name}=${value}`)];
    return { lemma, tag: [...new Set([...tag.split('|'), ...universal])].filter(Boolean).join('|') };
  });
}

function faultOf({ cells }: TableRow<(typeof COLUMNS)[number]>, lexicon: Lexicon): string | undefined {
  const { lemma, tag, form } = cells;
  const isForbidden = form.length > 1 && form.startsWith('!');
  const word = isForbidden ? form.slice(1).trimStart() : form;
  const parts = tag ? tag.normalize().split('|') : [];
  // A guesser-only file reads every word somehow, so it cannot show that one is absent.
  if (isForbidden && isGuesserOnly(lexicon.info)) return undefined;
  const readings = readingsOf(word, lexicon);
  if (!readings) return 'the square brackets hold no token of this sentence';
  const matching = readings.filter((reading) => {
    const stated = reading.tag.normalize().split('|');
    return (
      (!lemma || reading.lemma.normalize() === lemma.normalize()) &&
      parts.every((part) => stated.includes(part))
    );
  });
  if (isForbidden)
    return matching.length > 0
      ? `expected no such reading of "${word}", found ${listOf(matching)}`
      : undefined;
  if (matching.length > 0) return undefined;
  return `expected this reading of "${word}", found ${readings.length > 0 ? `only ${listOf(readings)}` : 'none at all'}`;
}

/**
 * Checks a compiled lexicon against the project's `expect.tsv`, and returns how many rows that has.
 * @throws InputError with the rows that do not hold.
 */
export function checkExpectations({ folder }: Project, lexicon: Lexicon, report: Report): number {
  const file = folder === undefined ? undefined : join(folder, 'expect.tsv');
  if (!file || !kindOf(file)) return 0;
  const errors: Diagnostic[] = [];
  const rows = readTable(readWholeFile(file), {
    file,
    columns: COLUMNS,
    isUnicodeOnly: true,
    report: (diagnostic) => (diagnostic.severity === 'error' ? errors.push(diagnostic) : report(diagnostic)),
  });
  const remedy =
    'Mend the sources or this row. lemmata explain shows how a form is made, or with --sentence chosen.';
  for (const row of rows) {
    const message = faultOf(row, lexicon);
    if (message)
      errors.push({ severity: 'error', message, position: row.position, excerpt: row.excerpt, remedy });
  }
  if (errors.length === 0) return rows.length;
  const note: Diagnostic = { severity: 'note', message: `${errors.length} rows of ${file} do not hold` };
  throw new InputError([...errors.slice(0, SHOWN_ERRORS), ...(errors.length > 1 ? [note] : [])]);
}
