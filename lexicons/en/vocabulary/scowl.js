// The spelling dictionary: it has the names and the newer words that WordNet lacks, and shows which plurals are in use.

/** @import { ModuleContext, Word } from '@lemmata/compiler' */
/** @import { Sources } from './index.js' */

/**
 * `forms` has every spelling that it accepts.
 * @param {ModuleContext} context
 */
export function readScowl(context) {
  const dictionary = context.readHunspell('dictionary-en/index.dic');
  const forms = new Set(
    dictionary.entries.flatMap((entry) => dictionary.expand(entry).map(({ form }) => form)),
  );
  return { entries: dictionary.entries.map(({ word }) => word), forms };
}

/**
 * The paradigms that a word in small letters shows by its other spellings.
 * @param {string} lemma
 * @param {Sources} sources
 */
function paradigmsOf(lemma, { scowl, inflect }) {
  /** @param {string} paradigm */
  const fits = (paradigm) => inflect({ lemma, paradigm }).every(({ form }) => scowl.forms.has(form));
  if (/..ly$/.test(lemma)) return ['adverb'];
  if (/(able|ible|ful|less|ous|ish|ic|ive)$/.test(lemma)) return ['adjective'];
  const isNoun = scowl.forms.has(`${lemma}'s`);
  if (fits('verb')) return isNoun ? ['noun', 'verb'] : ['verb'];
  if (fits('noun')) return ['noun'];
  return isNoun ? ['singular'] : [];
}

/**
 * Its names and acronyms, and the words in small letters that spell nothing known.
 * @param {Sources} sources
 * @param {Set<string>} known Every form so far.
 * @returns {Generator<Word>}
 */
export function* scowlWords(sources, known) {
  const { entries, forms } = sources.scowl;
  for (const lemma of new Set(entries)) {
    if (known.has(lemma) || !/^\p{L}{3,}$/u.test(lemma)) continue;
    if (/^\p{Ll}+$/u.test(lemma)) {
      if (!/(ed|ing|s)$/.test(lemma))
        yield* paradigmsOf(lemma, sources).map((paradigm) => ({ lemma, paradigm }));
    } else if (/^[A-Z]+$/.test(lemma) && forms.has(`${lemma}s`)) yield { lemma, paradigm: 'noun' };
    // At the start of a sentence, `Grant` and `Rose` are more often the words in small letters.
    else yield { lemma, paradigm: 'name', weight: known.has(lemma.toLowerCase()) ? -3 : 0 };
  }
}
