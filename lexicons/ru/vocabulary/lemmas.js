import { weightOfTag } from './weights.js';

/** @import { StemCell } from '@lemmata/compiler' */
/** @import { Cell } from './dictionary.js' */

/**
 * @typedef {object} Subparadigm The cells of a paradigm that have one lemma.
 * @property {Cell} head The cell that spells the lemma.
 * @property {StemCell[]} cells
 * @property {(text: string) => string} recase Gives text in small letters the capitals of this word.
 */

/**
 * The dictionary files these under another word, where UD gives them a lemma of their own: superlatives, ordinals,
 * patronymics, women's surnames and long prepositions. Each is a test of a cell's tag, and of the tag of a cell that may be its lemma.
 */
const OWN_LEMMAS = [
  [/^ADJF.*Supr/, /masc,sing,nomn/],
  [/^ADJF.*Anum/, /masc,sing,nomn/],
  [/masc.*Patr/, /sing,nomn/],
  [/femn.*Patr/, /sing,nomn/],
  [/femn.*Surn/, /sing,nomn/],
  [/^PREP.*Vpre/, /Vpre/],
];
const MISSPELT = /Erro|Dist/;
const NAME = /^NOUN.*(Name|Surn|Patr|Geox|Orgn)/;
/** An indeclinable abbreviation that is a headword: США, ДНК. */
const ACRONYM = /^NOUN(?=.*Abbr)(?=.*Fixd)/;
/** Each part of a name takes a capital, but for these inside it: Ростов-на-Дону. */
const FIRST_LETTER = /^.|(?<=-)(?!(на|де|ла|эль|аль|ан|сюр)-)./g;

/** @param {string} tag */
function recasing(tag) {
  if (ACRONYM.test(tag)) return (/** @type {string} */ text) => text.toUpperCase();
  if (NAME.test(tag))
    return (/** @type {string} */ text) => text.replace(FIRST_LETTER, (letter) => letter.toUpperCase());
  return (/** @type {string} */ text) => text;
}

/**
 * @param {Cell} a
 * @param {Cell} b
 */
function likeness(a, b) {
  let shared = 0;
  while (shared < a.ending.length && a.ending[shared] === b.ending[shared]) shared++;
  return a === b ? Infinity : a.prefix === b.prefix ? shared : -1;
}

/**
 * The cell that spells a cell's lemma. Of several superlatives or patronymics, it is the most alike.
 * @param {Cell} cell
 * @param {Cell[]} paradigm
 */
function headOf(cell, paradigm) {
  const [kind, isHead] = OWN_LEMMAS.find(([test]) => test.test(cell.tag)) ?? [];
  const heads = kind && isHead ? paradigm.filter(({ tag }) => kind.test(tag) && isHead.test(tag)) : [];
  // A few paradigms start with an abbreviation of their word.
  if (heads.length === 0) return paradigm.find(({ tag }) => !tag.includes('Abbr')) ?? paradigm[0];
  return heads.reduce((best, head) => (likeness(head, cell) > likeness(best, cell) ? head : best));
}

/**
 * Divides a paradigm among its lemmas, the headword's first. The misspellings that it lists are left out.
 * @param {Cell[]} paradigm
 * @returns {Subparadigm[]}
 */
export function subparadigmsOf(paradigm) {
  const spelt = paradigm.filter(({ tag }) => !MISSPELT.test(tag));
  // A noun such as новое or молодая has no form that is not its adjective's, and is the rarer of the two.
  const isAdjectival =
    /^NOUN.*(femn|neut)/.test(paradigm[0].tag) && paradigm.some(({ ending }) => /[ыи]ми$/.test(ending));
  /** @type {Map<Cell, StemCell[]>} */
  const cellsOfHead = new Map();
  for (const cell of spelt) {
    const head = headOf(cell, spelt);
    if (!cellsOfHead.has(head)) cellsOfHead.set(head, []);
    cellsOfHead.get(head)?.push({ ...cell, weight: weightOfTag(cell.tag) + (isAdjectival ? -1 : 0) });
  }
  return [...cellsOfHead].map(([head, cells]) => ({ head, cells, recase: recasing(head.tag) }));
}
