// How spreadsheets quote cells. The compiler's readers use this too, so that a table means the same to both.

/** Takes off ASCII spaces only: a no-break space may belong to a form, as in French punctuation. */
export function trimSpaces(text: string): string {
  let start = 0;
  let end = text.length;
  while (text.charCodeAt(start) === 32) start++;
  while (end > start && text.charCodeAt(end - 1) === 32) end--;
  return text.slice(start, end);
}

/** The text in a well-formed quoted cell, or undefined for any other cell. */
export function unquoted(cell: string): string | undefined {
  if (cell.length < 2 || !cell.startsWith('"') || !cell.endsWith('"')) return undefined;
  const parts = cell.slice(1, -1).split('""');
  return parts.some((part) => part.includes('"')) ? undefined : parts.join('"');
}

/**
 * In plain TSV a quote is an ordinary character, yet spreadsheets quote cells: either all that are not
 * numbers, or those that hold a quote, a comma or a semicolon. Only those two shapes count as quoting.
 */
export function unquotedRow(cells: readonly string[]): string[] {
  const texts = cells.map(unquoted);
  const isAllQuoted = cells.every((cell, index) => texts[index] !== undefined || /^[-+.\deE]*$/.test(cell));
  return cells.map((cell, index) => {
    const text = texts[index];
    return text !== undefined && (isAllQuoted || /[",;]/.test(text)) ? trimSpaces(text) : cell;
  });
}
