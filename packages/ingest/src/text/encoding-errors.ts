import { isAscii, isUtf8 } from 'node:buffer';
import { InputError, type Position } from '@lemmata/model';
import { decodeAs, likelyEncodings } from './encodings.js';

const SAMPLE_BYTES = 1 << 14;
const SHOWN_CHARACTERS = 40;
const SHOWN_ENCODINGS = 3;

const NOT_TEXT: [signature: string, kind: string, remedy: string][] = [
  ['504b0304', 'a zip archive or a spreadsheet (.xlsx, .ods)', 'Unpack it, or save the sheet as CSV UTF-8.'],
  ['d0cf11e0', 'an Excel or Word document', 'Save it as CSV UTF-8.'],
  ['28b52ffd', 'compressed with zstd', 'Unpack it with zstd -d.'],
  ['fd377a585a', 'compressed with xz', 'Unpack it with xz -d.'],
  ['425a6839314159', 'compressed with bzip2', 'Unpack it with bzip2 -d.'],
  ['1f8b08', 'compressed with gzip twice', 'Unpack it with gzip -d.'],
  ['255044462d', 'a PDF document', 'Give the text file that it was made from.'],
  ['5c66736105', 'a Morfologik dictionary', 'Read it with --source-format morfologik.'],
  ['5c667361c6', 'a Morfologik dictionary', 'Read it with --source-format morfologik.'],
];

/** Names the files that are often given in place of text. */
export function refuseOtherThanText(head: Buffer, file: string): void {
  const start = head.toString('hex', 0, 8);
  for (const [signature, kind, remedy] of NOT_TEXT)
    if (start.startsWith(signature))
      throw new InputError({ message: `expected text, but this is ${kind}`, position: { file }, remedy });
}

/** The first line of `block` that fails `test`, with its offset and the number of lines before it. */
function firstFailing(block: Buffer, test: (line: Buffer) => boolean): [Buffer, number, number] {
  for (let start = 0, index = 0; ; index++) {
    const end = block.indexOf(10, start);
    const line = block.subarray(start, end < 0 ? block.length : end);
    if (end < 0 || !test(line)) return [line, start, index];
    start = end + 1;
  }
}

function withEscapes(line: Buffer): string {
  return line.toString('latin1').replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

/** Says how the word around the first byte past ASCII reads in the likeliest code pages. */
function advice(line: Buffer, sample: Buffer): string {
  const start = Math.max(0, line.findIndex((byte) => byte > 127) - SHOWN_CHARACTERS / 2);
  const readings = new Map<string, string>();
  for (const name of likelyEncodings(sample)) {
    const text = decodeAs(line.subarray(start, start + SHOWN_CHARACTERS), name).replaceAll('\t', ' ');
    if (!readings.has(text)) readings.set(text, name);
  }
  const shown = [...readings].slice(0, SHOWN_ENCODINGS);
  const likely = shown.map(([text, name]) => `${name} ("${text}")`).join(' or ');
  return (
    `It is likely ${likely}. Save it as UTF-8, or name its encoding: ` +
    `--encoding ${shown[0][1]}, or "encoding" in lexicon.json.`
  );
}

/** The error for a block of lines, the first at `position`, that holds bytes which are not UTF-8. */
export function notUtf8(block: Buffer, position: Required<Omit<Position, 'column'>>): InputError {
  const [line, start, index] = firstFailing(block, isUtf8);
  const sample = block.subarray(start, start + SAMPLE_BYTES);
  const isMixed = !isAscii(block.subarray(0, start)) || /[^\0-\x7f\ufffd]{1}[\0-\x7f]/.test(line.toString());
  return new InputError({
    message: 'this line is not valid UTF-8',
    position: { file: position.file, line: position.line + index },
    excerpt: withEscapes(line),
    remedy: sample.includes(0)
      ? 'The file seems to be binary. Give a text file, or name its format with --source-format.'
      : `${isMixed ? 'Other text in the file is UTF-8: if it mixes encodings, retype this line. ' : ''}${advice(line, sample)}`,
  });
}
