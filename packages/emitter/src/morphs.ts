import { compareText, Interner, type Morph } from '@lemmata/model';
import { MAX_MORPH_WEIGHT, MORPH_ROLES, MORPH_SECTION } from '@lemmata/runtime/internal';
import { type Section, SectionWriter } from './section-writer.js';

/** The list of morphs, in a fixed order and with each once. Of equal ones the heaviest stays. */
export function morphSection(morphs: readonly Morph[]): Section {
  const compare = (a: Morph, b: Morph): number =>
    compareText(a.role, b.role) || compareText(a.tag, b.tag) || compareText(a.text, b.text);
  const distinct = morphs
    .toSorted((a, b) => compare(a, b) || b.weight - a.weight)
    .filter((morph, at, sorted) => at === 0 || compare(sorted[at - 1], morph) !== 0);
  const filters = new Interner();
  const filterOfMorph = distinct.map(({ tag }) => filters.intern(tag));
  return new SectionWriter()
    .strings(filters.values)
    .strings(distinct.map(({ text }) => text))
    .numbers(distinct.map(({ role }) => MORPH_ROLES.indexOf(role)))
    .numbers(distinct.map(({ weight }) => weight + MAX_MORPH_WEIGHT))
    .numbers(filterOfMorph)
    .finish(MORPH_SECTION);
}
