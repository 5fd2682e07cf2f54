import type { Diagnostic } from '@lemmata/model';
import { isUtf8 } from 'node:buffer';
import { isUtf8Name } from '../text/encodings.js';
import { unpack } from '../text/gzip.js';
import { decodeText } from '../text/text.js';
import type { TextOptions } from '../text/transcoder.js';

// Hunspell reads bytes, so a file in UTF-8 may have flags or remarks that are not. Such a stray byte is kept as
// half of a surrogate pair, which no sound text holds.
const STRAY_BASE = 0xdc00;
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** A file may have stray bytes in one word of this many, and still be taken for UTF-8. */
const WORDS_TO_A_DAMAGED_ONE = 100;

function decodeSequence(raw: string): string {
  const bytes = Buffer.from(raw, 'latin1');
  return isUtf8(bytes)
    ? bytes.toString()
    : String.fromCharCode(...[...bytes].map((byte) => STRAY_BASE + byte));
}

/** The lines of a dictionary's file. They are well formed unless they have stray bytes. */
export function dictionaryLines(packed: Uint8Array, options: TextOptions & { encoding: string }): string[] {
  const bytes = Buffer.from(unpack(packed, options.file));
  const isLeftToDecoder = !isUtf8Name(options.encoding) || isUtf8(bytes) || bytes.includes(0);
  if (isLeftToDecoder) return decodeText(bytes, options).split('\n');
  // Each byte passes as a character, for the sake of the decoder's line ends and limits.
  const raw = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  return decodeText(Buffer.from(raw), options).replace(SEQUENCE, decodeSequence).split('\n');
}

/** The bytes of a text from `dictionaryLines`, each as one character. */
export function asBytes(text: string): string {
  return text.replace(/\P{ASCII}/gu, (character) =>
    character.isWellFormed()
      ? Buffer.from(character).toString('latin1')
      : String.fromCharCode(character.charCodeAt(0) - STRAY_BASE),
  );
}

/**
 * Tells a few damaged words from a file in another encoding than it declares.
 * @throws InputError that names the likely encodings, in the second case.
 */
export function refuseWrongEncoding(words: readonly string[], bytes: Uint8Array, options: TextOptions): void {
  const damaged = words.filter((word) => !word.isWellFormed()).length;
  if (damaged * WORDS_TO_A_DAMAGED_ONE <= words.length) return;
  const sound = words.filter((word) => /\P{ASCII}/u.test(word)).length - damaged;
  if (damaged > sound) decodeText(bytes, options);
}

/** The warning for an odd line, counted from 1. Bytes that were no text are made printable. */
export function oddLine(
  file: string,
  lines: readonly string[],
  line: number,
  message: string,
  remedy: string,
): Diagnostic {
  const excerpt = lines[line - 1].toWellFormed();
  return { severity: 'warning', message: message.toWellFormed(), position: { file, line }, excerpt, remedy };
}
