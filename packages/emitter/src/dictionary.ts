import type { Automaton } from '@lemmata/dafsa';
import type { FactoredEntries } from '@lemmata/model';
import { PARADIGM_SECTION, STEM_SECTION } from '@lemmata/runtime/internal';
import { writeAutomaton } from './automaton.js';
import { type Section, SectionWriter } from './section-writer.js';

/** The items of all the arrays, in one. */
export function joined(arrays: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(arrays.reduce((sum, array) => sum + array.length, 0));
  arrays.reduce((at, array) => (all.set(array, at), at + array.length), 0);
  return all;
}

function paradigmSection({ tags, prefixes, endings, slots, paradigms }: FactoredEntries): Section {
  const readings = slots.flatMap((slot) => slot.readings);
  return new SectionWriter()
    .strings(tags)
    .strings(prefixes)
    .strings(endings)
    .numbers(slots.map((slot) => slot.readings.length))
    .numbers(slots.map((slot) => slot.prefix))
    .numbers(slots.map((slot) => slot.places))
    .numbers(readings.map((reading) => reading.tag))
    .numbers(readings.map((reading) => reading.penalty))
    .numbers(paradigms.map((paradigm) => paradigm.slots.length))
    .numbers(joined(paradigms.map((paradigm) => paradigm.slots)))
    .numbers(joined(paradigms.map((paradigm) => paradigm.endings)))
    .finish(PARADIGM_SECTION);
}

function stemSection({ lexemes, classes }: FactoredEntries, automaton: Automaton): Section {
  const writer = new SectionWriter()
    .numbers(lexemes.map((lexeme) => lexeme.paradigm))
    .numbers(lexemes.map((lexeme) => lexeme.cut))
    .numbers(lexemes.map((lexeme) => lexeme.append))
    .numbers(lexemes.map(({ weight }) => (weight << 1) ^ (weight >> 31)))
    .numbers(classes.map((members) => members.length))
    .numbers(joined(classes));
  writeAutomaton(writer, automaton);
  return writer.finish(STEM_SECTION);
}

/** The two sections that answer a lookup. The automaton maps each stem to its class. */
export function dictionarySections(entries: FactoredEntries, automaton: Automaton): Section[] {
  return [paradigmSection(entries), stemSection(entries, automaton)];
}
