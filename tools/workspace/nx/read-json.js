import { readFileSync } from 'node:fs';
import { parse } from 'jsonc-parser';

/** As the compiler does, this allows comments and a byte-order mark. */
export function readJson(file) {
  const bytes = readFileSync(file);
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return parse(new TextDecoder(encoding).decode(bytes));
}
