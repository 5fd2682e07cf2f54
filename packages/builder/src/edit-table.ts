import { LIMITS } from '@lemmata/model';
import { align, type Thresholds, type WordPair } from '@lemmata/runtime/internal';
import { ByteTable, isContinuation, unitsIn } from './byte-table.js';

/** How a form differs from its lemma: it is `prefix`, the lemma less `cut` UTF-16 units, and `ending`. */
export interface Edit {
  prefix: string;
  cut: number;
  ending: string;
}

export const LONGEST_PREFIX_BYTES = 12;
/** In bytes. One letter in common is chance. */
const THRESHOLDS: Thresholds = { longestPrefix: LONGEST_PREFIX_BYTES, accepts: (run) => run >= 2 };
const HEADER_BYTES = 3;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** A form and its lemma as ranges of one array of UTF-8. One object serves every row. */
class BytePair implements WordPair {
  bytes: Uint8Array = new Uint8Array(0);
  form = 0;
  formLength = 0;
  lemma = 0;
  lemmaLength = 0;

  shared(formStart: number, lemmaStart: number): number {
    const { bytes } = this;
    const form = this.form + formStart;
    const lemma = this.lemma + lemmaStart;
    const most = Math.min(this.formLength - formStart, this.lemmaLength - lemmaStart);
    let shared = 0;
    while (shared < most && bytes[form + shared] === bytes[lemma + shared]) shared++;
    if (shared < most) while (shared > 0 && isContinuation(bytes[form + shared])) shared--;
    return shared;
  }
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
  private readonly pair = new BytePair();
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
    const { pair } = this;
    pair.bytes = bytes;
    pair.form = form;
    pair.formLength = formEnd - form;
    pair.lemma = lemma;
    pair.lemmaLength = lemmaEnd - lemma;
    const { formStart: prefix, kept: shared } = align(pair, THRESHOLDS);
    const { key } = this;
    key.setUint16(0, unitsIn(bytes, lemma + shared, lemmaEnd));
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
