import { InputError, nearestName, type Position } from '@lemmata/model';
import type * as Chardet from 'chardet';
import type * as Iconv from 'iconv-lite';
import { lazy } from '../lazy.js';

// Node 20's TextDecoder reads windows-1252 as Latin-1, and lacks some of the ISO 8859 pages.
const iconv = lazy<typeof Iconv>('iconv-lite');
const chardet = lazy<typeof Chardet>('chardet');

export const UTF8 = 'UTF-8';
const COMMON_CODE_PAGES = ['windows-1250', 'ISO-8859-2', 'windows-1252', 'windows-1251', 'KOI8-R'];
/** Where a code page has no character, or only a C1 control that no text holds. */
const UNDEFINED_CHARACTER = /[\x80-\x9f\ufffd]/;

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

export function decoderFor(encoding: string): Decoder {
  if (!/^utf-?16/i.test(encoding)) return iconv().getDecoder(encoding);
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

/** Counts what words do not hold: symbols, capitals after small letters, and two scripts side by side. */
function oddities(text: string): number {
  const odd =
    /[^\0-\x7f\p{L}„“”’–—«»…]|\p{Lm}|(?<=\p{Ll})(?![A-Z])\p{Lu}|[a-z]\p{sc=Cyrl}|\p{sc=Cyrl}[a-z]|[À-ž]{4}/gu;
  return text.match(odd)?.length ?? 0;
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
  return scored.filter(({ score }) => score === least).map(({ name }) => name);
}
