import { AS_WORD, MAX_TEXT_UNITS, PLACE_NAMES } from '../format/format.js';

/** Where a word-formation element may stand. */
export type Place = Exclude<(typeof PLACE_NAMES)[number], 'word'>;

/** One reading of one form. */
export interface UserEntry {
  form: string;
  lemma: string;
  tag: string;
  /** Orders the user's readings of a form, the heaviest first. A whole number; the default is 0. */
  weight?: number;
  /** Makes the entry a part of compounds or a clitic, and no word on its own. */
  places?: readonly Place[];
}

export type Reading = Required<ReadingSelector>;

/** Picks readings. A field that is left out or empty matches any. */
export interface ReadingSelector {
  form?: string;
  lemma?: string;
  tag?: string;
}

/** One row of a user dictionary. In a removal, an empty lemma or tag matches any. */
export interface Change extends UserEntry {
  action: 'add' | 'remove';
}

/** Added to the weight of a user's reading, here and in the compiler, so that it ranks above the dictionary's. */
export const USER_WEIGHT = 100_000_000;

/** A change that cannot be made, or a row that cannot be read. The overlay is left as it was. */
export class OverlayError extends Error {
  override readonly name = 'OverlayError';
}

export const quoted = (text: string): string => JSON.stringify(text.slice(0, 60));

/** The place bits of an entry, here and in the compiler. One that names no place is a word. */
export function placeBits(places: readonly Place[] | undefined): number {
  return places?.reduce((bits, place) => bits | (1 << PLACE_NAMES.indexOf(place)), 0) || AS_WORD;
}

export function elementPlaces(bits: number): Place[] {
  return PLACE_NAMES.filter((_, bit) => bit > 0 && (bits >> bit) & 1) as Place[];
}

function faultOf(text: string): string | undefined {
  if (/[\0\t\n\r\ufffd\p{Cs}]/u.test(text)) return 'holds a tab, a line break, a NUL or a broken character';
  if (text.startsWith(' ') || text.endsWith(' ')) return 'starts or ends with a space';
  if (utf8Length(text) > MAX_TEXT_UNITS) return `is longer than the limit of ${MAX_TEXT_UNITS} bytes`;
  return undefined;
}

function utf8Length(text: string): number {
  let length = text.length;
  for (const character of text) {
    if (character > '\x7f') length++;
    if (character > '\u07ff') length++;
  }
  return length;
}

function checkText(name: string, text: string, mayBeEmpty: boolean): void {
  if (typeof text !== 'string' || !(text || mayBeEmpty)) throw new OverlayError(`the ${name} is missing`);
  const fault = faultOf(text);
  if (fault) throw new OverlayError(`the ${name} ${quoted(text)} ${fault}`);
}

/** Refuses what a table could not hold or the compiler would not take, so that every overlay can be saved. */
export function checkChange({ action, form, lemma, tag, weight = 0, places = [] }: Change): void {
  checkText('form', form, false);
  checkText('lemma', lemma, action === 'remove');
  checkText('tag', tag, true);
  if (!Number.isInteger(weight) || Math.abs(weight) > USER_WEIGHT)
    throw new OverlayError(`the weight must be a whole number from -${USER_WEIGHT} to ${USER_WEIGHT}`);
  const wrong = places.find((place) => PLACE_NAMES.indexOf(place) < 1);
  if (wrong !== undefined)
    throw new OverlayError(`${quoted(wrong)} is no place: use ${PLACE_NAMES.slice(1).join(', ')}`);
}

export function matches({ form, lemma, tag }: ReadingSelector, entry: Reading): boolean {
  return (!form || form === entry.form) && (!lemma || lemma === entry.lemma) && (!tag || tag === entry.tag);
}
