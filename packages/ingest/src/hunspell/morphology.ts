import type { Affix } from './affix.js';

/** Fields that name the lemma, other spellings or other stems, and so say nothing of the form. */
const NOT_OF_THE_TAG = /^(st|ph|al):/;

/** The value of the first field with this name, such as `st:`. */
export function fieldValue(fields: readonly string[], name: string): string | undefined {
  return fields.find((field) => field.startsWith(name) && field !== name)?.slice(name.length);
}

/** The fields of the prefixes, the entry and the suffixes. */
export function tagOf(affixes: readonly Affix[], own: readonly string[]): string {
  let fields = own;
  for (const affix of affixes)
    if (affix.fields.length > 0)
      fields = affix.isPrefix ? [...affix.fields, ...fields] : [...fields, ...affix.fields];
  return fields.length === 0 ? '' : fields.filter((field) => !NOT_OF_THE_TAG.test(field)).join(' ');
}

/**
 * The lemma as Hunspell stems a form of `word`: the suffixes stay up to the last derivational one (`ds:`), and
 * so does what a prefix gives as its surface (`sp:`).
 */
export function lemmaOf(affixes: readonly Affix[], word: string, stem: string): string {
  if (affixes.every(({ fields }) => fields.length === 0)) return stem;
  const last = affixes.findLastIndex(({ isPrefix, fields }) => !isPrefix && fieldValue(fields, 'ds:'));
  let lemma = last < 0 ? stem : word;
  for (const { isPrefix, strip, add } of affixes.slice(0, last + 1))
    if (!isPrefix) lemma = lemma.slice(0, lemma.length - strip.length) + add;
  for (const { isPrefix, fields } of affixes) if (isPrefix) lemma = (fieldValue(fields, 'sp:') ?? '') + lemma;
  return lemma;
}
