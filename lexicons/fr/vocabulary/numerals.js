/** @import { Entry } from '@lemmata/compiler' */

const UNITS = 'un deux trois quatre cinq six sept huit neuf'.split(' ');
const TEENS = 'dix onze douze treize quatorze quinze seize dix-sept dix-huit dix-neuf'.split(' ');
const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
const WEIGHT = 11;

/**
 * A ten with what may follow it: vingt, vingt-et-un, vingt-deux.
 * @param {string} ten
 * @param {string[]} rests
 */
function counting(ten, rests) {
  const takesEt = (/** @type {string} */ rest) => /^(un|onze)$/.test(rest) && ten !== 'quatre-vingt';
  return [ten, ...rests.map((rest) => `${ten}-${takesEt(rest) ? 'et-' : ''}${rest}`)];
}

/**
 * The numerals, which the Lefff leaves to its parser or lists as nouns.
 * @returns {Generator<Entry>}
 */
export function* numerals() {
  const cardinals = [
    ...['zéro', ...UNITS.slice(1), ...TEENS, 'quatre-vingts', 'cent', 'cents', 'mille'],
    ...['vingt', 'trente', 'quarante', 'cinquante', 'septante', 'huitante', 'nonante'].flatMap((ten) =>
      counting(ten, UNITS),
    ),
    ...['soixante', 'quatre-vingt'].flatMap((ten) => counting(ten, [...UNITS, ...TEENS])),
  ];
  for (const form of cardinals)
    // Neuf is also an adjective, which must keep its chance.
    yield { form, lemma: form.replace(/(?<=t)s$/, ''), tag: 'num', weight: form === 'neuf' ? 6 : WEIGHT };

  for (const roman of ['', 'X', 'XX'].flatMap((tens) => ROMAN_UNITS.map((unit) => tens + unit)).slice(1)) {
    if (roman.length > 1) yield { form: roman, lemma: roman, tag: 'num', weight: WEIGHT };
    for (const ending of roman === 'I' ? ['er', 're', 'ère'] : ['e', 'ème'])
      yield { form: roman + ending, lemma: roman + ending, tag: 'adj|s', weight: 0 };
  }
}
