// Applies the rules of compounding.tsv.

/** @import { Entry, ModuleContext, Word } from '@lemmata/compiler' */

/** @import { DeclinedNoun } from './nouns.js' */

/** @type {('class' | 'gender' | 'ending' | 'base' | 'cut' | 'link' | 'example')[]} */
const COLUMNS = ['class', 'gender', 'ending', 'base', 'cut', 'link', 'example'];
/** @type {('lemma' | 'plural' | 'genitive')[]} */
const BASES = ['lemma', 'plural', 'genitive'];
/** @type {Entry['places']} */
const PLACES = ['first', 'middle'];
/** Shorter elements turn up inside words by chance. */
const MIN_LENGTH = 3;

/** @param {ModuleContext} context */
function readRules(context) {
  return context
    .readTable('compounding.tsv', { columns: COLUMNS, required: ['class', 'base'] })
    .flatMap((row) => {
      const { cells, position, excerpt } = row;
      /** @type {(message: string, remedy: string) => []} */
      const refuse = (message, remedy) => {
        context.report({ severity: 'error', message, position, excerpt, remedy });
        return [];
      };
      const base = BASES.find((name) => name === cells.base);
      if (!base) return refuse(`unknown base "${cells.base}"`, `Write one of ${BASES.join(', ')}.`);
      try {
        return { ...cells, base, ending: new RegExp(`(${cells.ending})$`, 'i') };
      } catch {
        return refuse('the ending is no regular expression', 'Write it like ung|heit or [^aeiou]e.');
      }
    });
}

/**
 * Functions that give the elements of a noun, and of the lemmas of another class.
 * @param {ModuleContext} context
 */
export function elementMaker(context) {
  const rules = readRules(context);
  // `Ent-` is no form of `Ente`.
  const prefixes = new Set(
    context.listed().flatMap(({ form, weight = 0, places }) => (places && weight < 0 ? form : [])),
  );
  /**
   * @param {string} wordClass
   * @param {{ lemma: string, gender?: string, plural?: string[], genitive?: string[] }} word
   * @returns {Entry[]}
   */
  function elementsOf(wordClass, word) {
    const { lemma, gender } = word;
    const forms = rules
      .filter((rule) => rule.class === wordClass && rule.ending.test(lemma))
      .filter((rule) => !rule.gender || (gender && rule.gender.includes(gender)))
      .flatMap(({ base, cut, link }) =>
        [word[base] ?? []]
          .flat()
          .filter((form) => form.endsWith(cut))
          .map((form) => form.slice(0, form.length - cut.length) + link),
      );
    return [...new Set(forms)]
      .filter((form) => form.length >= MIN_LENGTH && !prefixes.has(form.toLowerCase()))
      .map((form) => ({ form, lemma, tag: wordClass === 'PERSON' ? 'NOUN' : wordClass, places: PLACES }));
  }
  return {
    /** @param {DeclinedNoun} noun */
    noun: ({ lemma, gender, cells }) =>
      elementsOf('NOUN', { lemma, gender, plural: [...cells['Nom Plur']], genitive: [...cells['Gen Sing']] }),
    /** @type {(wordClass: string, lemmas: Iterable<string>) => Entry[]} */
    lemmas: (wordClass, lemmas) => [...lemmas].flatMap((lemma) => elementsOf(wordClass, { lemma })),
  };
}

/**
 * The nouns in -er, -erin and -ung of a verb, as words for the paradigms of compound heads.
 * @param {string} verb
 * @returns {Word[]}
 */
export function headsOf(verb) {
  if (!/.{3}(en|eln|ern)$/.test(verb)) return [];
  const stem = verb[0].toUpperCase() + verb.slice(1).replace(/eln$/, 'l').replace(/e?n$/, '');
  return [
    { lemma: `${stem}er`, paradigm: 'agent_head' },
    { lemma: `${stem}erin`, paradigm: 'feminine_agent_head' },
    { lemma: `${stem}ung`, paradigm: 'action_head' },
  ];
}
