import {
  CONTEXT_SECTION,
  type ContextRule,
  type TagMapping,
  TAGSET_SECTION,
} from '@lemmata/runtime/internal';
import { type Section, SectionWriter } from './section-writer.js';

export function tagsetSection(rows: readonly TagMapping[]): Section {
  return new SectionWriter()
    .strings(rows.map(({ universal }) => universal))
    .lists(rows.map(({ parts }) => parts))
    .lists(rows.map(({ lemmas }) => lemmas))
    .finish(TAGSET_SECTION);
}

export function contextSection(rules: readonly ContextRule[]): Section {
  const items = rules.flatMap((rule) => rule.items);
  const tests = items.flatMap((item) => item.tests);
  return new SectionWriter()
    .numbers(rules.map(({ weight }) => (weight < 0 ? -2 * weight - 1 : 2 * weight)))
    .numbers(rules.map((rule) => rule.items.length))
    .numbers(items.map(({ repeats }) => Number(repeats)))
    .numbers(items.map((item) => item.tests.length))
    .strings(tests.map(({ name }) => name))
    .numbers(tests.map(({ negated }) => Number(negated)))
    .numbers(tests.map(({ variable }) => variable))
    .lists(tests.map(({ values }) => values))
    .finish(CONTEXT_SECTION);
}
