import { EntryMarks } from '@lemmata/inspect';
import { type Entry, entryOfRow, type Hooks } from '@lemmata/model';
import { type Project, readProject } from '@lemmata/project';
import type { Lexicon } from '@lemmata/runtime';
import { lemmasOf } from '@lemmata/runtime/internal';

const IN_SOURCES = 1;
const BY_LOOKUP = 2;
const BY_GENERATION = 4;

export const MAX_EXAMPLES = 20;
const LEMMAS_PER_PROGRESS = 4096;

/** An entry on which the sources, `lookup` and `generate` do not all agree. */
export interface Mismatch {
  form: string;
  lemma: string;
  tag: string;
  inSources: boolean;
  byLookup: boolean;
  /** In a file built without generation, this says whether the entry is in the dump. */
  byGeneration: boolean;
}

export interface EntryVerification {
  /** Distinct entries on which all agree. */
  matches: number;
  /** The entries on which they do not, or if there are none, the differences in all else. */
  mismatches: number;
  /** The first twenty entries on which they do not. */
  examples: Mismatch[];
  /** False for a file built without generation, whose dump is compared instead. */
  generation: boolean;
}

export type VisitEntry = (form: string, lemma: string, tag: string) => void;
type Visit = (form: string, lemma: string, tag: string, mark: number) => number;

/** Visits all that the file answers. `visit` returns the entry's earlier marks, so a form is looked up once. */
function walkAnswers(lexicon: Lexicon, generation: boolean, visit: Visit, { progress }: Hooks): void {
  let lemmas = 0;
  let rows = 0;
  for (const [lemma, stored] of lemmasOf(lexicon)) {
    for (const { form, tag } of generation ? lexicon.generate(lemma) : stored) {
      if (visit(form, lemma, tag, BY_GENERATION) & BY_LOOKUP) continue;
      for (const reading of lexicon.lookup(form)) visit(form, reading.lemma, reading.tag, BY_LOOKUP);
    }
    rows += stored.length;
    if (++lemmas % LEMMAS_PER_PROGRESS === 0) progress?.({ step: 'checking', rows });
  }
}

export async function walkSources(
  project: Project,
  lexicon: Lexicon,
  visit: VisitEntry,
  hooks: Hooks,
): Promise<void> {
  const composes = lexicon.info.normalization !== 'none';
  const normal = (text: string): string => (composes ? text.normalize('NFC') : text);
  const add = ({ form, lemma, tag, places }: Entry): void => {
    if (!places?.length) visit(normal(form), normal(lemma), tag);
  };
  const ignore = (): void => undefined;
  await readProject(
    project,
    { add, addRow: (row) => add(entryOfRow(row)), addDerivation: ignore, addEndstring: ignore },
    { report: hooks.report ?? ignore, progress: (at) => hooks.progress?.({ step: 'reading', ...at }) },
  );
}

/**
 * Compares what `lookup` and `generate` answer with a project's sources: nothing may be missing and nothing
 * added. It shares no code with the builder, reads the sources once, and takes ten bytes an entry.
 */
export async function verifyEntries(
  lexicon: Lexicon,
  project: Project,
  hooks: Hooks,
): Promise<EntryVerification> {
  const generation = 'generation' in lexicon.info.sections;
  const marks = new EntryMarks(lexicon.info.counts.entries);
  const examples = new Map<string, Mismatch>();
  const note = (form: string, lemma: string, tag: string, found: number): void => {
    if (examples.size === MAX_EXAMPLES) return;
    const [inSources, byLookup, byGeneration] = [IN_SOURCES, BY_LOOKUP, BY_GENERATION].map(
      (mark) => (found & mark) !== 0,
    );
    examples.set(JSON.stringify([form, lemma, tag]), { form, lemma, tag, inSources, byLookup, byGeneration });
  };

  walkAnswers(lexicon, generation, (form, lemma, tag, mark) => marks.mark(form, lemma, tag, mark), hooks);
  const compare: VisitEntry = (form, lemma, tag) => {
    const found = marks.mark(form, lemma, tag, IN_SOURCES) | IN_SOURCES;
    if (found !== (IN_SOURCES | BY_LOOKUP | BY_GENERATION)) note(form, lemma, tag, found);
  };
  await walkSources(project, lexicon, compare, hooks);

  // Only hashes are kept, so it takes another walk to name the entries that the sources lack.
  if (marks.count((found) => !(found & IN_SOURCES)) > 0) {
    const seen = new EntryMarks(lexicon.info.counts.entries);
    const nameExtra: Visit = (form, lemma, tag, mark) => {
      const found = marks.mark(form, lemma, tag, 0);
      if (!(found & IN_SOURCES)) note(form, lemma, tag, found);
      return seen.mark(form, lemma, tag, mark);
    };
    walkAnswers(lexicon, generation, nameExtra, hooks);
  }

  const matches = marks.count((found) => found === (IN_SOURCES | BY_LOOKUP | BY_GENERATION));
  return {
    matches,
    mismatches: marks.count(() => true) - matches,
    examples: [...examples.values()],
    generation,
  };
}
