/** @import { ModuleContext } from '@lemmata/compiler' */
/** @import { Row } from './index.js' */

/**
 * How much rarer a verb's form is than its infinitive, by the Lefff's features. The first that fits counts.
 * @type {[RegExp, number][]}
 */
const VERB_FORMS = [
  [/^(W|Kms?|K)$/, 0],
  [/^G|^P.*3/, -1],
  [/^T|^ST|^J.*[12]/, -5],
  [/^Y|^S/, -4],
  [/[12]/, -3],
  [/./, -2],
];
/** The Lefff repeats each participle as an adjective, under the verb's lemma. */
const REPEATED_PARTICIPLE = -4;
/** It also lists many participles as adjectives in their own right, and their feminines as nouns: petite. */
const ADJECTIVE_OF_PARTICIPLE = -2;
const NOUN_OF_ADJECTIVE = -1;
/** And it lists plurals that have a sense of their own as lemmas: œuvres, droits. */
const PLURAL_AS_LEMMA = -1;
/** Few sentences start with a bare plural, so with its capital such a form is the name: Paris, Rennes. */
const NAME_LIKE_A_PLURAL = 7;

/** The weights that a frequency list cannot give: those of function words, and of the forms within a word. */
export class Weights {
  /**
   * By category, and by category and form or lemma.
   * @type {Map<string, number>}
   */
  #listed = new Map();
  /** @type {Set<string>} */
  #participles = new Set();
  /** @type {Set<string>} */
  #adjectives = new Set();
  /** @type {Set<string>} */
  #plurals = new Set();

  /**
   * @param {ModuleContext} context
   * @param {Row[]} rows
   */
  constructor(context, rows) {
    for (const { category, form, lemma, features } of rows) {
      if (category === 'v' && features === 'Kms') this.#participles.add(form);
      if (category === 'nc' && features.endsWith('p') && form !== lemma) this.#plurals.add(form);
      // Words in -e or -eur are nouns as often as adjectives: victime, chanteuse.
      if (category === 'adj' && features === 'ms' && !/(e|eur)$/.test(lemma)) this.#adjectives.add(lemma);
    }
    const columns = /** @type {const} */ (['category', 'weight', 'words']);
    for (const { cells } of context.readTable('vocabulary/weights.tsv', { columns, required: columns }))
      for (const word of cells.words.split(' '))
        this.#listed.set(`${cells.category} ${word}`, Number(cells.weight));
  }

  /** @param {Row} row */
  of({ form, category, lemma, features }) {
    const listed = this.#listed;
    const own =
      listed.get(`${category} ${form}`) ??
      listed.get(`${category} ${lemma}`) ??
      listed.get(`${category} *`) ??
      0;
    if (category === 'adj' && features.startsWith('K')) return REPEATED_PARTICIPLE;
    if (category === 'adj' && this.#participles.has(lemma)) return own + ADJECTIVE_OF_PARTICIPLE;
    if (category === 'nc' && features.startsWith('f') && this.#adjectives.has(lemma))
      return own + NOUN_OF_ADJECTIVE;
    if (category === 'nc' && features.endsWith('p') && this.#plurals.has(lemma)) return own + PLURAL_AS_LEMMA;
    if (category === 'np' && this.#plurals.has(form.toLowerCase())) return NAME_LIKE_A_PLURAL;
    if (category !== 'v' && !category.startsWith('aux')) return own;
    return own + (VERB_FORMS.find(([shape]) => shape.test(features))?.[1] ?? 0);
  }
}
