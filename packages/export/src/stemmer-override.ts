import { Stored } from '@lemmata/inspect';
import type { Lexicon } from '@lemmata/runtime';
import { AS_WORD } from '@lemmata/runtime/internal';
import { credits, LeftOut } from './exported.js';

/** Rules have no escapes. Their reader cuts at these marks, trims, and skips a line that starts with `#`. */
const UNWRITABLE = /,|=>|[\p{Cc}\u2028\u2029]|^[#\s]|\s$/u;
const PIECE_LENGTH = 1 << 16;

/** As Lucene's `lowercase` filter does it: letter by letter, with no dot left of `İ` and no final sigma. */
const lowered = (text: string): string => text.replace(/İ/g, 'i').replace(/Σ/g, 'σ').toLowerCase();

/**
 * A lexicon's words as rules for the `stemmer_override` filter of Elasticsearch and OpenSearch, in small letters. A
 * token can have one stem, so each form gets the lemma of its first reading.
 */
export function toStemmerOverride(lexicon: Lexicon): { rules: Uint8Array; forms: number; leftOut: LeftOut } {
  const stored = new Stored(lexicon);
  const { cellSlot, slotPlaces } = stored.dictionary.paradigms;
  const leftOut = new LeftOut();
  const pieces: Uint8Array[] = [];
  let text = credits(lexicon.info);
  let forms = 0;
  const firstOf = (token: string, form: string): string => {
    const [reading] = lexicon.analyze(token, { guess: false });
    return (reading?.source === 'dictionary' ? reading : lexicon.lookup(form)[0]).lemma;
  };
  for (const item of stored.lemmas()) {
    const { lemma } = item;
    const formOfToken = new Map<string, string>();
    stored.eachCell(item, (form, cell) => {
      if (slotPlaces[cellSlot[cell]] & AS_WORD) formOfToken.set(lowered(form), form);
    });
    const tokens: string[] = [];
    for (const [token, form] of formOfToken) {
      if (firstOf(token, form) !== lemma) continue;
      if (UNWRITABLE.test(token) || UNWRITABLE.test(lemma)) leftOut.add(form, lemma);
      else tokens.push(token);
    }
    if (tokens.length > 0) text += `${tokens.sort().join(', ')} => ${lowered(lemma)}\n`;
    forms += tokens.length;
    if (text.length < PIECE_LENGTH) continue;
    pieces.push(Buffer.from(text));
    text = '';
  }
  return { rules: Buffer.concat([...pieces, Buffer.from(text)]), forms, leftOut };
}
