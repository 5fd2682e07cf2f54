// Reads the OpenCorpora dictionary as the package az stores it.

import { Dawg } from './dawg.js';

/** @import { ModuleContext } from '@lemmata/compiler' */

/** @typedef {{ prefix: string, ending: string, tag: string }} Cell */
/** @typedef {{ stem: string, paradigm: Cell[] }} Lexeme Its first cell spells the dictionary's headword. */

const FOLDER = 'az/dicts';
/** In a key of words.dawg, this byte ends the form. The numbers of its paradigm and of its cell follow. */
const SEPARATOR = 1;

/**
 * The dictionary always writes ё, and most texts never do.
 * @param {string} text
 */
export const withoutYo = (text) => text.replaceAll('ё', 'е');

/**
 * The letter of a byte in Windows-1251. The dictionary has ASCII, small Cyrillic letters and ’.
 * @param {number} byte
 */
function letterOf(byte) {
  if (byte < 0x80) return String.fromCharCode(byte);
  if (byte >= 0xe0) return String.fromCharCode(0x430 + byte - 0xe0);
  if (byte === 0xb8) return 'ё';
  if (byte === 0x92) return '’';
  throw new Error(`unexpected byte ${byte} in a word of az`);
}

/**
 * A number of 14 bits, which two bytes hold in a way that keeps both from being 0.
 * @param {number} high
 * @param {number} low
 */
const numberOf = (high, low) => ((high ^ 1) << 6) + (low >> 1);

/**
 * paradigms.array holds 16-bit numbers: a count, then each paradigm as a length and its endings, tags and prefixes.
 * @param {ModuleContext} context
 * @returns {Cell[][]}
 */
function readParadigms(context) {
  const json = (/** @type {string} */ name) => JSON.parse(context.readText(`${FOLDER}/${name}.json`));
  const [endings, tags] = [json('suffixes'), json('gramtab-opencorpora-int')];
  const prefixes = Object.fromEntries(json('meta')).compile_options.paradigm_prefixes;
  const bytes = context.readFile(`${FOLDER}/paradigms.array`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const at = (/** @type {number} */ index) => view.getUint16(2 * index, true);
  const paradigms = [];
  for (let start = 1; paradigms.length < at(0); start += 1 + at(start)) {
    const size = at(start) / 3;
    paradigms.push(
      Array.from({ length: size }, (_, cell) => ({
        ending: endings[at(start + 1 + cell)],
        tag: tags[at(start + 1 + size + cell)],
        prefix: prefixes[at(start + 1 + 2 * size + cell)],
      })),
    );
  }
  return paradigms;
}

/**
 * Finds the lexemes among five million keys, by entering no state twice that leads to no headword.
 * @param {ModuleContext} context
 */
export function readLexemes(context) {
  const paradigms = readParadigms(context);
  const words = new Dawg(context.readFile(`${FOLDER}/words.dawg`));
  const isBarren = new Uint8Array(words.size);
  /** @type {Lexeme[]} */
  const lexemes = [];

  /** @type {(state: number, form: string, bytes: number[]) => void} */
  const readNumbers = (state, form, bytes) => {
    if (bytes.length < 4)
      return words.forEachArc(state, (byte, next) => readNumbers(next, form, [...bytes, byte]));
    if (numberOf(bytes[2], bytes[3]) !== 0) return;
    const paradigm = paradigms[numberOf(bytes[0], bytes[1])];
    const [{ prefix, ending }] = paradigm;
    lexemes.push({ stem: form.slice(prefix.length, form.length - ending.length), paradigm });
  };
  /** @type {(state: number, form: string) => void} */
  const readForms = (state, form) =>
    words.forEachArc(state, (byte, next) => {
      if (isBarren[next]) return;
      const before = lexemes.length;
      if (byte === SEPARATOR) readNumbers(next, form, []);
      else readForms(next, form + letterOf(byte));
      if (lexemes.length === before) isBarren[next] = 1;
    });
  readForms(Dawg.ROOT, '');
  return lexemes;
}

/**
 * For each ambiguous form of OpenCorpora's annotated texts, how many of a million uses have each tag.
 * @param {ModuleContext} context
 */
export function readTagShares(context) {
  const table = new Dawg(context.readFile(`${FOLDER}/p_t_given_w.intdawg`));
  /** @type {Map<string, Map<string, number>>} */
  const shares = new Map();
  /** @type {(state: number, key: string) => void} */
  const read = (state, key) => {
    const share = table.valueAt(state);
    if (share !== undefined) {
      const [form, tag] = key.split(':');
      shares.set(form, (shares.get(form) ?? new Map()).set(tag, share));
    }
    table.forEachArc(state, (byte, next) => read(next, key + letterOf(byte)));
  };
  read(Dawg.ROOT, '');
  return shares;
}
