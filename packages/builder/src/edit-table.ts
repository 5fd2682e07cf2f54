import { LIMITS } from '@lemmata/model';
import { ByteTable, isContinuation, unitsIn } from './byte-table.js';

/** How a form differs from its lemma: it is `prefix`, the lemma less `cut` UTF-16 units, and `ending`. */
export interface Edit {
  prefix: string;
  cut: number;
  ending: string;
}

export const LONGEST_PREFIX_BYTES = 12;
/** In bytes. One letter in common is chance. */
const LEAST_AFTER_PREFIX = 2;
const HEADER_BYTES = 3;
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** How many bytes, up to `most` and in whole characters, are equal from two places on. */
function sharedBytes(view: DataView, one: number, other: number, most: number): number {
  let shared = 0;
  while (shared + 4 <= most && view.getInt32(one + shared, true) === view.getInt32(other + shared, true))
    shared += 4;
  while (shared < most && view.getUint8(one + shared) === view.getUint8(other + shared)) shared++;
  if (shared < most) while (shared > 0 && isContinuation(view.getUint8(one + shared))) shared--;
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
  readonly table = new ByteTable();
  private readonly key = new DataView(new ArrayBuffer(HEADER_BYTES + LIMITS.formBytes));
  private readonly decoded: Edit[] = [];

  /** The edit that keeps the most of the lemma, and of those the one with the shortest prefix. Both are ranges of `view`. */
  intern(
    view: DataView,
    form: number,
    formEnd: number,
    lemma: number,
    lemmaEnd: number,
    guess: number,
  ): number {
    const lemmaLength = lemmaEnd - lemma;
    const first = view.getUint8(lemma);
    let start = form;
    let kept = sharedBytes(view, form, lemma, Math.min(formEnd - form, lemmaLength));
    for (
      let at = form + 1;
      kept < lemmaLength && at + kept < formEnd && at <= form + LONGEST_PREFIX_BYTES;
      at++
    ) {
      if (view.getUint8(at) !== first) continue;
      const run = sharedBytes(view, at, lemma, Math.min(formEnd - at, lemmaLength));
      if (run <= kept || run < LEAST_AFTER_PREFIX) continue;
      start = at;
      kept = run;
    }
    const { key } = this;
    key.setUint16(0, unitsIn(view, lemma + kept, lemmaEnd));
    key.setUint8(2, start - form);
    let length = HEADER_BYTES;
    for (let at = form; at < start; at++) key.setUint8(length++, view.getUint8(at));
    for (let at = start + kept; at < formEnd; at++) key.setUint8(length++, view.getUint8(at));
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
