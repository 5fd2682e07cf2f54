import { type Entry, entryOfRow, type EntrySink } from '@lemmata/model';
import { mayChangeInNfc } from '@lemmata/runtime/internal';

const HELD_OUT_ONE_IN = 20;
const utf8 = new TextEncoder();

function isHeldOutBytes(bytes: Uint8Array, start: number, end: number): boolean {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return (hash >>> 0) % HELD_OUT_ONE_IN === 0;
}

/** True for one lemma in twenty: those whose UTF-8 has a 32-bit FNV-1a hash that is 0 modulo 20. */
export function isHeldOut(lemma: string): boolean {
  const bytes = utf8.encode(lemma);
  return isHeldOutBytes(bytes, 0, bytes.length);
}

/**
 * A sink that passes on all but the held-out lemmas and their derivations. Their entries go to `onHeld`, which may
 * keep them; compound elements among them are dropped. A lemma is composed (NFC) before it is hashed.
 * `applies` may spare some entries, such as all but the nouns.
 */
export function holdOut(
  sink: EntrySink,
  onHeld: (entry: Entry) => void,
  applies?: (entry: Entry) => boolean,
): EntrySink {
  const last = { lemma: '', isHeld: false };
  const isHeld = (lemma: string): boolean => {
    if (lemma !== last.lemma) Object.assign(last, { lemma, isHeld: isHeldOut(lemma.normalize()) });
    return last.isHeld;
  };
  const add = (entry: Entry): void => {
    if (!isHeld(entry.lemma) || applies?.(entry) === false) sink.add(entry);
    else if (!entry.places?.length) onHeld({ ...entry });
  };
  return {
    add,
    addRow(row) {
      if (
        mayChangeInNfc(row.bytes, row.lemmaStart, row.lemmaEnd) ||
        isHeldOutBytes(row.bytes, row.lemmaStart, row.lemmaEnd)
      )
        add(entryOfRow(row));
      else sink.addRow(row);
    },
    addDerivation(base, derived) {
      if (!isHeld(base) && !isHeld(derived)) sink.addDerivation(base, derived);
    },
    addSpelling: (variants) => sink.addSpelling?.(variants),
    addEndstring: (endstring) => sink.addEndstring(endstring),
  };
}
