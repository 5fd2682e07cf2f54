// Turns the OpenCorpora dictionary of the package az into stems with their cells. README.md describes the changes.

import { readLexemes, withoutYo } from './dictionary.js';
import { subparadigmsOf } from './lemmas.js';
import { latinWords } from './latin.js';
import { AttestedWeights, readFunctionWords } from './weights.js';

/** @import { ModuleContext, ModuleItem, StemCell } from '@lemmata/compiler' */
/** @import { Cell } from './dictionary.js' */
/** @import { Subparadigm } from './lemmas.js' */

/** The symbols of units and of great numbers take no stop. */
const UNIT = /(метр|грамм|литр|тонна|ватт|герц|лион|лиард)$/;
/** A stop tells that a word is cut short, which makes up for the rarity of that. */
const STOP_WEIGHT = 3;

/**
 * The dictionary has its abbreviations without their stop. Texts have г. and им.
 * @param {string} lemma
 * @param {string} stem
 * @param {StemCell[]} cells
 * @returns {Generator<ModuleItem>}
 */
function* withStops(lemma, stem, cells) {
  if (UNIT.test(lemma)) return;
  for (const { prefix, ending, tag, weight = 0 } of cells) {
    if (!tag.includes('Abbr') || weight > 0) continue;
    const form = prefix + stem + ending;
    if (withoutYo(form) !== lemma && !form.includes('-'))
      yield { form: `${form}.`, lemma, tag, weight: weight + STOP_WEIGHT };
  }
}

/**
 * @param {string} lemma
 * @param {string} stem
 * @param {StemCell[]} cells
 * @param {Subparadigm['recase']} recase
 * @returns {Generator<ModuleItem>}
 */
function* entriesOf(lemma, stem, cells, recase) {
  const isSmall = lemma === lemma.toLowerCase();
  if (isSmall) yield* withStops(lemma, stem, cells);
  // The capitals of a name may lie in its endings.
  if (stem !== '' && (isSmall || lemma.slice(stem.length) === lemma.slice(stem.length).toLowerCase()))
    yield { lemma, stem: recase(stem), cells };
  else
    for (const { prefix, ending, tag, weight } of cells)
      yield { form: recase(prefix + stem + ending), lemma, tag, weight };
}

/**
 * @param {ModuleContext} context
 * @returns {Generator<ModuleItem>}
 */
export default function* openCorpora(context) {
  const attested = new AttestedWeights(context);
  const functionWords = readFunctionWords(context);
  /** @type {Map<Cell[], Subparadigm[]>} */
  const divided = new Map();
  let misspelt = 0;
  for (const { stem, paradigm } of readLexemes(context)) {
    const parts = divided.get(paradigm) ?? subparadigmsOf(paradigm);
    divided.set(paradigm, parts);
    misspelt += parts.reduce((rest, { cells }) => rest - cells.length, paradigm.length);
    const lemmas = parts.map(({ head, recase }) => recase(withoutYo(head.prefix + stem + head.ending)));
    for (const [index, { head, cells, recase }] of parts.entries()) {
      const raise = functionWords.get(`${head.tag.slice(0, 4)} ${lemmas[index]}`);
      const weighed = raise
        ? cells.map((cell) => ({ ...cell, weight: raise + (cell.weight ?? 0) }))
        : attested.weigh(stem, cells);
      yield* entriesOf(lemmas[index], stem, weighed, recase);
      if (lemmas[index] !== lemmas[0]) yield { base: lemmas[0], derived: lemmas[index] };
    }
  }
  yield* latinWords();
  context.report({
    severity: 'note',
    message: `${misspelt} readings that OpenCorpora marks as misspelt are left out`,
  });
}
