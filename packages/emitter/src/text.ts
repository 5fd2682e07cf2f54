import type { TextSettings } from '@lemmata/model';
import { HYPHEN_MODES, TEXT_SECTION } from '@lemmata/runtime/internal';
import { type Section, SectionWriter } from './section-writer.js';

/** The settings for running text. The reading of names is a row of the numbers' table, with an empty form. */
export function textSection(settings: TextSettings): Section {
  const { hyphens = 'keep', phrases = true, initials = false, spacedNumbers = false } = settings;
  const { prefixes = [], units = [], particles = [], numbers = [], names, doubleForms = {} } = settings;
  const doubles = Object.entries(doubleForms).flatMap(([ending, others]) =>
    others.map((other) => [ending, other]),
  );
  const shapes = [...numbers, ...(names ? [{ ...names, forms: [''], lemma: '' }] : [])].flatMap(
    ({ forms, lemma = '', tag, weight = 0 }) => forms.map((form) => ({ form, lemma, tag, weight })),
  );
  shapes.sort((a, b) => b.weight - a.weight);
  return new SectionWriter()
    .numbers([HYPHEN_MODES.indexOf(hyphens), Number(phrases), Number(initials), Number(spacedNumbers)])
    .strings(prefixes.map((prefix) => prefix.toLowerCase()))
    .strings(units)
    .strings(particles)
    .strings(doubles.map(([ending]) => ending))
    .strings(doubles.map(([, other]) => other))
    .strings(shapes.map(({ form }) => form))
    .strings(shapes.map(({ lemma }) => lemma))
    .strings(shapes.map(({ tag }) => tag))
    .strings(shapes.map(({ weight }) => String(weight)))
    .finish(TEXT_SECTION);
}
