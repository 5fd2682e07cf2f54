import type { OptionalSection } from '@lemmata/builder';
import { SpillFile } from '@lemmata/files';
import { type Change, compare } from '@lemmata/inspect';
import { isGuesserOnly, type LexiconMetadata } from '@lemmata/model';
import type { Project } from '@lemmata/project';
import { Lexicon } from '@lemmata/runtime';
import { compileSources, type CompileOptions } from '../build/compile.js';
import { type EntryVerification, MAX_EXAMPLES, verifyEntries, walkSources } from './entries.js';
import { firstGuesses, verifyGuesser } from './guesser-only.js';
import { replayable } from './replayable.js';

export interface Verification extends EntryVerification {
  /** The first twenty of the mismatches that are not of an entry, as changes from the file to its sources. */
  changes: Change[];
  /** What differs and is no mismatch: the credits, and a guesser that other flags or another version would explain. */
  doubts: Change[];
}

export type VerifyOptions = Pick<CompileOptions, 'report' | 'progress' | 'without' | 'guesser'>;

/** What the sources compile to now, less the sections that the file was built without. */
async function rebuild(lexicon: Lexicon, project: Project, options: VerifyOptions): Promise<Lexicon> {
  const info: LexiconMetadata & Lexicon['info'] = lexicon.info;
  // In a file that does not say what was left out, any section that it lacks may have been.
  const unsaid = info.without ? [] : ['morphemes', 'derivations'];
  const absent = ['guesser', 'generation', ...unsaid].filter((name) => !(name in info.sections));
  const without = [...absent, ...(info.without ?? []), ...(options.without ?? [])] as OptionalSection[];
  const guesser = { ...options.guesser, only: isGuesserOnly(info) };
  // Sources without a manifest state no language and no credits, so they contradict none.
  const metadata = project.folder === undefined ? info : project.metadata;
  const { bytes } = await compileSources(
    { ...project, metadata },
    { progress: options.progress, without, guesser },
  );
  return Lexicon.open(bytes);
}

function isDoubt({ kind, change }: Change): boolean {
  if (kind !== 'sections' || change.state !== 'changed') return false;
  const { section, details } = change;
  if (section === 'metadata') return details.every((line) => /^. (license|source):/.test(line));
  return section === 'guesser' && details.length === 0;
}

async function verifyTwice(
  lexicon: Lexicon,
  project: Project,
  options: VerifyOptions,
): Promise<Verification> {
  const isAlone = isGuesserOnly(lexicon.info);
  const entries = await (isAlone ? verifyGuesser : verifyEntries)(lexicon, project, options);
  const verification: Verification = { ...entries, changes: [], doubts: [] };
  if (entries.mismatches > 0) return verification;

  const take = (change: Change): void => {
    if (isDoubt(change)) verification.doubts.push(change);
    else if (verification.mismatches++ < MAX_EXAMPLES) verification.changes.push(change);
  };
  const rebuilt = await rebuild(lexicon, project, options);
  options.progress?.({ step: 'checking' });
  for (const change of compare(lexicon, rebuilt)) take(change);
  if (isAlone && verification.doubts.length > 0)
    await walkSources(project, lexicon, firstGuesses(lexicon, rebuilt, take), {});
  return verification;
}

/**
 * Checks that a file answers as its sources say. First `lookup` and `generate` must give every entry and no other,
 * by a check that shares no code with the builder. Then the sources are compiled, and all else is compared with that:
 * first readings, weights, compound elements, morphemes, derivations and every other section.
 */
export async function verify(
  lexicon: Lexicon,
  project: Project,
  options: VerifyOptions = {},
): Promise<Verification> {
  const spill = new SpillFile();
  try {
    const sources = [];
    for (const source of project.sources) sources.push(await replayable(source, spill));
    return await verifyTwice(lexicon, { ...project, sources }, options);
  } finally {
    spill.close();
  }
}
