import type { Automaton } from '@lemmata/dafsa';
import { Interner } from '@lemmata/model';
import { DERIVATION_SECTION, GENERATION_SECTION } from '@lemmata/runtime/internal';
import { writeAutomaton } from './automaton.js';
import { type Section, SectionWriter } from './section-writer.js';

/** Turns a word into a related one. Cuts count UTF-16 units. */
export interface LinkEdit {
  frontCut: number;
  endCut: number;
  prepend: string;
  append: string;
}

/** A map from words to related words: the automaton gives each word the number of its list of edits. */
export interface LinkTable {
  words: Automaton;
  lists: readonly (readonly LinkEdit[])[];
}

function writeLinks(writer: SectionWriter, { words, lists }: LinkTable): SectionWriter {
  const edits = lists.flat();
  const texts = new Interner();
  const prepends = edits.map((edit) => texts.intern(edit.prepend));
  const appends = edits.map((edit) => texts.intern(edit.append));
  writer
    .strings(texts.values)
    .numbers(lists.map((list) => list.length))
    .numbers(edits.map((edit) => edit.frontCut))
    .numbers(edits.map((edit) => edit.endCut))
    .numbers(prepends)
    .numbers(appends);
  writeAutomaton(writer, words);
  return writer;
}

export function generationSection(otherStems: LinkTable): Section {
  return writeLinks(new SectionWriter(), otherStems).finish(GENERATION_SECTION);
}

export function derivationSection(derived: LinkTable, bases: LinkTable): Section {
  return writeLinks(writeLinks(new SectionWriter(), derived), bases).finish(DERIVATION_SECTION);
}
