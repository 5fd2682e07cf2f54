// The nouns that German makes of any fitting verb or adjective in use.
import { capitalized } from './attested.js';
import { listedNouns } from './nouns.js';

/** @import { ModuleContext } from '@lemmata/compiler' */
/** @import { DeclinedNoun } from './nouns.js' */
/** @import { Sources } from './sources.js' */

/**
 * `Präzisierung` and `Lesbarkeit`, unless `nouns` has them.
 * @param {ModuleContext} context
 * @param {Sources} sources
 * @param {DeclinedNoun[]} nouns
 */
export function derivedNouns(context, { verbs, adjectives, ranked }, nouns) {
  const known = new Set(nouns.map(({ lemma }) => lemma));
  /** @type {(lemmas: Iterable<string>, end: RegExp, suffix: string) => string[]} */
  const derive = (lemmas, end, suffix) =>
    [...lemmas].filter((lemma) => end.test(lemma)).map((lemma) => capitalized(lemma.replace(end, suffix)));
  const commonAdjectives = [...adjectives.keys()].filter((lemma) => ranked.has(lemma));
  const lemmas = [
    ...derive(verbs.keys(), /(?<=isier|fizier|..ig)en$/, 'ung'),
    ...derive(commonAdjectives, /(?<=...(bar|sam|lich|fähig|würdig|mäßig))$/, 'keit'),
    ...derive(commonAdjectives, /(?<=...(los|haft))$/, 'igkeit'),
  ];
  return listedNouns(
    lemmas
      .filter((lemma) => !known.has(lemma))
      .flatMap((lemma) => context.inflect({ lemma, paradigm: 'Frau' })),
  );
}
