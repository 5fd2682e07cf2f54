import type { Lexicon } from '@lemmata/runtime';
import { EntryMarks } from './entry-marks.js';
import type { Mismatch, Verification } from './verify.js';

const IN_SOURCES = 1;
const GUESSED = 2;

export type VisitEntry = (form: string, lemma: string, tag: string) => void;

/**
 * Checks that a guesser-only file gives each form of the sources exactly its readings. Only hashes are kept, so
 * it takes a second reading of the sources to name a reading that they lack, and standard input allows none.
 */
export async function verifyGuesser(
  lexicon: Lexicon,
  walkSources: (visit: VisitEntry) => Promise<void>,
  { canReread, maxExamples }: { canReread: boolean; maxExamples: number },
): Promise<Verification> {
  const marks = new EntryMarks(lexicon.info.counts.entries);
  const examples = new Map<string, Mismatch>();
  const note = (form: string, lemma: string, tag: string, inSources: boolean): void => {
    const mismatch = { form, lemma, tag, inSources, byLookup: !inSources, byGeneration: !inSources };
    if (examples.size < maxExamples) examples.set(JSON.stringify([form, lemma, tag]), mismatch);
  };
  await walkSources((form, lemma, tag) => {
    if (marks.mark(form, lemma, tag, IN_SOURCES) & GUESSED) return;
    for (const guess of lexicon.analyze(form)) marks.mark(form, guess.lemma, guess.tag, GUESSED);
    if (!(marks.mark(form, lemma, tag, 0) & GUESSED)) note(form, lemma, tag, true);
  });
  if (canReread && marks.count((found) => found === GUESSED) > 0) {
    await walkSources((form) => {
      for (const { lemma, tag } of examples.size < maxExamples ? lexicon.analyze(form) : [])
        if (marks.mark(form, lemma, tag, 0) === GUESSED) note(form, lemma, tag, false);
    });
  }
  const matches = marks.count((found) => found === (IN_SOURCES | GUESSED));
  return {
    matches,
    mismatches: marks.count(() => true) - matches,
    examples: [...examples.values()],
    generation: false,
  };
}
