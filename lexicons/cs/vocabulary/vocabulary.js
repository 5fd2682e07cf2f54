/** @import { ModuleContext, ModuleItem } from '@lemmata/compiler' */
/** @import { Candidate, Placing } from './placing.js' */

/**
 * The dictionary's flags make no difference between these and an adjective, a verb or an adverb.
 * @type {Record<string, string>}
 */
const OPEN_TYPE = { DET: 'ADJ', PRON: 'ADJ', AUX: 'VERB', PART: 'ADV', CCONJ: 'ADV' };
/** Listed forms that the dictionary has as headwords of their own: která, lepší, dále. */
const LOOKS_LIKE_A_LEMMA = /^(DET|ADV|ADJ\|.*Degree=[CS])/;

/**
 * Words with one lemma and one sort are one word, as far as the dictionary can tell.
 * @param {string} tag
 */
function sortOf(tag) {
  const [type] = tag.split('|', 1);
  const gender = type === 'NOUN' || type === 'PROPN' ? /Animacy=\w+|Gender=\w+/.exec(tag)?.[0] : '';
  return `${OPEN_TYPE[type] ?? type} ${gender}`;
}

/** The words placed so far, beside those that the grammar lists, and the loose entries that they account for. */
export class Vocabulary {
  #context;
  #kinds;
  /** @type {Candidate[]} */
  #placed = [];
  /** @type {{ lemma: string, tag: string }[]} */
  #listed = [];
  /** @type {Map<string, Set<string>>} */
  #lemmasOfSort = new Map();
  #lemmasOfKind;
  /** @type {Set<string>} */
  #listedLemmas = new Set();
  /** @type {Set<string>} */
  #listedForms = new Set();
  /** @type {Set<string>} */
  #attached = new Set();

  /**
   * Only the listed words that the dictionary knows of are asked for, so adding another does not run the module again.
   * @param {ModuleContext} context
   * @param {Placing} placing
   */
  constructor(context, { kinds, heads, unplaced, loose }) {
    this.#context = context;
    this.#kinds = kinds;
    this.#lemmasOfKind = kinds.map(({ tag }) => this.#lemmasLike(tag));
    for (const [lemma] of heads) this.#enterListed(lemma);
    for (const text of unplaced) this.#enterListed(text);
    for (const { text, bare, others } of loose) {
      this.#enterListed(text);
      for (const [lemma] of [...bare, ...others]) this.#enterListed(lemma);
    }
  }

  /**
   * Whether the grammar's own words have an entry as a form.
   * @param {string} text
   */
  lists(text) {
    return this.#listedForms.has(text);
  }

  /**
   * Whether a loose entry is a form of some word.
   * @param {string} text
   */
  accountsFor(text) {
    return this.#attached.has(text) || this.lists(text);
  }

  /**
   * Takes those that are not there yet, and tells whether it was given any.
   * @param {Candidate[]} candidates
   */
  add(candidates) {
    for (const candidate of candidates) {
      const [lemma, kind, ...looseForms] = candidate;
      const lemmas = this.#lemmasOfKind[kind];
      if (lemmas.has(lemma)) continue;
      lemmas.add(lemma);
      this.#placed.push(candidate);
      for (const form of looseForms) this.#attached.add(form);
    }
    return candidates.length > 0;
  }

  /** @returns {Generator<ModuleItem>} */
  *words() {
    for (const [lemma, kind] of this.#placed) {
      const { paradigm, features, position } = this.#kinds[kind].word;
      yield { lemma, paradigm, features, position };
    }
  }

  /** Each word, listed or placed, with a tag that shows its type and gender. */
  tagged() {
    return [...this.#listed, ...this.#placed.map(([lemma, kind]) => ({ lemma, tag: this.#kinds[kind].tag }))];
  }

  /** @param {string} tag */
  #lemmasLike(tag) {
    const sort = sortOf(tag);
    const lemmas = this.#lemmasOfSort.get(sort) ?? new Set();
    this.#lemmasOfSort.set(sort, lemmas);
    return lemmas;
  }

  /**
   * Enters every listed word that has the text as a form or as its lemma.
   * @param {string} text
   */
  #enterListed(text) {
    for (const { lemma } of this.#context.listed(text)) {
      if (this.#listedLemmas.has(lemma)) continue;
      this.#listedLemmas.add(lemma);
      for (const { form, tag } of this.#context.listed(lemma).filter((reading) => reading.lemma === lemma)) {
        const lemmas = this.#lemmasLike(tag);
        if (!tag.includes('Abbr=Yes') && !lemmas.has(lemma)) this.#listed.push({ lemma, tag });
        if (!tag.includes('Abbr=Yes')) lemmas.add(lemma);
        if (LOOKS_LIKE_A_LEMMA.test(tag)) lemmas.add(form);
        this.#listedForms.add(form);
      }
    }
  }
}
