/** A file is judged by this many of its first lines that are not blank. */
export const LIST_HEAD_LINES = 50;

const QUOTED = /^"((?:[^"]|"")*)"$/;
/** A word and its count, with a tab or as a spreadsheet saves them. */
const COUNT_LAST = /^(?:([^\t]+)\t *"?|("[^\t]+"|[^\s,;]+)[,; ]"?)(\d{1,15})"?[,;]*(?:\t.*)?$/;
/** As `uniq -c` writes them. */
const COUNT_FIRST = /^(\d{1,15})[ \t](\S+)$/;
const LONE_WORD = /^\S*[^\s.,;:!?]$/;
const HEADER = /^(?:sep=.|"?(?:word|form|token)s?"?[\t,;] *"?(?:count|freq|frequency|n)"?)$/i;

function unquoted(cell: string): string {
  return (QUOTED.exec(cell.trim())?.[1].replaceAll('""', '"') ?? cell).trim();
}

/** Whether more than half of these lines are one word, with or without a count. */
export function isWordList(lines: readonly string[]): boolean {
  const shapes = [LONE_WORD, COUNT_LAST, COUNT_FIRST, HEADER];
  return 2 * lines.filter((line) => shapes.some((shape) => shape.test(line.trim()))).length > lines.length;
}

/** The word on a line of a list. A header has none. */
export function listedWord(text: string, isFirst: boolean): { word: string; count: number } | undefined {
  const line = text.trim();
  if (HEADER.test(line) && (isFirst || /[\t,;]/.test(line))) return undefined;
  const last = COUNT_LAST.exec(line);
  if (last) return { word: unquoted(last[1] ?? last[2]), count: Number(last[3]) };
  const first = COUNT_FIRST.exec(line);
  if (first) return { word: first[2], count: Number(first[1]) };
  return { word: unquoted(line.split('\t', 1)[0]), count: 1 };
}
