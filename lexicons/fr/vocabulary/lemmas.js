/** @import { ModuleContext } from '@lemmata/compiler' */
/** @import { Row } from './index.js' */

/** Categories whose lemma in the Lefff may be the category's own name, or `lui` for every person. */
const PRONOUNS = /^(cl(?!neg)|ilimp|caimp|pro$)/;
/** The hyphen and t of an inverted pronoun: -t-il. */
const INVERSION = /^-(t-)?/;
/** The Lefff's marks on a question word: que?, quiAcc?. */
const QUESTION_MARK = /(?<=\p{L})(Acc|Nom)?\?$/u;

/** Gives the Lefff's rows the lemmas of UD French. */
export class Lemmas {
  /**
   * By category and form. All pronouns have the category `pro` here.
   * @type {Map<string, string>}
   */
  #listed = new Map();
  /**
   * The singulars of nouns, each as its lemma in the Lefff, a tab and its form.
   * @type {Set<string>}
   */
  #singulars = new Set();

  /**
   * @param {ModuleContext} context
   * @param {Row[]} rows
   */
  constructor(context, rows) {
    const columns = /** @type {const} */ (['category', 'lemma', 'forms']);
    for (const { cells } of context.readTable('vocabulary/lemmas.tsv', { columns, required: columns }))
      for (const form of cells.forms.split(' ')) this.#listed.set(`${cells.category} ${form}`, cells.lemma);
    for (const { form, category, lemma, features } of rows)
      if (category === 'nc' && !features.endsWith('p')) this.#singulars.add(`${lemma}\t${form}`);
  }

  /** @param {Row} row */
  of(row) {
    const { form, category, lemma } = row;
    if (category === 'v') return lemma;
    const key = PRONOUNS.test(category) ? `pro ${form.replace(INVERSION, '')}` : `${category} ${form}`;
    const listed = this.#listed.get(key);
    if (listed) return listed;
    // The Lefff has one lemma for all brackets, and the name of a sign as its lemma.
    if (!/\p{L}/u.test(form)) return form;
    // It also identifies what a name stands for: Bush is George Bush.
    if (category === 'np') return form === `${lemma}s` ? lemma : form;
    return category === 'nc' ? this.#ofNoun(row) : lemma.replace(QUESTION_MARK, '');
  }

  /**
   * A noun's lemma is its own singular, where the Lefff gives the masculine (reine, roi), the full word (labo) or
   * another spelling. An abbreviation with a stop keeps the word that it stands for.
   * @param {Row} row
   */
  #ofNoun({ form, lemma, features }) {
    if (form.endsWith('.')) return lemma;
    if (!features.endsWith('p')) return form;
    const singular = form.replace(/[sx](?=$|[ -])/g, '');
    return [singular, form.slice(0, -1)].find((text) => this.#singulars.has(`${lemma}\t${text}`)) ?? lemma;
  }
}
