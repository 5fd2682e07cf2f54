import { check, LexiconError } from './error.js';
import {
  checksum,
  CHECKSUM_AT,
  FORMAT_VERSION,
  LENGTH_AT,
  MAGIC,
  SECTION_COUNT_AT,
  SECTION_ROW_BYTES,
  SECTION_TABLE_AT,
  SECTION_TITLES,
  VERSION_AT,
} from './format.js';

/** Whether the bytes start as a zstd frame does. */
export function isCompressed(bytes: Uint8Array): boolean {
  return bytes[0] === 0x28 && bytes[1] === 0xb5 && bytes[2] === 0x2f && bytes[3] === 0xfd;
}

/** Checks a file's header, length and checksum, and returns the known sections by name. Optional ones are copies, as they are read later. */
export function readSections(bytes: Uint8Array): Map<string, Uint8Array> {
  if (isCompressed(bytes)) {
    throw new LexiconError(
      'compressed',
      'The data is compressed. Pass it through decompress() of @lemmata/runtime/zstd.',
    );
  }
  if (!bytes.length || MAGIC.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
    const start = JSON.stringify(String.fromCharCode(...bytes.subarray(0, 20)));
    throw new LexiconError(
      'not-a-lexicon',
      `Expected the bytes of a .lex file from "lemmata build", found ${start}.`,
    );
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (at: number): number => view.getUint32(at, true);
  const hasHeader = bytes.length >= SECTION_TABLE_AT;
  const needsNewer = (found: string): LexiconError =>
    new LexiconError(
      'unsupported-version',
      `The lexicon has ${found}, and this runtime reads format version ${FORMAT_VERSION}. Upgrade @lemmata/runtime, or build it again.`,
    );
  if (hasHeader && word(VERSION_AT) !== FORMAT_VERSION)
    throw needsNewer(`format version ${word(VERSION_AT)}`);
  if (!hasHeader || bytes.length < word(LENGTH_AT)) {
    throw new LexiconError(
      'truncated',
      `The lexicon is cut short at ${bytes.length} bytes. Fetch or build it again.`,
    );
  }
  check(bytes.length === word(LENGTH_AT), 'length');
  check(checksum(bytes.subarray(SECTION_COUNT_AT)) === word(CHECKSUM_AT), 'checksum');

  const sections = new Map<string, Uint8Array>();
  const tableEnd = SECTION_TABLE_AT + word(SECTION_COUNT_AT) * SECTION_ROW_BYTES;
  let start = tableEnd;
  for (let row = SECTION_TABLE_AT; row < tableEnd && start <= bytes.length; row += SECTION_ROW_BYTES) {
    const name = String.fromCharCode(...bytes.subarray(row, row + 4));
    const body = bytes.subarray(start, (start += word(row + 4)));
    if (SECTION_TITLES[name]) sections.set(name, name < 'a' ? body : body.slice());
    else if (name < 'a') throw needsNewer(`the required section ${JSON.stringify(name)}`);
  }
  check(start === bytes.length, 'sections');
  return sections;
}
