import { isUtf8 } from 'node:buffer';
import { InputError } from '@lemmata/model';
import { decodeAs, likelyEncodings, SAMPLE_BYTES } from './encodings.js';

const SHOWN_CHARACTERS = 30;
const SHOWN_ENCODINGS = 3;

const NOT_TEXT: [signature: string, kind: string, remedy: string][] = [
  [
    '504b0304',
    'a zip archive or a spreadsheet (.xlsx, .ods)',
    'Unpack it, save the sheet as CSV UTF-8, or name an .xlsx file as a source of its own.',
  ],
  ['d0cf11e0', 'an Excel or Word document', 'Save it as .xlsx or as CSV UTF-8.'],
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

/** The line with each byte past ASCII as an escape, since none of them is known to be a character. */
function withEscapes(line: Buffer): string {
  return line.toString('latin1').replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

/** Names the likeliest code pages, each with its reading of a word that tells them apart. */
function likelyReadings(sample: Buffer): { names: string[]; text: string } {
  const likely = likelyEncodings(sample);
  const texts = likely.map((name) => decodeAs(sample, name));
  const names = likely.filter((_, index) => texts.indexOf(texts[index]) === index).slice(0, SHOWN_ENCODINGS);
  const words = sample
    .toString('latin1')
    .split(/[^@-~\x80-\xff]+/)
    .filter((word) => /[\x80-\xff]/.test(word));
  const readings = words.map((word) =>
    names.map((name) => decodeAs(Buffer.from(word.slice(0, SHOWN_CHARACTERS), 'latin1'), name)),
  );
  const telling = readings.reduce((best, next) => (new Set(next).size > new Set(best).size ? next : best));
  return { names, text: names.map((name, index) => `${name} ("${telling[index]}")`).join(' or ') };
}

interface Circumstances {
  file: string;
  /** The number of the block's first line. */
  line: number;
  /** Whether earlier lines had UTF-8 past ASCII. */
  followsUtf8: boolean;
  isUnicodeOnly?: boolean;
}

/** The error for a block of lines that holds bytes which are not UTF-8. */
export function notUtf8(
  block: Buffer,
  { file, line, followsUtf8, isUnicodeOnly }: Circumstances,
): InputError {
  let start = 0;
  let end = block.indexOf('\n');
  for (; isUtf8(block.subarray(start, end)); line++) [start, end] = [end + 1, block.indexOf('\n', end + 1)];
  const fault = { message: 'this line is not valid UTF-8', position: { file, line } };
  const bytes = block.subarray(start, end);

  const characters = block.toString().match(/\P{ASCII}/gu)!;
  const undecoded = characters.filter((character) => character === '\ufffd').length;
  if (block.includes(0))
    return new InputError({
      ...fault,
      remedy: 'The file seems to be binary. Give a text file, or name its format with --source-format.',
    });
  if (followsUtf8 || undecoded * 2 <= characters.length) {
    const column = bytes.toString().indexOf('\ufffd') + 1;
    return new InputError({
      ...fault,
      position: { ...fault.position, column },
      excerpt: bytes.toString().replaceAll('\ufffd', '?'),
      remedy:
        'The file mixes UTF-8 with another encoding, which --encoding cannot undo. Retype this character.',
    });
  }
  const first = start + Math.max(0, bytes.findIndex((byte) => byte > 127) - SHOWN_CHARACTERS / 2);
  const { names, text } = likelyReadings(block.subarray(first, first + SAMPLE_BYTES));
  const naming = `, or name the right encoding, as in --encoding ${names[0]} or, in lexicon.json, "encoding": "${names[0]}"`;
  const remedy = `It is likely ${text}. Save it as UTF-8${isUnicodeOnly ? '' : naming}.`;
  return new InputError({ ...fault, excerpt: withEscapes(bytes), remedy });
}
