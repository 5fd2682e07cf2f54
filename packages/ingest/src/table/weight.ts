const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * Reads the weights of one file. A decimal comma is read, and so are spaces between thousands.
 * `1,200` could mean two things and is refused; so is `1.200` in a file that has decimal commas.
 */
export class WeightReader {
  private hasDecimalComma = false;
  private hasDoubtfulPoint = false;

  /** The number in a cell, or NaN. An empty cell is 0. */
  read(text: string): number {
    if (text === '') return 0;
    const isDoubtful = MAY_BE_THOUSANDS.test(text);
    const hasComma = text.includes(',');
    const plain = text.replace(/(?<=\d)[ \u00a0\u202f](?=\d{3}(?!\d))/g, '').replace(',', '.');
    if (!NUMBER.test(plain) || !Number.isFinite(Number(plain))) return NaN;
    if (hasComma ? isDoubtful || this.hasDoubtfulPoint : isDoubtful && this.hasDecimalComma) return NaN;
    this.hasDecimalComma ||= hasComma;
    this.hasDoubtfulPoint ||= isDoubtful;
    return Number(plain);
  }
}
