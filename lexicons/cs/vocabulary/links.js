/** @import { ModuleContext, ModuleItem } from '@lemmata/compiler' */

/**
 * @typedef {object} LinkRule A row of links.tsv.
 * @property {RegExp} shape
 * @property {string} stem What turns the shape into the base's stem.
 * @property {string[]} bases The classes that the base may have, the likeliest first.
 */

const COLUMNS = ['class', 'shape', 'bases', 'stem'];
/** In the column `bases`: the base is a whole lemma of the derived word's class. */
const WHOLE_LEMMA = '=';
const NAMES = ['Nation', 'Man', 'Place'];
/** A word may be felt to come from two relatives with its own vowel: plodný from plod, and from plodit. */
const MAX_CLASSES = 2;
/** A shorter stem is a base by accident more often than not. */
const MIN_STEM = 3;

/** Abbreviations, and the words whose bases the grammar knows and that are seldom bases themselves. */
const LEFT_OUT = { tag: /Abbr=|Poss=|VerbForm=Part/, lemma: /([áeě]ní|utí|(?<=.{7})ost|ovaný|telný|ová)$/ };

/**
 * What a base loses before a suffix. Each pattern that fits gives one stem.
 * @type {Record<string, RegExp[]>}
 */
const ENDINGS = {
  VERB: [/(ovat|nout|[aáeěií]t|t)$/],
  ADJ: [/[ýí]$/],
  Place: [/[aeěoyí]?$/, /(ie|ia|sko|[eou]s|um)$/],
  NOUN: [/[aeěoyí]?$/, /(ie|(?<!ism)[eou]s|um)$/],
};

/**
 * The changes that a suffix makes to a stem, undone: the sound in the derived word, and those of the base.
 * @type {Record<string, string[]>}
 */
// prettier-ignore
const CONSONANTS = {
  č: ['k', 'c'], ž: ['h', 'g', 'z'], š: ['ch', 's'], ř: ['r'], r: ['ř'], c: ['k', 't'], z: ['d', 'h'],
  ď: ['d'], ť: ['t'], ň: ['n'], d: ['ď'], t: ['ť'], n: ['ň'],
};
/** @type {Record<string, string[]>} */
// prettier-ignore
const VOWELS = {
  a: ['á'], á: ['a'], e: ['é', ''], é: ['e'], ě: ['í'], í: ['i', 'ě', 'e'], i: ['í'], y: ['ý'], ý: ['y'],
  u: ['ou'], ou: ['u'], o: ['ů', 'ó'], ů: ['o'],
};
const LAST_VOWEL = /(ou|[aáeéěiíoóuúůyý])([^aáeéěiíoóuúůyý]+)$/;
const FINAL_CLUSTER = /(?<=[^aáeéěiíoóuúůyý])(?=[^aáeéěiíoóuúůyý]$)/;

/**
 * A word's class in links.tsv: its type, a common noun's gender, or the kind of a name.
 * @param {string} tag
 */
function classOf(tag) {
  const [type] = tag.split('|', 1);
  if (type === 'PROPN') return tag.includes('=Nat') ? 'Nation' : tag.includes('=Anim') ? 'Man' : 'Place';
  return type === 'NOUN' ? (/(?:Animacy|Gender)=(\w+)/.exec(tag)?.[1] ?? type) : type;
}

/**
 * The stems that differ from this one in its last vowel, which may also have dropped: kous, kus; ohn, ohen.
 * @param {string} stem
 */
function withOtherVowel(stem) {
  const [ending = '', vowel = '', consonants] = LAST_VOWEL.exec(stem) ?? [];
  const others = (VOWELS[vowel] ?? []).map((other) => stem.slice(0, -ending.length) + other + consonants);
  return FINAL_CLUSTER.test(stem) ? [...others, stem.replace(FINAL_CLUSTER, 'e')] : others;
}

/**
 * What a derived word's stem may be in its base, in groups from the nearest to the farthest.
 * @param {string} stem
 */
function* alternations(stem) {
  const stems = [stem, ...(CONSONANTS[stem.slice(-1)] ?? []).map((other) => stem.slice(0, -1) + other)];
  yield stems;
  yield stems.flatMap(withOtherVowel).filter((other) => other.length >= MIN_STEM);
}

/** The words that may be bases, by class and stem. */
class Bases {
  /** @type {Map<string, { lemma: string, wordClass: string }[]>} */
  #ofStem = new Map();
  /** @type {Map<string, Set<string>>} */
  #lemmasOfClass = new Map();

  /**
   * @param {string} lemma
   * @param {string} wordClass
   */
  add(lemma, wordClass) {
    if (!this.#lemmasOfClass.get(wordClass)?.add(lemma)) this.#lemmasOfClass.set(wordClass, new Set([lemma]));
    const word = { lemma, wordClass };
    for (const ending of ENDINGS[wordClass] ?? ENDINGS.NOUN) {
      const end = lemma.search(ending);
      if (end < MIN_STEM) continue;
      const stem = lemma.slice(0, end).toLowerCase();
      const words = this.#ofStem.get(stem);
      if (words) words.push(word);
      else this.#ofStem.set(stem, [word]);
    }
  }

  /**
   * The bases that a rule finds for a word: those of the nearest stem that has any, and of the first classes.
   * @param {string} lemma
   * @param {string} wordClass
   * @param {LinkRule} rule
   * @returns {string[]}
   */
  find(lemma, wordClass, { shape, stem, bases }) {
    if (!shape.test(lemma)) return [];
    const text = lemma.replace(shape, stem);
    if (bases[0] === WHOLE_LEMMA) return this.#lemmasOfClass.get(wordClass)?.has(text) ? [text] : [];
    if (text.length < MIN_STEM) return [];
    let isNearest = true;
    for (const stems of alternations(text.toLowerCase())) {
      // Names are so many that some name has nearly any stem with another vowel.
      const classes = isNearest ? bases : bases.filter((base) => !NAMES.includes(base));
      /** @type {{ lemma: string, wordClass: string }[]} */
      const words = [];
      for (const one of stems)
        for (const word of this.#ofStem.get(one) ?? [])
          if (word.lemma !== lemma && classes.includes(word.wordClass)) words.push(word);
      const found = classes
        .filter((base) => words.some((word) => word.wordClass === base))
        .slice(0, isNearest ? MAX_CLASSES : 1);
      if (found.length > 0)
        return words.filter((word) => found.includes(word.wordClass)).map((word) => word.lemma);
      isNearest = false;
    }
    return [];
  }
}

/**
 * Links words to their bases by the rules of links.tsv. These are the derivations that the grammar cannot spell from
 * the base, because the root's vowel or its capital changes (kus, kousek; Praha, pražský), and the rarer affixes.
 * @param {ModuleContext} context
 * @param {{ lemma: string, tag: string }[]} words
 * @returns {Generator<ModuleItem>}
 */
export function* links(context, words) {
  /** @type {Map<string, LinkRule[]>} */
  const rulesOfClass = new Map();
  for (const { cells } of context.readTable('vocabulary/links.tsv', {
    columns: COLUMNS,
    required: COLUMNS.slice(0, -1),
  })) {
    const rule = { shape: new RegExp(cells.shape), stem: cells.stem ?? '', bases: cells.bases.split(' ') };
    for (const wordClass of cells.class.split(' '))
      rulesOfClass.set(wordClass, [...(rulesOfClass.get(wordClass) ?? []), rule]);
  }
  const tags = [...new Set(words.map(({ tag }) => tag))].filter((tag) => !LEFT_OUT.tag.test(tag));
  const classOfTag = new Map(tags.map((tag) => [tag, classOf(tag)]));
  const classed = [];
  for (const { lemma, tag } of words) {
    const wordClass = classOfTag.get(tag);
    if (wordClass && wordClass !== 'ADV' && !LEFT_OUT.lemma.test(lemma)) classed.push({ lemma, wordClass });
  }
  const bases = new Bases();
  for (const { lemma, wordClass } of classed) bases.add(lemma, wordClass);

  for (const { lemma, wordClass } of classed) {
    for (const rule of rulesOfClass.get(wordClass) ?? []) {
      const found = bases.find(lemma, wordClass, rule);
      for (const base of found) yield { base, derived: lemma };
      // A word may have one base by its prefix, and one by its suffix.
      if (found.length > 0 && rule.bases[0] !== WHOLE_LEMMA) break;
    }
  }
}
