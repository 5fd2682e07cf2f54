import { LexiconBuilder } from '@lemmata/builder';
import { checksum, CHECKSUM_AT, LENGTH_AT, SECTION_COUNT_AT } from '../internal.js';
import { Lexicon } from '../core/lexicon.js';

/** An entry from `form|lemma|tag` with an optional weight, or the entry itself. */
export function entry(row) {
  if (typeof row !== 'string') return row;
  const [form, lemma, tag = '', weight = 0] = row.split('|');
  return { form, lemma, tag, weight: Number(weight) };
}

export const element = (row, ...places) => ({ ...entry(row), places });

export function compileRows(rows, { derivations = [], morphs = [], ...options } = {}) {
  const builder = new LexiconBuilder({ without: ['guesser'], ...options });
  for (const row of rows) builder.add(entry(row));
  for (const [base, derived] of derivations) builder.addDerivation(base, derived);
  for (const morph of morphs) builder.addMorph(morph);
  return builder.finish().bytes;
}

export const openRows = (rows, options) => Lexicon.open(compileRows(rows, options));

/** Readings as `lemma|tag`. */
export const shown = (analyses) => analyses.map(({ lemma, tag }) => `${lemma}|${tag}`);

/** Repairs the length and checksum of an edited file, so that the edit reaches the parser. */
export function sealed(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  view.setUint32(LENGTH_AT, bytes.length, true);
  view.setUint32(CHECKSUM_AT, checksum(bytes.subarray(SECTION_COUNT_AT)), true);
  return bytes;
}

/** The code of the error that `action` throws, or undefined. */
export function codeOf(action) {
  try {
    action();
  } catch (error) {
    if (error.name !== 'LexiconError') throw error;
    return error.code;
  }
}
