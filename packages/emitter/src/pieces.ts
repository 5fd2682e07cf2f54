import { CHECKSUM_SECTION, LENGTH_AT, readTable, SECTION_TABLE_AT } from '@lemmata/runtime/internal';

/** zstd-codec has a fixed heap of 16 MB, which a frame of 512 KiB at level 19 just fills. */
const MAX_FRAME_BYTES = 448 * 1024;
/** Smaller sections share a frame with their small neighbours. */
const MIN_OWN_BYTES = 16 * 1024;

/** Where the large sections start and end, if the bytes are a whole file whose sections can be checked alone. */
function sectionBounds(bytes: Uint8Array): number[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const firstName = file.toString('latin1', SECTION_TABLE_AT, SECTION_TABLE_AT + 4);
  if (firstName !== CHECKSUM_SECTION || file.readUInt32LE(LENGTH_AT) !== bytes.length) return [];
  return readTable(bytes, bytes.length).flatMap(({ start, end }) =>
    end - start < MIN_OWN_BYTES ? [] : [start, end],
  );
}

function cut(bytes: Uint8Array): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += MAX_FRAME_BYTES)
    pieces.push(bytes.subarray(start, start + MAX_FRAME_BYTES));
  return pieces;
}

/** The pieces that a section has to itself in a large file. */
export function piecesOfSection(body: Uint8Array): Uint8Array[] {
  return body.length < MIN_OWN_BYTES ? [] : cut(body);
}

/** Cuts a file into what its frames hold, so that a reader can unpack one section and no other. */
export function piecesOf(bytes: Uint8Array): Uint8Array[] {
  const bounds = [0, ...sectionBounds(bytes), bytes.length];
  return bounds.slice(1).flatMap((end, index) => cut(bytes.subarray(bounds[index], end)));
}
