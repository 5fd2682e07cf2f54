import { Dictionary, NEGATION_FLAG } from './dictionary.js';
import { readExceptions } from './exceptions.js';
import { foreignNames } from './foreign-names.js';
import { Mapping } from './mapping.js';
import { Placer } from './placement.js';

/** @import { HunspellEntry, ModuleContext, Position, Word } from '@lemmata/compiler' */
/** @import { MappingRule } from './mapping.js' */
/** @import { Placed } from './placement.js' */

/** @typedef {{ word: Omit<Word, 'lemma'> & { position: Position }, tag: string }} Kind All that many placed words have in common. */
/** @typedef {[lemma: string, kind: number, ...looseForms: string[]]} Candidate A word, and the loose entries among its forms. */
/**
 * @typedef {object} Placing What the dictionary's entries may stand for, whatever the grammar lists. It is plain data.
 * @property {Kind[]} kinds
 * @property {number} entries How many the dictionary has.
 * @property {Candidate[]} heads The words of all the entries that are lemmas.
 * @property {string[]} unplaced The other such entries.
 * @property {{ text: string, bare: Candidate[], others: Candidate[] }[]} loose
 * @property {Word[]} foreignNames
 */

/** @param {MappingRule} rule */
const isBare = ({ wordClass }) => wordClass === 'bare';

/**
 * The slow part of the work.
 * @param {ModuleContext} context
 * @returns {Placing}
 */
export function placeDictionary(context) {
  const exceptions = readExceptions(context);
  const dictionary = new Dictionary(context.readHunspell('dictionary-cs/index.dic'), exceptions.negative);
  const placer = new Placer(context, dictionary, exceptions);
  const common = new Mapping(context, 'vocabulary/words.tsv');
  const names = new Mapping(context, 'vocabulary/names.tsv');
  /** @type {Kind[]} */
  const kinds = [];
  /** @type {Map<MappingRule, Map<string, number>>} */
  const kindsOfRule = new Map();

  /**
   * @param {MappingRule} rule
   * @param {Placed} placed
   */
  function kindOf(rule, { paradigm, features, tag }) {
    const numbers = kindsOfRule.get(rule) ?? new Map();
    const key = features ? `${paradigm} ${features}` : paradigm;
    if (!numbers.has(key)) {
      numbers.set(key, kinds.push({ word: { paradigm, features, position: rule.position }, tag }) - 1);
      kindsOfRule.set(rule, numbers);
    }
    return numbers.get(key);
  }

  /**
   * @param {HunspellEntry} entry
   * @param {(rule: MappingRule) => boolean} isWanted
   */
  function candidatesOf(entry, isWanted) {
    const confirms = dictionary.evidenceFor(entry);
    /** @type {Candidate[]} */
    const candidates = [];
    for (const rule of (/^\p{Lu}/u.test(entry.word) ? names : common).rulesFor(entry)) {
      const placed = isWanted(rule) && placer.place(entry, rule, confirms);
      if (!placed) continue;
      const kind = kindOf(rule, placed);
      candidates.push([placed.lemma, kind, ...placer.looseFormsOf(placed)]);
      // UD counts a negated noun as a lemma of its own.
      if (!entry.flags.includes(NEGATION_FLAG) || !placed.tag.startsWith('NOUN')) continue;
      const lemma = `ne${placed.lemma}`;
      candidates.push([lemma, kind, ...placer.looseFormsOf({ ...placed, lemma })]);
    }
    return candidates;
  }

  /** @type {Candidate[]} */
  const heads = [];
  /** @type {string[]} */
  const unplaced = [];
  for (const entry of dictionary.heads) {
    const candidates = candidatesOf(entry, () => true);
    if (candidates.length > 0) heads.push(...candidates);
    else unplaced.push(entry.word);
  }
  const loose = dictionary.loose.map((entry) => ({
    text: entry.word,
    bare: candidatesOf(entry, isBare),
    others: candidatesOf(entry, (rule) => !isBare(rule)),
  }));
  const entries = dictionary.heads.length + loose.length;
  return {
    kinds,
    entries,
    heads,
    unplaced,
    loose,
    foreignNames: [...foreignNames(context, dictionary, names)],
  };
}
