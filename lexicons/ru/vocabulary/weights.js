import { readTagShares, withoutYo } from './dictionary.js';

/** @import { ModuleContext, StemCell } from '@lemmata/compiler' */

/**
 * How much rarer a reading is than the commonest of its word, in steps of about threefold. They add up.
 * @type {[RegExp, number][]}
 */
const RARER = [
  [/voct|Arch|Cmp2/, -4],
  [/impr|Poss|INTJ|Abbr(?!.*(Geox|Orgn))/, -3],
  [/gen2|Infr|Slng|Litr|V-/, -2],
  [/Name|Surn|Patr|Geox|Orgn/, -1],
  [/(Name|Surn|Patr).*plur/, -2],
  [/^(ADJF|PRTF).*neut/, -1],
  [/datv|GRND|PRTF|ADJS|COMP|[12]per/, -1],
];
const STEP = 3;
/** The annotated texts are few, so a tag that they hardly have is not taken for rarer than this. */
const RAREST = -4;

/** @param {string} tag */
export const weightOfTag = (tag) =>
  RARER.reduce((sum, [test, weight]) => sum + (test.test(tag) ? weight : 0), 0);

/**
 * The weights of function words, by word class and lemma.
 * @param {ModuleContext} context
 */
export function readFunctionWords(context) {
  const columns = /** @type {const} */ (['class', 'weight', 'lemmas']);
  const rows = context.readTable('vocabulary/function-words.tsv', { columns, required: columns });
  return new Map(
    rows.flatMap(({ cells }) =>
      cells.lemmas.split(' ').map((lemma) => [`${cells.class} ${lemma}`, Number(cells.weight)]),
    ),
  );
}

/** Weighs the readings of the forms that OpenCorpora's annotated texts have by how often they had each tag. */
export class AttestedWeights {
  /**
   * By form and tag.
   * @type {Map<string, Map<string, number>>}
   */
  #weights = new Map();
  /**
   * Every beginning of those forms. A stem that is none need not be inflected.
   * @type {Set<string>}
   */
  #beginnings = new Set();

  /** @param {ModuleContext} context */
  constructor(context) {
    for (const [form, all] of readTagShares(context)) {
      // The texts cut the stop off an abbreviation, which makes им look like one.
      const shares = [...all].filter(([tag]) => !tag.includes('Abbr'));
      const most = Math.max(...shares.map(([, share]) => share));
      this.#weights.set(form, new Map(shares.map(([tag, share]) => [tag, stepsBelow(most, share)])));
      for (let end = 0; end <= form.length; end++) this.#beginnings.add(form.slice(0, end));
    }
  }

  /**
   * The same array, if none of the stem's forms is attested.
   * @param {string} stem
   * @param {StemCell[]} cells
   */
  weigh(stem, cells) {
    const plainStem = withoutYo(stem);
    if (!this.#beginnings.has(stem) && !this.#beginnings.has(plainStem)) return cells;
    const weighed = cells.map((cell) => {
      const form = cell.prefix + stem + cell.ending;
      const weight = (this.#weights.get(form) ?? this.#weights.get(withoutYo(form)))?.get(cell.tag);
      return weight === undefined || weight === cell.weight ? cell : { ...cell, weight };
    });
    return weighed.some((cell, index) => cell !== cells[index]) ? weighed : cells;
  }
}

/**
 * @param {number} most
 * @param {number} share
 */
function stepsBelow(most, share) {
  let weight = 0;
  while (weight > RAREST && most * most > share * share * STEP ** (1 - 2 * weight)) weight--;
  return weight;
}
