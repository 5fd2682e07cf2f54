import type { Dictionary } from './dictionary.js';
import { check } from '../format/error.js';
import { AS_WORD, MAX_RESULTS, MAX_TEXT_UNITS } from '../format/format.js';

/** One form of a lemma. */
export interface Inflection {
  form: string;
  tag: string;
}

/**
 * Which forms to keep: those whose tag has all the given features (`'Case=Ins|Number=Sing'`, `['pl', 'gen']` or
 * `{ Case: ['Acc', 'Ins'] }`, where a list of values means any of them), or those that a predicate accepts.
 */
export type InflectionFilter =
  | string
  | readonly string[]
  | Readonly<Record<string, string | readonly string[]>>
  | ((inflection: Inflection) => boolean);

export const FEATURE_SEPARATOR = /[|:;+\s]/;

/** A tag's features, each value of `Case=Acc,Ins` or `nom.acc` also on its own. */
export function featuresOf(tag: string): string[] {
  return tag.split(FEATURE_SEPARATOR).flatMap((feature) => {
    const name = feature.slice(0, feature.indexOf('=') + 1);
    return [
      feature,
      ...feature
        .slice(name.length)
        .split(/[,.]/)
        .map((value) => name + value),
    ];
  });
}

/** `extended` may add to a tag what else a filter can name it by. */
export function predicateOf(
  filter: InflectionFilter,
  extended = (tag: string): string => tag,
): (inflection: Inflection) => boolean {
  if (typeof filter === 'function') return filter;
  const demands =
    typeof filter === 'string' || Array.isArray(filter)
      ? [filter]
          .flat()
          .flatMap((text: string) => text.split(FEATURE_SEPARATOR))
          .filter(Boolean)
          .map((feature) => [feature])
      : Object.entries(filter).map(([name, values]) => [values].flat().map((value) => `${name}=${value}`));
  return ({ tag }) => {
    const features = featuresOf(extended(tag));
    return demands.every((choices) => choices.some((choice) => features.includes(choice)));
  };
}

/** Calls `visit` with each word that a lexeme makes of a stem, and the number of its reading. */
export function eachForm(
  { paradigms, lexemeParadigm }: Dictionary,
  lexeme: number,
  stem: string,
  visit: (form: string, reading: number) => void,
): void {
  const { firstCell, firstReading, prefixes, endings } = paradigms;
  const paradigm = lexemeParadigm[lexeme];
  for (let cell = firstCell[paradigm]; cell < firstCell[paradigm + 1]; cell++) {
    const slot = paradigms.cellSlot[cell];
    if (!(paradigms.slotPlaces[slot] & AS_WORD)) continue;
    const form = prefixes[paradigms.slotPrefix[slot]] + stem + endings[paradigms.cellEnding[cell]];
    for (let reading = firstReading[slot]; reading < firstReading[slot + 1]; reading++) visit(form, reading);
  }
}

/** All forms of a lemma. Most of its stems lie on the lemma's own path; `otherStems` lists the rest. */
export function inflectionsOf(dictionary: Dictionary, lemma: string, otherStems: string[]): Inflection[] {
  const { stems, firstMember, members, paradigms } = dictionary;
  const inflections: Inflection[] = [];
  let steps = 0;
  const starts = lemma.split('', MAX_TEXT_UNITS).map((_, end) => lemma.slice(0, end + 1));
  for (const stem of [...starts, ...otherStems]) {
    const stemClass = stems.get(stem);
    for (let member = firstMember[stemClass]; member < firstMember[stemClass + 1]; member++) {
      const lexeme = members[member];
      check(++steps < 16 * MAX_RESULTS, 'stems');
      if (dictionary.lemma(lexeme, stem) !== lemma) continue;
      eachForm(dictionary, lexeme, stem, (form, reading) => {
        inflections.push({ form, tag: paradigms.tags[paradigms.readingTag[reading]] });
        check(inflections.length <= MAX_RESULTS, 'readings');
      });
      break;
    }
  }
  return inflections;
}
