import { InputError } from '@lemmata/model';
import {
  checksum,
  CHECKSUM_AT,
  CHECKSUM_SECTION,
  FORMAT_VERSION,
  LENGTH_AT,
  MAGIC,
  MAX_FILE_BYTES,
  SECTION_COUNT_AT,
  SECTION_ROW_BYTES,
  SECTION_TABLE_AT,
  VERSION_AT,
} from '@lemmata/runtime/internal';
import type { Section } from './section-writer.js';

/** A smaller file is quickly unpacked whole, so its sections need no checksums of their own. */
const MIN_BYTES_FOR_CHECKSUMS = 1 << 18;

/** The whole file: its header, the table of sections, and their bodies in the order given. */
export function writeContainer(given: readonly Section[]): Uint8Array {
  const hasChecksums = given.reduce((sum, { body }) => sum + body.length, 0) >= MIN_BYTES_FOR_CHECKSUMS;
  const sections = hasChecksums
    ? [{ name: CHECKSUM_SECTION, body: new Uint8Array(4 * (1 + given.length)) }, ...given]
    : given;
  const tableEnd = SECTION_TABLE_AT + sections.length * SECTION_ROW_BYTES;
  let start = tableEnd;
  const length = sections.reduce((sum, { body }) => sum + body.length, start);
  if (length > MAX_FILE_BYTES) {
    throw new InputError({
      message: `the compiled file would have ${length} bytes, past the limit of ${MAX_FILE_BYTES}`,
      remedy: 'Split the lexicon into several files.',
    });
  }
  const bytes = new Uint8Array(length);
  const view = new DataView(bytes.buffer);
  bytes.set(MAGIC);
  view.setUint32(VERSION_AT, FORMAT_VERSION, true);
  view.setUint32(LENGTH_AT, length, true);
  view.setUint32(SECTION_COUNT_AT, sections.length, true);
  sections.forEach(({ name, body }, i) => {
    const row = SECTION_TABLE_AT + i * SECTION_ROW_BYTES;
    bytes.set(new TextEncoder().encode(name), row);
    view.setUint32(row + 4, body.length, true);
    bytes.set(body, start);
    start += body.length;
  });
  if (hasChecksums) {
    const parts = [bytes.subarray(SECTION_COUNT_AT, tableEnd), ...given.map(({ body }) => body)];
    parts.forEach((part, i) => view.setUint32(tableEnd + 4 * i, checksum(part), true));
  }
  view.setUint32(CHECKSUM_AT, checksum(bytes.subarray(SECTION_COUNT_AT)), true);
  return bytes;
}
