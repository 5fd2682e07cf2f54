import { checksum } from './checksum.js';
import { check, LexiconError, truncated } from './error.js';
import {
  CHECKSUM_AT,
  CHECKSUM_SECTION,
  FORMAT_VERSION,
  isOptionalSection,
  LENGTH_AT,
  MAGIC,
  SECTION_COUNT_AT,
  SECTION_ROW_BYTES,
  SECTION_TABLE_AT,
  SECTION_TITLES,
  VERSION_AT,
} from './format.js';

/** Where the body of a section lies in the file. */
export interface SectionRow {
  name: string;
  start: number;
  end: number;
}

/** A body that is still compressed. */
export interface PackedBody {
  length: number;
  unpack(): Uint8Array;
}

/** A plain view, whose `slice` copies, as that of Node's `Buffer` does not. */
export function bytesOf(bytes: Uint8Array | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
}

/** Whether the bytes start as a zstd frame does. */
export function isCompressed(bytes: Uint8Array): boolean {
  return bytes[0] === 0x28 && bytes[1] === 0xb5 && bytes[2] === 0x2f && bytes[3] === 0xfd;
}

export function wordAt(bytes: Uint8Array, at: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(at, true);
}

function needsNewerRuntime(found: string): LexiconError {
  return new LexiconError(
    'unsupported-version',
    `The lexicon has ${found}, and this runtime reads format version ${FORMAT_VERSION}. Upgrade @lemmata/runtime, or build it again.`,
  );
}

/** Checks the start of a file that has `length` bytes in all. */
export function checkHeader(bytes: Uint8Array, length: number): void {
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
  if (bytes.length < SECTION_TABLE_AT) throw truncated(bytes.length);
  const version = wordAt(bytes, VERSION_AT);
  if (version !== FORMAT_VERSION) throw needsNewerRuntime(`format version ${version}`);
  if (length < wordAt(bytes, LENGTH_AT)) throw truncated(length);
  check(length === wordAt(bytes, LENGTH_AT), 'length');
}

/** The table of sections at the start of a file that has `length` bytes in all. */
export function readTable(bytes: Uint8Array, length: number): SectionRow[] {
  const tableEnd = SECTION_TABLE_AT + wordAt(bytes, SECTION_COUNT_AT) * SECTION_ROW_BYTES;
  check(tableEnd <= bytes.length, 'sections');
  const rows: SectionRow[] = [];
  let start = tableEnd;
  for (let row = SECTION_TABLE_AT; row < tableEnd; row += SECTION_ROW_BYTES) {
    const name = String.fromCharCode(...bytes.subarray(row, row + 4));
    if (!isOptionalSection(name) && !SECTION_TITLES[name])
      throw needsNewerRuntime(`the required section ${JSON.stringify(name)}`);
    const end = start + wordAt(bytes, row + 4);
    rows.push({ name, start, end });
    start = end;
  }
  check(start === length, 'sections');
  return rows;
}

/** Checks a file's header, length and checksum, and returns the sections by name. Optional ones are copies, as they are read later. */
export function readSections(bytes: Uint8Array, sumOf = checksum): Map<string, Uint8Array> {
  checkHeader(bytes, bytes.length);
  check(sumOf(bytes.subarray(SECTION_COUNT_AT)) === wordAt(bytes, CHECKSUM_AT), 'checksum');
  const sections = new Map<string, Uint8Array>();
  for (const { name, start, end } of readTable(bytes, bytes.length)) {
    if (name !== CHECKSUM_SECTION)
      sections.set(name, isOptionalSection(name) ? bytes.slice(start, end) : bytes.subarray(start, end));
  }
  return sections;
}
