/** @import { Entry, ModuleContext, Word } from '@lemmata/compiler' */
/** @import { Placed } from './placement.js' */

/** Inflection changes no more than this many letters at the end of a lemma, except in verbs. */
const CHANGING_LETTERS = 3;

/**
 * The dictionary's flags make no difference between these and an adjective, a verb or an adverb.
 * @type {Record<string, string>}
 */
const OPEN_TYPE = { DET: 'ADJ', PRON: 'ADJ', AUX: 'VERB', PART: 'ADV', CCONJ: 'ADV' };
/** Listed forms that the dictionary has as headwords of their own: která, lepší, dále. */
const LOOKS_LIKE_A_LEMMA = /^(DET|ADV|ADJ\|.*Degree=[CS])/;
/**
 * The cells that are matched against loose entries.
 * @type {Record<string, string>}
 */
const PLAIN_CELLS = { ADJ: 'Degree=Pos Polarity=Pos', ADV: 'Degree=Pos Polarity=Pos', VERB: 'Polarity=Pos' };

/** @param {string} tag */
const typeOf = (tag) => tag.split('|', 1)[0];

/**
 * Words with one key are one word, as far as the dictionary can tell.
 * @param {string} lemma
 * @param {string} tag
 */
function keyOf(lemma, tag) {
  const type = typeOf(tag);
  const gender = type === 'NOUN' || type === 'PROPN' ? /Animacy=\w+|Gender=\w+/.exec(tag)?.[0] : '';
  return `${lemma} ${OPEN_TYPE[type] ?? type} ${gender}`;
}

/** The words placed so far, beside those that the grammar lists, and the loose entries that they account for. */
export class Vocabulary {
  /**
   * Each word, listed or placed, with a tag that shows its type and gender.
   * @type {{ lemma: string, tag: string }[]}
   */
  tagged = [];
  /**
   * The placed words.
   * @type {Word[]}
   */
  words = [];
  #context;
  /** @type {Set<string>} */
  #keys = new Set();
  /** @type {Set<string>} */
  #listedForms = new Set();
  #unattached;
  /**
   * Every beginning of a loose entry. A word that starts otherwise need not be inflected.
   * @type {Set<string>}
   */
  #beginnings = new Set();

  /**
   * @param {ModuleContext} context
   * @param {string[]} looseWords
   */
  constructor(context, looseWords) {
    this.#context = context;
    this.#unattached = new Set(looseWords);
    for (const word of looseWords.filter((word) => !word.endsWith('jší'))) {
      const lowerCase = word.toLowerCase();
      for (let end = 0; end <= lowerCase.length; end++) this.#beginnings.add(lowerCase.slice(0, end));
    }
    this.#enterListed(context.listed());
  }

  /**
   * Whether the grammar's own words have this form.
   * @param {string} form
   */
  lists(form) {
    return this.#listedForms.has(form);
  }

  /**
   * Whether a loose entry is a form of some word.
   * @param {string} looseWord
   */
  accountsFor(looseWord) {
    return !this.#unattached.has(looseWord);
  }

  /** @param {Placed} placed */
  add({ word, tag, comparative }) {
    const key = keyOf(word.lemma, tag);
    if (this.#keys.has(key)) return;
    this.#keys.add(key);
    this.words.push(word);
    this.tagged.push({ lemma: word.lemma, tag });
    if (comparative) this.#unattached.delete(comparative);
    const type = typeOf(tag);
    if (type !== 'VERB' && !this.#beginnings.has(word.lemma.toLowerCase().slice(0, -CHANGING_LETTERS)))
      return;
    const features = tag.includes('Degree=') || type === 'VERB' ? PLAIN_CELLS[type] : '';
    const readings = this.#context.inflect({ lemma: word.lemma, paradigm: word.paradigm, features });
    for (const { form } of readings) this.#unattached.delete(form);
  }

  /** @param {Entry[]} readings */
  #enterListed(readings) {
    for (const { form, lemma, tag } of readings) {
      const key = keyOf(lemma, tag);
      if (!tag.includes('Abbr=Yes') && !this.#keys.has(key)) {
        this.#keys.add(key);
        this.tagged.push({ lemma, tag });
      }
      if (LOOKS_LIKE_A_LEMMA.test(tag)) this.#keys.add(keyOf(form, tag));
      this.#listedForms.add(form);
      this.#unattached.delete(form);
    }
  }
}
