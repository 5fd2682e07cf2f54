import { type Change, EntryMarks } from '@lemmata/inspect';
import type { Hooks } from '@lemmata/model';
import type { Project } from '@lemmata/project';
import type { Lexicon } from '@lemmata/runtime';
import {
  type EntryVerification,
  MAX_EXAMPLES,
  type Mismatch,
  type VisitEntry,
  walkSources,
} from './entries.js';

const IN_SOURCES = 1;
const GUESSED = 2;

/**
 * Checks that a guesser-only file gives each form of the sources exactly its readings. Only hashes are kept, so
 * it takes a second reading of the sources to name a reading that they lack. The file lists no forms, so the entries
 * of forms that the sources lack can only be counted.
 */
export async function verifyGuesser(
  lexicon: Lexicon,
  project: Project,
  hooks: Hooks,
): Promise<EntryVerification> {
  const { entries } = lexicon.info.counts;
  const marks = new EntryMarks(entries);
  const examples = new Map<string, Mismatch>();
  const note = (form: string, lemma: string, tag: string, inSources: boolean): void => {
    const mismatch = { form, lemma, tag, inSources, byLookup: !inSources, byGeneration: !inSources };
    if (examples.size < MAX_EXAMPLES) examples.set(JSON.stringify([form, lemma, tag]), mismatch);
  };
  const check: VisitEntry = (form, lemma, tag) => {
    if (marks.mark(form, lemma, tag, IN_SOURCES) & GUESSED) return;
    for (const guess of lexicon.analyze(form)) marks.mark(form, guess.lemma, guess.tag, GUESSED);
    if (!(marks.mark(form, lemma, tag, 0) & GUESSED)) note(form, lemma, tag, true);
  };
  const nameExtra: VisitEntry = (form) => {
    for (const { lemma, tag } of examples.size < MAX_EXAMPLES ? lexicon.analyze(form) : [])
      if (marks.mark(form, lemma, tag, 0) === GUESSED) note(form, lemma, tag, false);
  };
  await walkSources(project, lexicon, check, hooks);
  if (marks.count((found) => found === GUESSED) > 0) await walkSources(project, lexicon, nameExtra, {});
  const matches = marks.count((found) => found === (IN_SOURCES | GUESSED));
  return {
    matches,
    mismatches: Math.max(marks.count(() => true) - matches, Math.abs(entries - matches)),
    examples: [...examples.values()],
    generation: false,
  };
}

/** Takes the entries of the sources, and reports each form for which two guesser-only files put another reading first. */
export function firstGuesses(file: Lexicon, rebuilt: Lexicon, report: (change: Change) => void): VisitEntry {
  const seen = new EntryMarks(0);
  return (form) => {
    if (seen.mark(form, '', '', IN_SOURCES)) return;
    const [before, after] = [file, rebuilt].map((lexicon) => {
      const [{ lemma, tag }] = lexicon.analyze(form);
      return { lemma, tag };
    });
    if (before.lemma !== after.lemma || before.tag !== after.tag)
      report({ kind: 'firstReadings', change: { form, before, after } });
  };
}
