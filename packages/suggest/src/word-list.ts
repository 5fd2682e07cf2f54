import { unquoted } from '@lemmata/ingest';
import { InputError } from '@lemmata/model';

/** A file is judged by this many of its first lines. */
export const LIST_HEAD_LINES = 50;

const NUMBER = String.raw`\d+(?:\.\d+)?(?:[eE]\+?\d\d?)?`;
/** A word and its count, with a tab or as a spreadsheet saves them. */
const COUNT_LAST = new RegExp(
  String.raw`^(?:([^\t]+)\t *|("[^\t]+"|[^\s,;]+)[,; ])"?(${NUMBER})"?[,;]*(?:\t.*)?$`,
);
/** As `uniq -c` writes them. */
const COUNT_FIRST = /^(\d+)[ \t](\S+)$/;
const LONE_WORD = /^\S*[^\s.,;:!?]$/;
/** A comment, a Markdown fence, or Excel's way to name the delimiter. */
const NO_WORD = /^(?:$|# |```|sep=.$)/;
const WORD_COLUMN = /^(?:word|form|token)s?$/i;
const COUNT_COLUMN = /^(?:count|freq|frequency|n)$/i;

export interface ListedWord {
  word: string;
  count: number;
}

/** Takes a line and its number. */
export type ListReader = (line: string, number: number) => ListedWord | undefined;

function cellText(cell: string): string {
  return (unquoted(cell.trim()) ?? cell).trim();
}

function cellsOf(line: string, delimiter: string): string[] {
  const cell = new RegExp(
    `(?<=^|${delimiter})(?: *"(?:[^"]|"")*" *(?=${delimiter}|$)|[^${delimiter}]*)`,
    'g',
  );
  return Array.from(line.match(cell)!, cellText);
}

function plainWord(text: string): ListedWord | undefined {
  const line = text.trim();
  if (NO_WORD.test(line)) return undefined;
  const last = COUNT_LAST.exec(line);
  if (last) return { word: cellText(last[1] ?? last[2]), count: Number(last[3]) };
  const first = COUNT_FIRST.exec(line);
  if (first) return { word: first[2], count: Number(first[1]) };
  return { word: cellText(line.split('\t', 1)[0]), count: 1 };
}

/** Reads by the columns that a header names, if there is one. What stands above it is a title. */
function tableReader(head: readonly string[], file: string): ListReader | undefined {
  for (const [index, header] of head.entries()) {
    const delimiter = /\t/.test(header) ? '\t' : /;/.test(header) ? ';' : ',';
    const names = cellsOf(header, delimiter);
    const [wordAt, countAt] = [WORD_COLUMN, COUNT_COLUMN].map((name) =>
      names.findIndex((cell) => name.test(cell)),
    );
    if (wordAt < 0 || countAt < 0) continue;
    return (line, number) => {
      if (number <= index + 1 || line === header || NO_WORD.test(line.trim())) return undefined;
      const { [wordAt]: word, [countAt]: written = '' } = cellsOf(line, delimiter);
      const count = Number(written.normalize('NFKC') || 1);
      if (!word) return undefined;
      if (count >= 0 && count < Infinity) return { word, count };
      throw new InputError({
        message: `expected a number as the count, found ${written}`,
        position: { file, line: number },
        excerpt: line,
        remedy: 'Mend it, or leave it empty.',
      });
    };
  }
  return undefined;
}

/**
 * How to read a file that starts with these lines, or nothing if it is running text. Unless `isList` says, a list
 * is a file with a header, or one in which most lines are one word, with or without a count.
 */
export function listReader(head: readonly string[], file: string, isList?: boolean): ListReader | undefined {
  if (isList === false) return undefined;
  const lines = head.map((line) => line.trim()).filter((line) => !NO_WORD.test(line));
  const listed = lines.filter((line) =>
    [LONE_WORD, COUNT_LAST, COUNT_FIRST].some((shape) => shape.test(line)),
  );
  return tableReader(head, file) ?? (isList || 2 * listed.length > lines.length ? plainWord : undefined);
}
