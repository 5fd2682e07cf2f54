import { WordSet } from './word-set.js';

/** @import { HunspellDictionary, HunspellEntry } from '@lemmata/compiler' */

/** @typedef {(form: string) => boolean} Evidence Whether the dictionary confirms a form. */

export const NEGATION_FLAG = 'N';
const FORBIDDEN_FLAG = 'q';
/** Flags that add a prefix, or only steer suggestions. */
const OUTER_FLAGS = 'NEWFw';
/** Flags that the dictionary puts on present stems, participles and transgressives, as well as on infinitives. */
const VERB_FLAGS = 'ABJOX';
const PASSIVE_FLAGS = 'TC';
/** What these give an adjective never decides its paradigm, and is most of the dictionary's forms. */
const REGULAR_ADJECTIVE_FLAGS = 'YKR';

const INFINITIVE = /(t|ci)$/;
const TELLS_ASPECT = /(cí|ovat)$/;
const COMPARATIVE = /[šč]í$/;

/**
 * Whether an entry may be a mere form of another word: psa, psal, píšu, mladší.
 * @param {HunspellEntry} entry
 */
function isLoose({ word, flags }) {
  if (COMPARATIVE.test(word) && flags.some((flag) => 'EW'.includes(flag))) return true;
  const others = flags.filter((flag) => !OUTER_FLAGS.includes(flag));
  if (INFINITIVE.test(word) && others.some((flag) => 'ABJ'.includes(flag))) return false;
  return others.every((flag) => VERB_FLAGS.includes(flag));
}

/**
 * The entry, or two if its form in ne- is a word of its own: bezpečný and nebezpečný, neither of them negated.
 * @param {HunspellEntry} entry
 * @param {Set<string>} negatives
 * @returns {HunspellEntry[]}
 */
function withOwnNegative(entry, negatives) {
  if (!entry.flags.includes('Y') || !negatives.has(`ne${entry.word.replace(/[eě]jší$/, 'ý')}`))
    return [entry];
  const flags = entry.flags.filter((flag) => flag !== NEGATION_FLAG);
  return ['', 'ne'].map((prefix) => ({ ...entry, word: prefix + entry.word, flags }));
}

/** dictionary-cs, as evidence of which forms exist. */
export class Dictionary {
  /**
   * Entries that are lemmas.
   * @type {HunspellEntry[]}
   */
  heads = [];
  /**
   * Entries that may be forms of other words, shortest first, which puts a lemma before its forms.
   * @type {HunspellEntry[]}
   */
  loose = [];
  #hunspell;
  #aspectEvidence = new WordSet();
  #looseForms = new WordSet();

  /**
   * @param {HunspellDictionary} hunspell
   * @param {Set<string>} negatives The adjectives in ne- that are no negations.
   */
  constructor(hunspell, negatives) {
    this.#hunspell = hunspell;
    for (const entry of hunspell.entries.flatMap((listed) => withOwnNegative(listed, negatives))) {
      if (entry.flags.includes(FORBIDDEN_FLAG)) continue;
      if (TELLS_ASPECT.test(entry.word)) this.#aspectEvidence.add(entry.word);
      (isLoose(entry) ? this.loose : this.heads).push(entry);
    }
    this.loose.sort((a, b) => a.word.length - b.word.length);
    for (const entry of this.loose) this.#addLoose(entry, (flag) => flag !== 'Y');
    // A verb's passive participle is also the short form of an adjective.
    for (const entry of this.heads)
      if (INFINITIVE.test(entry.word)) this.#addLoose(entry, (flag) => PASSIVE_FLAGS.includes(flag));
  }

  /**
   * Whether a present participle or a verb in -ovat is an entry: dělající, kupovat.
   * @param {string} word
   */
  lists(word) {
    return this.#aspectEvidence.has(word);
  }

  /**
   * A test of whether a form is the entry's own or that of a loose entry. It expands the entry at first use.
   * @param {HunspellEntry} entry
   * @returns {Evidence}
   */
  evidenceFor(entry) {
    const isAdjective = entry.flags.includes('Y');
    /** @param {string} flag */
    const isWanted = (flag) => !(isAdjective && REGULAR_ADJECTIVE_FLAGS.includes(flag));
    /** @type {string[] | undefined} */
    let own;
    return (form) => (own ??= this.#formsOf(entry, isWanted)).includes(form) || this.#looseForms.has(form);
  }

  /**
   * @param {HunspellEntry} entry
   * @param {(flag: string) => boolean} isWanted
   */
  #addLoose(entry, isWanted) {
    for (const form of this.#formsOf(entry, isWanted)) this.#looseForms.add(form);
  }

  /**
   * @param {HunspellEntry} entry
   * @param {(flag: string) => boolean} isWanted
   */
  #formsOf(entry, isWanted) {
    const flags = entry.flags.filter((flag) => !OUTER_FLAGS.includes(flag) && isWanted(flag));
    if (flags.length === 0) return [entry.word];
    return this.#hunspell.expand({ ...entry, flags }).map(({ form }) => form);
  }
}
