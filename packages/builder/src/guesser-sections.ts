import { AutomatonBuilder } from '@lemmata/dafsa';
import { dictionarySections, guesserSection, type Section } from '@lemmata/emitter';
import { type GuesserInput, losslessGuesser, rankedGuesser } from '@lemmata/guesser';
import {
  type Endstring,
  type FactoredEntries,
  type GuesserSettings,
  InputError,
  type Report,
} from '@lemmata/model';
import {
  BEGINNING_CONTEXT,
  BEGINNING_UNITS,
  CAPITAL_CONTEXT,
  contextOf,
  ENDSTRING_CONTEXT,
  WORD_START,
} from '@lemmata/runtime/internal';
import { tagFilter } from './tag-filter.js';

export interface GuesserSections {
  sections: Section[];
  counts: Record<string, number>;
}

/** Refuses settings that are out of range, or that ask for a guesser and for none. */
export function checkGuesserSettings(
  { only, confidence = 0, pruning = 0 }: GuesserSettings,
  isLeftOut: boolean,
): void {
  const refuse = (message: string, remedy: string): never => {
    throw new InputError({ message, remedy });
  };
  if (only && isLeftOut)
    refuse('a guesser-only file cannot be built without the guesser', 'Drop one of the two settings.');
  if (!(confidence >= 0 && confidence <= 1))
    refuse(`the guesser's confidence is ${confidence}`, 'Give a number from 0 to 1.');
  if (!(pruning >= 0 && pruning <= 1000))
    refuse(`the guesser's pruning is ${pruning}`, 'Give a number from 0 to 1000.');
}

export function guesserInput(entries: FactoredEntries, endstrings: readonly Endstring[]): GuesserInput {
  const scheme = {
    contextOf: (word: string): number => contextOf(word, entries.prefixes),
    contexts: [...entries.prefixes.keys(), CAPITAL_CONTEXT],
    endstringContext: ENDSTRING_CONTEXT,
    beginningContext: BEGINNING_CONTEXT,
    beginningUnits: BEGINNING_UNITS,
    wordStart: WORD_START,
  };
  return { entries, endstrings, scheme };
}

function closedTags(filters: readonly string[], tags: readonly string[], report?: Report): Set<string> {
  return new Set(
    filters.flatMap((filter) => {
      const matching = tags.filter(tagFilter(filter));
      if (matching.length === 0) {
        report?.({
          severity: 'warning',
          message: `no tag matches ${JSON.stringify(filter)}, which is listed as closed to the guesser`,
          remedy: 'Write features as the tags have them, or remove it.',
        });
      }
      return matching;
    }),
  );
}

/** The ranked guesser, which goes beside the dictionary. */
export function rankedSections(
  input: GuesserInput,
  { pruning, closed = [] }: GuesserSettings,
  report?: Report,
): GuesserSections {
  const named = closedTags(closed, input.entries.tags, report);
  const { tables, automaton, counts } = rankedGuesser(input, { pruning, isClosed: (tag) => named.has(tag) });
  return { sections: [guesserSection(tables, automaton)], counts };
}

/** The lossless guesser, and a dictionary that is empty but for the tags and prefixes that the guesser names. */
export function standAloneSections(input: GuesserInput, { confidence }: GuesserSettings): GuesserSections {
  const { tables, automaton, counts } = losslessGuesser(input, { confidence });
  const empty = { ...input.entries, endings: [], slots: [], paradigms: [], lexemes: [], classes: [] };
  return {
    sections: [
      ...dictionarySections(empty, new AutomatonBuilder().finish()),
      guesserSection(tables, automaton),
    ],
    counts: { ...counts, stems: 0, paradigms: 0 },
  };
}
