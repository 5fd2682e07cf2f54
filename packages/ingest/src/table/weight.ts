/**
 * The number in a weight cell, or NaN. An empty cell is 0. A decimal comma is read, and so are spaces between
 * thousands, but not a comma before exactly three digits, which could be either.
 */
export function parseWeight(text: string): number {
  if (text === '') return 0;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) return NaN;
  const plain = text.replace(/(?<=\d)[ \u00a0\u202f](?=\d{3}(?!\d))/g, '').replace(',', '.');
  const weight = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(weight) ? weight : NaN;
}
