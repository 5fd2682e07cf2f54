import { LIMITS } from '@lemmata/model';
import { ByteTable } from './byte-table.js';

/** How a form differs from its lemma: it is `prefix`, the lemma less `cut` UTF-16 units, and `ending`. */
export interface Edit {
  prefix: string;
  cut: number;
  ending: string;
}

const MAX_PREFIX_BYTES = 12;
const HEADER_BYTES = 3;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** How many bytes, in whole characters, two runs of UTF-8 start with in common. */
function sharedBytes(
  bytes: Uint8Array,
  form: number,
  formEnd: number,
  lemma: number,
  lemmaEnd: number,
): number {
  const most = Math.min(formEnd - form, lemmaEnd - lemma);
  let shared = 0;
  while (shared < most && bytes[form + shared] === bytes[lemma + shared]) shared++;
  if (shared < most) while (isContinuation(bytes[form + shared])) shared--;
  return shared;
}

/**
 * Finds and numbers edits. Each is kept as
 *
 *     | cut: 2 bytes | prefix length: 1 byte | prefix | ending |
 *
 * so `nejmladší` from `mladý` is 1, 3, `nej`, `ší`.
 */
export class EditTable {
  private readonly table = new ByteTable();
  private readonly key = new DataView(new ArrayBuffer(HEADER_BYTES + LIMITS.formBytes));
  private readonly decoded: Edit[] = [];

  /** The edit that keeps the most of the lemma. Form and lemma are ranges of one array. */
  intern(
    bytes: Uint8Array,
    form: number,
    formEnd: number,
    lemma: number,
    lemmaEnd: number,
    guess: number,
  ): number {
    let prefix = 0;
    let shared = sharedBytes(bytes, form, formEnd, lemma, lemmaEnd);
    for (let skip = 1; skip <= MAX_PREFIX_BYTES && form + skip + shared < formEnd; skip++) {
      if (bytes[form + skip] !== bytes[lemma]) continue;
      const after = sharedBytes(bytes, form + skip, formEnd, lemma, lemmaEnd);
      // One letter in common is chance.
      if (after <= shared || after < 2) continue;
      prefix = skip;
      shared = after;
    }
    let cut = 0;
    for (let at = lemma + shared; at < lemmaEnd; at++)
      cut += bytes[at] >= 0xf0 ? 2 : isContinuation(bytes[at]) ? 0 : 1;
    const { key } = this;
    key.setUint16(0, cut);
    key.setUint8(2, prefix);
    let length = HEADER_BYTES;
    for (let at = form; at < form + prefix; at++) key.setUint8(length++, bytes[at]);
    for (let at = form + prefix + shared; at < formEnd; at++) key.setUint8(length++, bytes[at]);
    return this.table.intern(key, 0, length, guess);
  }

  get(id: number): Edit {
    while (this.decoded.length <= id) {
      const key = this.table.get(this.decoded.length);
      this.decoded.push({
        prefix: utf8.decode(key.subarray(HEADER_BYTES, HEADER_BYTES + key[2])),
        cut: key[0] * 256 + key[1],
        ending: utf8.decode(key.subarray(HEADER_BYTES + key[2])),
      });
    }
    return this.decoded[id];
  }
}
