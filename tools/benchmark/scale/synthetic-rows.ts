import { linesOf } from '../../support/rows.js';
import { seededRandom } from '../../support/random.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const GAP = '???';
const NEWLINE = 10;

const prefixLength = (word: string): number => /^(?:nie|naj)*/.exec(word)![0].length;

/**
 * Makes copies of the Polish rows in which every lemma is new. Three letters go in front of each lemma, and in
 * front of the stem in its forms, after any nie- or naj-. Two are random, so that the copies do not share one
 * automaton, and the third names the copy. The rows are laid out once with gaps for the letters, so making a
 * copy takes little of the processor from the build that is being timed.
 */
export class SyntheticRows {
  static readonly MAX_COPIES = LETTERS.length;

  private length = 0;
  private readonly formGaps: number[] = [];
  private readonly lemmaGaps: number[] = [];
  private readonly firstRowsOfLemmas = new Set<number>();

  private constructor(private readonly text: Buffer) {}

  /** `file` holds rows grouped by lemma. */
  static async read(file: string, fileBytes: number): Promise<SyntheticRows> {
    // The gaps at most double a row, and pages that are never written cost nothing.
    const rows = new SyntheticRows(Buffer.allocUnsafe(2 * fileBytes));
    let previousLemma;
    for await (const line of linesOf(file)) {
      const [form, lemma, tag] = line.split('\t');
      if (lemma !== previousLemma) rows.firstRowsOfLemmas.add(rows.count);
      previousLemma = lemma;
      const stemStart = Math.max(0, prefixLength(form) - prefixLength(lemma));
      rows.formGaps.push(rows.length + stemStart);
      rows.lemmaGaps.push(rows.length + Buffer.byteLength(form) + GAP.length + 1);
      const row = `${form.slice(0, stemStart)}${GAP}${form.slice(stemStart)}\t${GAP}${lemma}\t${tag}\n`;
      rows.length += rows.text.write(row, rows.length);
    }
    return rows;
  }

  get count(): number {
    return this.formGaps.length;
  }

  /** The first `count` rows of a copy. The next call overwrites them. */
  copy(number: number, count: number): Buffer {
    const { text, formGaps, lemmaGaps } = this;
    const random = seededRandom(number + 1);
    const letters = Buffer.from(LETTERS[number].repeat(GAP.length));
    for (let row = 0; row < count; row++) {
      if (this.firstRowsOfLemmas.has(row)) {
        letters[0] = LETTERS.charCodeAt(random() * 26);
        letters[1] = LETTERS.charCodeAt(random() * 26);
      }
      for (let index = 0; index < GAP.length; index++)
        text[formGaps[row] + index] = text[lemmaGaps[row] + index] = letters[index];
    }
    return text.subarray(0, text.indexOf(NEWLINE, lemmaGaps[count - 1]) + 1);
  }

  /** The form, lemma and tag of a row of the latest copy. */
  fieldsOf(row: number): string[] {
    const gap = this.lemmaGaps[row];
    const start = this.text.lastIndexOf(NEWLINE, gap) + 1;
    return this.text.toString('utf8', start, this.text.indexOf(NEWLINE, gap)).split('\t');
  }
}
