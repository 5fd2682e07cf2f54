import { isUtf8 } from 'node:buffer';
import { InputError, nearestName, type Position } from '@lemmata/model';
import type * as Chardet from 'chardet';
import type * as Iconv from 'iconv-lite';
import { lazy } from '../lazy.js';

// Node 20's TextDecoder reads windows-1252 as Latin-1, and lacks some of the ISO 8859 pages.
const iconv = lazy<typeof Iconv>('iconv-lite');
const chardet = lazy<typeof Chardet>('chardet');

export const UTF8 = 'UTF-8';
const COMMON_CODE_PAGES = [
  'windows-1250',
  'ISO-8859-2',
  'windows-1252',
  'windows-1251',
  'KOI8-R',
  'Shift_JIS',
  'EUC-KR',
  'GB18030',
];
/** Where a code page has no character, or only a C1 control that no text holds. */
const UNDEFINED_CHARACTER = /[\x80-\x9f\ufffd]/;

/** How much text is looked at to tell an encoding. */
export const SAMPLE_BYTES = 1 << 14;
/** What words do not hold. */
const ODD = new RegExp(
  [
    /[^\p{ASCII}\p{L}„“”’–—«»…]|\p{Lm}/u, // a symbol
    /(?<=\p{L})[„“”«»…](?=\p{L})/u, // punctuation between letters
    /(?<=\p{Ll})(?![A-Z])\p{Lu}/u, // a capital after a small letter
    /[A-Za-z][^\P{L}\p{sc=Latn}]|[^\P{L}\p{sc=Latn}][A-Za-z]/u, // two scripts
    /[À-ž]{5}/u, // a long run of accents
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

export function isUtf8Name(encoding: string): boolean {
  return /^utf-?8$/i.test(encoding);
}

export function checkEncoding(encoding: string, position: Position): void {
  if (isUtf8Name(encoding) || (iconv().encodingExists(encoding) && !/^(hex|base64)$/i.test(encoding))) return;
  const nearest = nearestName(encoding, [UTF8, ...COMMON_CODE_PAGES]);
  throw new InputError({
    message: `unknown encoding "${encoding}"`,
    position,
    remedy: nearest ? `Did you mean ${nearest}?` : `Use a name such as ${COMMON_CODE_PAGES.join(', ')}.`,
  });
}

/** A decoder for UTF-16 or UTF-32, whose line ends are not single bytes. Any other encoding gets none. */
export function wideDecoder(encoding: string): Decoder | undefined {
  if (/^utf-?32/i.test(encoding)) return iconv().getDecoder(encoding);
  if (!/^(utf-?16|ucs-?2)/i.test(encoding)) return undefined;
  // Unlike iconv-lite, this one marks a lone surrogate and a last odd byte.
  const decoder = new TextDecoder(/be$/i.test(encoding) ? 'utf-16be' : 'utf-16le');
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

/** The index of the first character that `encoding` could not decode, or -1. */
export function undecodedIndex(text: string, encoding: string): number {
  return /^utf/i.test(encoding) ? text.indexOf('\ufffd') : text.search(UNDEFINED_CHARACTER);
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  return iconv().decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
}

/** The encoding that a file's first bytes mark: by a byte-order mark, or by the zero bytes of UTF-16. */
export function markedEncoding(head: Buffer): string | undefined {
  const mark = head.toString('hex', 0, 4);
  if (mark.startsWith('efbbbf')) return UTF8;
  if (mark === 'fffe0000') return 'UTF-32LE';
  if (mark === '0000feff') return 'UTF-32BE';
  if (mark.startsWith('fffe')) return 'UTF-16LE';
  if (mark.startsWith('feff')) return 'UTF-16BE';
  const zeros = [0, 0];
  for (const [index, byte] of head.entries()) if (byte === 0) zeros[index & 1]++;
  if (Math.max(...zeros) < Math.max(2, head.length / 16) || Math.min(...zeros) * 4 > Math.max(...zeros))
    return undefined;
  return zeros[1] > zeros[0] ? 'UTF-16LE' : 'UTF-16BE';
}

function oddities(text: string): number {
  return text.match(ODD)?.length ?? 0;
}

/** Whether bytes that are declared to be in a code page read better as UTF-8, as after the file is saved anew. */
export function isRatherUtf8(bytes: Buffer, codePage: string): boolean {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  return isUtf8(bytes) && oddities(sample.toString().normalize()) <= oddities(decodeAs(sample, codePage));
}

/** The code pages in which `sample` reads most like words, likeliest first. */
export function likelyEncodings(sample: Uint8Array): string[] {
  const ranked = chardet()
    .analyse(sample)
    .filter(({ name, confidence }) => confidence > 0 && /^(windows|ISO-8859|KOI8)/.test(name))
    .filter(({ name }, rank) => rank === 0 || COMMON_CODE_PAGES.includes(name))
    .map(({ name }) => (name === 'ISO-8859-1' ? 'windows-1252' : name));
  const scored = [...new Set([...ranked, ...COMMON_CODE_PAGES])]
    .filter((name) => iconv().encodingExists(name))
    .map((name) => ({ name, score: oddities(decodeAs(sample, name)) }));
  const least = Math.min(...scored.map(({ score }) => score));
  const likely = scored.filter(({ score }) => score === least).map(({ name }) => name);
  // windows-1252 has š and ž too, but its languages hardly use them.
  const isCentral = likely.includes('windows-1250') && /[šž]/i.test(decodeAs(sample, 'windows-1252'));
  return isCentral ? [...new Set(['windows-1250', ...likely])] : likely;
}
