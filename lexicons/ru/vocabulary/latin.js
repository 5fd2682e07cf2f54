/** @import { ModuleItem } from '@lemmata/compiler' */

const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
const CASES = ['nomn', 'gent', 'datv', 'accs', 'ablt', 'loct'];

/**
 * What Russian text has in Latin letters: Roman numerals, which are ordinals (XIX век, Пётр I), and foreign words,
 * which have the tag LATN in OpenCorpora's texts.
 * @returns {Generator<ModuleItem>}
 */
export function* latinWords() {
  const cells = CASES.map((name) => ({ ending: '', tag: `ADJF,Fixd,Anum ${name}` }));
  for (const tens of ['', 'X', 'XX', 'XXX'])
    for (const unit of ROMAN_UNITS) if (tens + unit) yield { lemma: tens + unit, stem: tens + unit, cells };
  for (const ending of 'abcdefghijklmnopqrstuvwxyzé') yield { ending, lemmaEnding: ending, tag: 'LATN' };
}
