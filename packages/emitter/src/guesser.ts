import type { Automaton } from '@lemmata/dafsa';
import type { GuessTables } from '@lemmata/model';
import { GUESSER_SECTION } from '@lemmata/runtime/internal';
import { writeAutomaton } from './automaton.js';
import { joined } from './dictionary.js';
import { type Section, SectionWriter } from './section-writer.js';

/** A guesser of either kind. The automaton maps a context and a reversed ending to a list of glosses. */
export function guesserSection(tables: GuessTables, automaton: Automaton): Section {
  const { extraTags, tailTrust, glosses, lists, successors } = tables;
  const writer = new SectionWriter()
    .strings(extraTags)
    .numbers(tailTrust)
    .strings(glosses.map(({ edit }) => edit.append))
    .numbers(glosses.map(({ edit }) => edit.frontCut))
    .numbers(glosses.map(({ edit }) => edit.endCut))
    .numbers(glosses.map(({ tags }) => tags.length))
    .numbers(joined(glosses.map(({ tags }) => tags)))
    .numbers(lists.map((list) => list.glosses.length))
    .numbers(joined(lists.map((list) => list.glosses)))
    .numbers(joined(lists.map((list) => list.scores)))
    .numbers(successors?.starts ?? [])
    .numbers(successors?.lists ?? []);
  writeAutomaton(writer, automaton);
  return writer.finish(GUESSER_SECTION);
}
