import type { Analysis } from '../core/analysis.js';
import { type Inflection, predicateOf } from '../core/generation.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { uposOf, withUniversal } from '../core/tagset.js';
import { parsedTag, parseUniversal } from '../core/universal-tag.js';
import { findAnyCase } from '../core/variants.js';
import { withCapitalsOf } from './capitals.js';
import { distance, generalizes } from './likeness.js';
import { type WordParadigm, paradigmsOf } from './word-paradigms.js';

/** `{ Case: 'Dat' }`, `'Case=Dat|Number=Plur'`, or parts of the lexicon's own tags such as `['pl', 'gen']`. */
export type WantedFeatures =
  string | readonly string[] | Readonly<Record<string, string | readonly string[]>>;

export interface InflectOptions {
  /** Take the word as one of this class. */
  upos?: string;
}

function namesIn(wanted: WantedFeatures): string[] {
  const isText = typeof wanted === 'string' || Array.isArray(wanted);
  return Object.keys(isText ? parseUniversal([wanted].flat().join('|')).features : wanted);
}

/** Where no form is marked for what is wanted, the one that leaves it open serves: `walk` for a plural of `walks`. */
function unmarked(
  lexicon: Lexicon,
  { lemma, forms }: WordParadigm,
  tag: string,
  wanted: WantedFeatures,
): Inflection[] {
  const featuresOf = (text: string): Record<string, string> =>
    parsedTag(contentsOf(lexicon), text, lemma).features;
  const own = featuresOf(tag);
  const names = namesIn(wanted);
  if (names.length === 0 || !names.every((name) => Object.hasOwn(own, name))) return [];
  return forms.filter((form) => {
    const features = featuresOf(form.tag);
    return generalizes(features, own) && !names.some((name) => Object.hasOwn(features, name));
  });
}

/** The forms that have the wanted features and differ least from the tag in the others, the heaviest first. */
function nearestForms(
  lexicon: Lexicon,
  paradigm: WordParadigm,
  tag: string,
  wanted: WantedFeatures,
): string[] {
  const contents = contentsOf(lexicon);
  const { lemma } = paradigm;
  const extended = (text: string): string => withUniversal(contents, text, lemma);
  const upos = uposOf(extended(tag));
  const forms = paradigm.forms.filter((form) => uposOf(extended(form.tag)) === upos);
  const marked = forms.filter(predicateOf(wanted, extended));
  const candidates = marked.length > 0 ? marked : unmarked(lexicon, { ...paradigm, forms }, tag, wanted);
  const distances = candidates.map((candidate) => distance(extended(tag), extended(candidate.tag)));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  const weightOf = (one: Inflection): number =>
    findAnyCase(contents, one.form).find((hit) => hit.lemma === lemma && hit.tag === one.tag)?.weight ?? 0;
  return candidates
    .filter((_, at) => distances[at] === least)
    .map((candidate) => ({ form: candidate.form, weight: weightOf(candidate) >> 1 }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ form }) => form);
}

/**
 * A word in any form, known, compound or unknown, in the form that has the wanted features. Its other features and its
 * capitals stay. The likeliest lemma that has such a form answers, with a form for each reading that the word has of
 * it, best first. The list is empty if none has.
 * @throws {LexiconError} if the file was built without generation.
 */
export function inflect(
  lexicon: Lexicon,
  word: string,
  wanted: WantedFeatures,
  options: InflectOptions = {},
): string[] {
  const contents = contentsOf(lexicon);
  word = contents.normalize(word);
  const isOfClass = ({ tag, lemma }: Pick<Analysis, 'tag' | 'lemma'>): boolean =>
    options.upos === undefined || parsedTag(contents, tag, lemma).upos === options.upos;
  for (const paradigm of paradigmsOf(lexicon, word)) {
    const { lemma, before, written, after } = paradigm;
    const tags = paradigm.tags.filter((tag) => isOfClass({ tag, lemma }));
    const forms = tags.flatMap((tag) => nearestForms(lexicon, paradigm, tag, wanted));
    const isAsStored = paradigm.forms.some(({ form }) => form === written);
    const cased = isAsStored ? forms : forms.map((form) => withCapitalsOf(written, form, contents.spelling));
    if (cased.length > 0) return [...new Set(cased.map((form) => before + form + after))];
  }
  return [];
}
