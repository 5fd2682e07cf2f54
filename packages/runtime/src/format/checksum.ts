const POLYNOMIAL = 0xedb88320;

let tables: Int32Array | undefined;

/** Four tables of 256, each one byte further ahead than the last. */
function makeTables(): Int32Array {
  return new Int32Array(1024).map((_, at) => {
    const bits = 8 * (1 + (at >> 8));
    let entry = at & 255;
    for (let bit = 0; bit < bits; bit++) entry = (entry >>> 1) ^ (entry & 1 ? POLYNOMIAL : 0);
    return entry;
  });
}

/** CRC-32, as in gzip and PNG. It takes four bytes a step. */
export function checksum(bytes: Uint8Array): number {
  tables ??= makeTables();
  const table = tables;
  let crc = -1;
  let at = 0;
  for (; at < bytes.length % 4; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  for (; at < bytes.length; at += 4) {
    crc =
      table[768 + ((crc ^ bytes[at]) & 255)] ^
      table[512 + (((crc >>> 8) ^ bytes[at + 1]) & 255)] ^
      table[256 + (((crc >>> 16) ^ bytes[at + 2]) & 255)] ^
      table[(crc >>> 24) ^ bytes[at + 3]];
  }
  return ~crc >>> 0;
}
